package org.aleator.history.memory;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aleator.history.gaussian.Miss;
import org.aleator.numerics.Figures;

/** Runs a given or an identified model along a history. */
final class LagResponse implements Response {
  /** An input may pass the recorded range by this share of it. */
  private static final double MARGIN = 0.05;

  private final String channel;
  private final LagModel.Weighted weighted;
  private final double[] errors;
  private final Optional<DoubleSummaryStatistics> recorded;
  private final Map<String, Object> summary;
  private final boolean periodic;

  LagResponse(
      String channel,
      LagModel.Weighted weighted,
      double[] errors,
      Optional<DoubleSummaryStatistics> recorded,
      Map<String, Object> facts,
      boolean periodic) {
    this.channel = channel;
    this.weighted = weighted;
    this.errors = errors;
    this.recorded = recorded;
    this.periodic = periodic;
    summary = new LinkedHashMap<>(facts);
    summary.put("memory", weighted.model.memory());
    if (weighted.model instanceof FilteredPowers powers) {
      summary.put("sign", powers.sign());
    }
  }

  @Override
  public double[] apply(double[] input, Consumer<Miss> misses) {
    recorded.ifPresent(
        range -> {
          DoubleSummaryStatistics own = Arrays.stream(input).summaryStatistics();
          double beyond =
              Math.max(own.getMax() - range.getMax(), range.getMin() - own.getMin())
                  / (range.getMax() - range.getMin());
          if (beyond > MARGIN) {
            misses.accept(
                new Miss(
                    "The model of '" + channel + "' is extrapolated",
                    "its input spans " + text(own) + ", and the recorded one " + text(range),
                    beyond,
                    "Its peaks there are not backed by the records; identify it from a longer or"
                        + " stronger one."));
          }
        });
    return weighted.output(input, periodic);
  }

  private static String text(DoubleSummaryStatistics range) {
    return Figures.text(range.getMin()) + " to " + Figures.text(range.getMax());
  }

  @Override
  public Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  @Override
  public List<List<Object>> kernels() {
    List<LagModel.Term> terms = weighted.model.terms();
    return IntStream.range(0, terms.size())
        .mapToObj(
            p -> {
              List<Integer> lags = terms.get(p).lags();
              return List.<Object>of(
                  terms.get(p).kernel(),
                  lags.isEmpty() ? "" : lags.get(0),
                  lags.size() < 2 ? "" : lags.get(1),
                  weighted.parameters[p],
                  p < errors.length && !Double.isNaN(errors[p]) ? errors[p] : "");
            })
        .toList();
  }
}
