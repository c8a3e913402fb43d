package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.mesh.plot.Chart;
import org.aleator.reliability.model.Limit;
import org.aleator.reliability.model.Trial;

/** The weighted samples of a run, for its pictures. */
final class Course {
  private static final int POINTS = 150;

  private final DoubleStream.Builder margins = DoubleStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private Optional<Trial> worst = Optional.empty();
  private double largest = Double.NEGATIVE_INFINITY;

  /** The margin is NaN if the solve failed. */
  void add(Trial trial, double margin, double weight) {
    margins.add(Double.isNaN(margin) ? Double.POSITIVE_INFINITY : margin);
    weights.add(weight);
    if (margin > largest) {
      largest = margin;
      worst = Optional.of(trial);
    }
  }

  Optional<Trial> worst() {
    return worst;
  }

  /** Adds the pictures, once. */
  void illustrate(Estimate estimate, Limit limit) {
    double[] margin = margins.build().toArray();
    double[] weight = weights.build().toArray();
    estimate.plots.add(() -> convergence(margin, weight));
    estimate.plots.add(() -> tail(margin, weight, limit));
  }

  private static Chart convergence(double[] margin, double[] weight) {
    List<Probability> course = new ArrayList<>();
    DoubleStream.Builder counts = DoubleStream.builder();
    double sum = 0;
    double squares = 0;
    for (int count = 1; count <= margin.length; count++) {
      sum += margin[count - 1] > 0 ? weight[count - 1] : 0;
      squares += margin[count - 1] > 0 ? weight[count - 1] * weight[count - 1] : 0;
      if (sum > 0 && (count % (1 + margin.length / POINTS) == 0 || count == margin.length)) {
        counts.add(count);
        course.add(
            Probability.lognormal(
                sum / count,
                sum / count,
                Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / count))));
      }
    }
    double[] xs = counts.build().toArray();
    return new Chart(
            xs.length == 0
                ? "No sample failed, so there is no estimate to follow."
                : "The estimate as the samples grow.",
            Chart.Axis.linear("samples"),
            Chart.Axis.log("failure probability"))
        .band(
            "about 95%",
            xs,
            course.stream().mapToDouble(Probability::low).toArray(),
            course.stream().mapToDouble(Probability::high).toArray())
        .add(
            Chart.Style.LINE,
            "estimate",
            xs,
            course.stream().mapToDouble(Probability::value).toArray());
  }

  private static Chart tail(double[] margin, double[] weight, Limit limit) {
    double[] sorted = Arrays.stream(margin).filter(Double::isFinite).sorted().toArray();
    // Ranks from the worst, evenly on a logarithmic scale and on a linear one.
    double[] levels =
        IntStream.rangeClosed(0, POINTS)
            .flatMap(
                k ->
                    IntStream.of(
                        (int) Math.pow(sorted.length, (double) k / POINTS),
                        1 + (int) ((sorted.length - 1L) * k / POINTS)))
            .filter(rank -> rank <= sorted.length && rank > 0)
            .mapToDouble(rank -> sorted[sorted.length - rank])
            .sorted()
            .distinct()
            .toArray();
    double[] beyond = new double[levels.length + 1];
    for (int k = 0; k < margin.length; k++) {
      int place = Arrays.binarySearch(levels, margin[k]);
      beyond[place >= 0 ? place + 1 : -place - 1] += weight[k] / margin.length;
    }
    for (int k = levels.length - 1; k > 0; k--) {
      beyond[k] += beyond[k + 1];
    }
    return tail(Chart.Style.LINE, levels, Arrays.copyOfRange(beyond, 1, beyond.length), limit);
  }

  static Chart tail(Chart.Style style, double[] margins, double[] probabilities, Limit limit) {
    DoubleSummaryStatistics range =
        Arrays.stream(probabilities).filter(each -> each > 0).summaryStatistics();
    return new Chart(
            "The tail of the response.",
            Chart.Axis.linear(
                limit.variable().map(name -> "response less " + name).orElse("response")),
            Chart.Axis.log("probability of " + (limit.sign > 0 ? "more" : "less")))
        .add(style, "estimate", Arrays.stream(margins).map(limit::shown).toArray(), probabilities)
        .guide("limit", limit.shown(0), range.getMin(), limit.shown(0), range.getMax());
  }
}
