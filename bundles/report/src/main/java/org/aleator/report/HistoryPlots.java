package org.aleator.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Columns;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** The pictures of load histories: traces, spectra, densities and coherences. */
final class HistoryPlots implements Consumer<History> {
  private static final int MOST_CHANNELS = 4;
  private static final int MOST_VALUES = 1 << 19;
  private static final int BINS = 41;

  private final double step;
  private final Map<String, List<double[]>> kept = new LinkedHashMap<>();
  private long first = -1;

  HistoryPlots(LoadHistories histories) {
    step = histories.step();
    histories.channels().stream()
        .limit(MOST_CHANNELS)
        .forEach(channel -> kept.put(channel, new ArrayList<>()));
  }

  @Override
  public void accept(History history) {
    first = first < 0 ? history.index() : first;
    kept.forEach(
        (channel, signals) -> {
          if (signals.isEmpty() || (long) signals.size() * signals.get(0).length < MOST_VALUES) {
            signals.add(history.values(channel));
          }
        });
  }

  List<Section> sections(Findings findings) {
    Map<List<Object>, Columns> spectra =
        Columns.of(findings.tables().getOrDefault("spectra", List.of())).by("channel");
    List<Section> sections = new ArrayList<>();
    kept.forEach(
        (channel, signals) -> {
          double[] trace = signals.get(0);
          int peak = Ranking.largest(trace.length, 1, k -> trace[k])[0];
          int start = Math.max(0, Math.min(trace.length - 400, peak - 200));
          List<Plot> plots =
              new ArrayList<>(
                  List.of(
                      trace("Realization " + first + ".", channel, trace, 0, trace.length),
                      trace(
                          "The same around its maximum.",
                          channel,
                          trace,
                          start,
                          Math.min(trace.length, start + 400))));
          Optional.ofNullable(spectra.get(List.<Object>of(channel)))
              .ifPresent(table -> plots.add(spectrum(table)));
          plots.add(density(channel, signals));
          sections.add(new Section("Channel " + channel, plots));
        });
    sections.add(
        new Section(
            "Coherence",
            Columns.of(findings.tables().getOrDefault("coherence", List.of()))
                .by("first", "second")
                .entrySet()
                .stream()
                .limit(MOST_CHANNELS)
                .<Plot>map(
                    pair ->
                        curves(
                            new Chart(
                                "Between "
                                    + pair.getKey().get(0)
                                    + " and "
                                    + pair.getKey().get(1)
                                    + ".",
                                Chart.Axis.log("frequency in Hz"),
                                Chart.Axis.linear("coherence")),
                            pair.getValue(),
                            "coherence",
                            "target"))
                .toList()));
    return sections;
  }

  private Chart trace(String caption, String channel, double[] values, int from, int to) {
    return new Chart(caption, "time in s", channel)
        .add(
            Chart.Style.LINE,
            channel,
            Rows.of(to - from, k -> (from + k) * step),
            Arrays.copyOfRange(values, from, to));
  }

  private static Chart curves(Chart chart, Columns table, String measured, String target) {
    double[] frequencies = table.numbers("frequency_hz");
    return chart
        .add(Chart.Style.LINE, "Welch's estimate", frequencies, table.numbers(measured))
        .add(Chart.Style.DASHED, "target", frequencies, table.numbers(target));
  }

  private static Chart spectrum(Columns table) {
    double floor = 1e-7 * Arrays.stream(table.numbers("welch_one_sided_per_hz")).max().orElse(0);
    Chart chart =
        curves(
                new Chart(
                    "The spectrum, over all realizations.",
                    Chart.Axis.log("frequency in Hz"),
                    Chart.Axis.log("one-sided density per Hz")),
                table,
                "welch_one_sided_per_hz",
                "target_one_sided_per_hz")
            .add(
                Chart.Style.LINE,
                "Burg's estimate",
                table.numbers("frequency_hz"),
                table.numbers("burg_one_sided_per_hz"));
    chart.series.forEach(
        series ->
            Arrays.setAll(
                series.ys().array(),
                k -> series.ys().get(k) < floor ? Double.NaN : series.ys().get(k)));
    return chart;
  }

  private static Chart density(String channel, List<double[]> signals) {
    double[] values = signals.stream().flatMapToDouble(Arrays::stream).toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double width = (range.getMax() - range.getMin()) / BINS;
    double[] density = new double[BINS];
    Arrays.stream(values)
        .forEach(
            value ->
                density[(int) Math.min(BINS - 1, (value - range.getMin()) / width)] +=
                    1 / (width * values.length));
    double[] centres = Rows.of(BINS, bin -> range.getMin() + (bin + 0.5) * width);
    double deviation = Rows.deviation(values);
    double[] normal =
        Rows.of(
            BINS,
            bin ->
                Functions.normalDensity((centres[bin] - range.getAverage()) / deviation)
                    / deviation);
    return new Chart(
            "The density of "
                + Figures.count(signals.size(), "realization")
                + ". The scale shows the tails.",
            Chart.Axis.linear(channel),
            Chart.Axis.log("probability density"))
        .add(Chart.Style.POINTS, "values", centres, density)
        .add(
            Chart.Style.DASHED,
            "normal, with their mean and deviation",
            centres,
            Arrays.stream(normal)
                .map(each -> each * width * values.length < 0.1 ? Double.NaN : each)
                .toArray());
  }
}
