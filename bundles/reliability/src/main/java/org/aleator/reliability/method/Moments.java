package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** The statistics of a response. */
final class Moments {
  private Moments() {}

  /** Leaves NaN out. The standard errors come from the scatter between the sets. */
  static Map<String, Object> of(double[] values, int setSize) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double mean = Rows.mean(sorted);
    DoubleUnaryOperator square = value -> (value - mean) * (value - mean);
    double scatter = Arrays.stream(sorted).map(square).sum() / sorted.length;
    double meanError = standardError(values, setSize, value -> value - mean);
    // The scatter about the sample's mean lacks the variance of that mean.
    double deviation = Math.sqrt(scatter + meanError * meanError);
    double deviationError =
        standardError(values, setSize, value -> square.applyAsDouble(value) - scatter)
            / (2 * deviation + Double.MIN_NORMAL);
    Map<String, Object> moments =
        new LinkedHashMap<>(
            Figures.map(
                "mean",
                mean,
                "mean-error",
                meanError,
                "std",
                deviation,
                "std-error",
                deviationError,
                "min",
                sorted[0],
                "q05",
                quantile(sorted, 0.05),
                "median",
                quantile(sorted, 0.5),
                "q95",
                quantile(sorted, 0.95),
                "max",
                sorted[sorted.length - 1]));
    moments.replaceAll((key, value) -> Double.isFinite((Double) value) ? value : Optional.empty());
    return Collections.unmodifiableMap(moments);
  }

  /** Returns that of the mean of a function whose sum over the values is 0. */
  private static double standardError(double[] values, int setSize, DoubleUnaryOperator departure) {
    double[] sums =
        Rows.of(
            values.length / setSize,
            set ->
                Arrays.stream(values, set * setSize, (set + 1) * setSize)
                    .filter(Double::isFinite)
                    .map(departure)
                    .sum());
    return Math.sqrt(Rows.squares(sums) * sums.length / (sums.length - 1))
        / Arrays.stream(values).filter(Double::isFinite).count();
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below]
        + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  static List<List<Object>> table(Map<String, Map<String, Object>> moments) {
    List<List<Object>> rows = new ArrayList<>();
    moments.forEach(
        (name, own) -> {
          if (rows.isEmpty()) {
            rows.add(Stream.<Object>concat(Stream.of("quantity"), own.keySet().stream()).toList());
          }
          rows.add(
              Stream.concat(
                      Stream.of(name),
                      own.values().stream().map(value -> value instanceof Double ? value : ""))
                  .toList());
        });
    return rows;
  }
}
