package org.aleator.field.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The density exp(-Σ λ·G(x)) on an interval, which has the greatest entropy of those with E[G] = 0
 * for each constraint G.
 */
final class EntropyModel {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int CELLS = 1 << 14;
  private static final int MOST_STEPS = 300;

  /** The default interval, in standard deviations either side of the mean. */
  private static final double REACH = 10;

  private final Settings settings;
  private final List<DoubleUnaryOperator> constraints = new ArrayList<>();
  private double[] readings = new double[0];
  private double low;
  private double high;

  private EntropyModel(Settings settings, double lower, double upper) {
    this.settings = settings;
    low = lower;
    high = upper;
  }

  static FittedShape read(Settings settings, Study study, double lower, double upper) {
    EntropyModel model = new EntropyModel(settings, lower, upper);
    boolean byPowers =
        Stream.of("file", "moments", "equations").anyMatch(key -> settings.find(key).isPresent());
    if (byPowers) {
      model.addPowers(study);
    } else {
      model.addCentralMoments();
    }
    double[] probabilities = model.solve();
    FittedShape shape =
        model.shape(
            probabilities, byPowers ? OptionalDouble.of(model.low) : OptionalDouble.empty());
    return model.readings.length > 0 ? shape.from(model.readings) : shape;
  }

  private void addCentralMoments() {
    double mean = 0;
    double deviation = 1;
    if (Double.isFinite(low) || Double.isFinite(high)) {
      // Bounds hold only for one mean and one deviation, so these must be numbers.
      mean = settings.get("mean").number();
      deviation =
          settings.find("cov").isPresent()
              ? settings.get("cov").positive() * Math.abs(mean)
              : settings.get("std").positive();
    }
    low = Math.max(-REACH, (low - mean) / deviation);
    high = Math.min(REACH, (high - mean) / deviation);
    boolean higher = settings.find("skewness").isPresent() || settings.find("kurtosis").isPresent();
    double[] moments =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                Arrays.stream(higher ? FittedShape.higherMoments(settings) : new double[0]))
            .toArray();
    IntStream.range(0, moments.length)
        .forEach(k -> constraints.add(x -> Math.pow(x, k + 1) - moments[k]));
  }

  private void addPowers(Study study) {
    Stream.of("mean", "std", "cov", "skewness", "kurtosis")
        .flatMap(key -> settings.find(key).stream())
        .findFirst()
        .ifPresent(
            value -> {
              throw value.error(
                  "The distribution is given both by its own constraints and by central moments.",
                  "Keep one of the two.");
            });
    double shift = settings.find("shift").map(Settings::number).orElse(0.0);
    List<Double> powers = new ArrayList<>();
    if (settings.find("file").isPresent()) {
      double[] values = Readings.sorted(settings, study, low, high);
      readings = values;
      double range = values[values.length - 1] - values[0];
      low = Double.isFinite(low) ? low : values[0] - range / 2;
      high = Double.isFinite(high) ? high : values[values.length - 1] + range / 2;
      for (double power :
          settings.find("powers").map(Settings::numbers).orElse(new double[] {1, 2, 3, 4})) {
        double moment =
            Arrays.stream(values)
                .map(value -> Math.pow(value - shift, power))
                .average()
                .orElseThrow();
        constraints.add(x -> Math.pow(x - shift, power) - moment);
        powers.add(power);
      }
    }
    settings
        .find("moments")
        .ifPresent(
            moments ->
                terms(moments)
                    .forEach(
                        (power, moment) -> {
                          constraints.add(x -> Math.pow(x - shift, power) - moment);
                          powers.add(power);
                        }));
    for (Settings equation : settings.find("equations").map(Settings::items).orElse(List.of())) {
      Map<Double, Double> terms = terms(equation);
      constraints.add(
          x ->
              terms.entrySet().stream()
                  .mapToDouble(term -> term.getValue() * Math.pow(x - shift, term.getKey()))
                  .sum());
      powers.addAll(terms.keySet());
    }
    if (Double.isInfinite(low) || Double.isInfinite(high) || constraints.isEmpty()) {
      throw settings.error(
          "These constraints need an interval, and there must be one at least.",
          "Give 'lower' and 'upper', well beyond the likely values.");
    }
    if (low < shift && powers.stream().anyMatch(power -> power < 0 || power % 1 != 0)) {
      throw settings.error(
          "A negative or fractional power does not exist where x - shift is 0 or less.",
          "Give a 'shift' below 'lower', which is " + Figures.text(low) + ".");
    }
  }

  private static Map<Double, Double> terms(Settings byPower) {
    Map<Double, Double> terms = new TreeMap<>();
    byPower
        .keys()
        .forEach(
            key ->
                terms.put(Settings.of(key, byPower.origin()).number(), byPower.get(key).number()));
    return terms;
  }

  /**
   * Minimises the convex ln Σ exp(-λ·G) by Newton's method, and returns each cell's probability.
   */
  private double[] solve() {
    double[][] terms =
        constraints.stream()
            .map(g -> Rows.of(CELLS, i -> g.applyAsDouble(low + (i + 0.5) * (high - low) / CELLS)))
            .toArray(double[][]::new);
    double[] exponents = new double[CELLS];
    for (int step = 0; step < MOST_STEPS && low < high; step++) {
      double total = logSum(exponents);
      double[] probabilities =
          Arrays.stream(exponents).map(value -> Math.exp(value - total)).toArray();
      double[] direction = new double[CELLS];
      double gain = 0;
      for (double[] term : orthonormal(terms, probabilities)) {
        double mean = Rows.dot(term, probabilities, CELLS);
        Rows.add(direction, CELLS, -mean, term);
        gain += mean * mean;
      }
      if (gain < 1e-20) {
        return probabilities;
      }
      double[] from = exponents;
      double share = 2;
      do {
        share /= 2;
        exponents = from.clone();
        Rows.add(exponents, CELLS, share, direction);
      } while (share > 1e-18 && !(logSum(exponents) <= total - 0.1 * share * gain + 1e-14));
      if (!(total > -50 && gain < Form.INFINITY)) {
        break;
      }
    }
    throw settings.error(
        "No density from "
            + Figures.text(low)
            + " to "
            + Figures.text(high)
            + " was found with these constraints.",
        "Check them, give fewer, or widen 'lower' and 'upper'.");
  }

  /**
   * Returns sums of the constraints with unit covariance, in which Newton's step needs no matrix.
   */
  private static List<double[]> orthonormal(double[][] terms, double[] probabilities) {
    List<double[]> basis = new ArrayList<>();
    for (double[] given : terms) {
      double[] term = given.clone();
      for (int k = 0; k < 2 * basis.size(); k++) {
        double[] earlier = basis.get(k % basis.size());
        Rows.add(term, CELLS, -covariance(term, earlier, probabilities), earlier);
      }
      double deviation = Math.sqrt(covariance(term, term, probabilities));
      basis.add(Rows.of(CELLS, i -> term[i] / deviation));
    }
    return basis;
  }

  private static double covariance(double[] a, double[] b, double[] probabilities) {
    double meanA = Rows.dot(a, probabilities, CELLS);
    double meanB = Rows.dot(b, probabilities, CELLS);
    return Rows.dot(Rows.of(CELLS, i -> (a[i] - meanA) * (b[i] - meanB)), probabilities, CELLS);
  }

  private static double logSum(double[] exponents) {
    double top = Arrays.stream(exponents).max().orElseThrow();
    return top + Math.log(Arrays.stream(exponents).map(value -> Math.exp(value - top)).sum());
  }

  /** Each half is summed from its own end, which keeps the digits of its tail. */
  private FittedShape shape(double[] probabilities, OptionalDouble start) {
    double width = high - low;
    double[] below = new double[CELLS + 1];
    double[] above = new double[CELLS + 1];
    for (int i = 0; i < CELLS; i++) {
      below[i + 1] = below[i] + probabilities[i];
      above[i + 1] = above[i] + probabilities[CELLS - 1 - i];
    }
    double[] edges = Rows.of(CELLS + 1, i -> width * i / CELLS);
    return FittedShape.of(
        z ->
            z < 0
                ? Functions.between(below, edges, NORMAL.cumulativeProbability(z))
                : width - Functions.between(above, edges, NORMAL.survivalProbability(z)),
        0,
        width,
        start);
  }
}
