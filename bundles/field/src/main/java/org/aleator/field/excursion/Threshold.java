package org.aleator.field.excursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Rows;

/** One level of one property, and the measures of its excursion sets so far. */
final class Threshold {
  static final List<String> MEASURES =
      List.of(
          "size",
          "regions",
          "mean-region-size",
          "largest-region-size",
          "holes",
          "characteristic",
          "cluster");

  private final Ground ground;
  private final int sign;
  private final boolean byCorners;
  private final double[] limits;

  /** Each element's limit in its Gaussian standard deviations, outwards. */
  private final double[] levels;

  private final List<double[]> measured = new ArrayList<>();

  /** The sign is 1 for the set above the level, and -1 for that below. */
  Threshold(Ground ground, double level, boolean inSigmas, int sign, boolean byCorners) {
    this.ground = ground;
    this.sign = sign;
    this.byCorners = byCorners;
    limits = Rows.of(ground.rows.length, k -> inSigmas ? ground.valueAt(k, level) : level);
    levels = Rows.of(limits.length, k -> sign * (inSigmas ? level : ground.deviationsAt(k, level)));
  }

  /** Measures the next realization, whose values are in the ground's order. */
  double[] add(double[] values) {
    boolean[] on = new boolean[values.length];
    IntStream.range(0, on.length).forEach(k -> on[k] = sign * values[k] >= sign * limits[k]);
    int[] labels = ground.topology.regions(on, byCorners);
    double[] sizes = new double[on.length];
    IntStream.range(0, on.length)
        .filter(k -> on[k])
        .forEach(k -> sizes[labels[k]] += ground.sizes[k]);
    DoubleSummaryStatistics regions =
        Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
    double[] measures = {
      regions.getSum(),
      (double) regions.getCount(),
      regions.getAverage(),
      Math.max(0, regions.getMax()),
      ground.topology.holes(on, byCorners),
      ground.topology.characteristic(on, byCorners),
      ground.cluster(on)
    };
    measured.add(measures);
    return measures;
  }

  /**
   * Returns each measure's mean, its standard error, and its theoretical value where there is one.
   */
  Map<String, Object> summary(Optional<Theory> theory) {
    Map<String, Double> expected = expected(theory);
    Map<String, Object> summary = new LinkedHashMap<>();
    for (int k = 0; k < MEASURES.size(); k++) {
      int column = k;
      // A realization without regions has no mean size of them.
      double[] values =
          measured.stream()
              .filter(row -> !MEASURES.get(column).equals("mean-region-size") || row[1] > 0)
              .mapToDouble(row -> row[column])
              .toArray();
      Map<String, Object> entry = new LinkedHashMap<>();
      Arrays.stream(values)
          .average()
          .ifPresent(
              mean -> {
                entry.put("mean", mean);
                if (values.length > 1) {
                  entry.put(
                      "standard-error",
                      Math.sqrt(
                          Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                              / values.length
                              / (values.length - 1)));
                }
              });
      Optional.ofNullable(expected.get(MEASURES.get(k)))
          .ifPresent(value -> entry.put("theory", value));
      summary.put(MEASURES.get(k), Collections.unmodifiableMap(entry));
    }
    return summary;
  }

  /**
   * Returns the crossings into the set per unit length, on a line: its characteristic over its
   * length.
   */
  Optional<Map<String, Object>> crossingRate(Map<String, Object> summary) {
    if (ground.topology.dimension() > 1) {
      return Optional.empty();
    }
    Map<String, Object> rate = new LinkedHashMap<>();
    if (summary.get("characteristic") instanceof Map<?, ?> counts) {
      counts.forEach(
          (key, count) ->
              rate.put(String.valueOf(key), ((Number) count).doubleValue() / ground.size()));
    }
    return Optional.of(Collections.unmodifiableMap(rate));
  }

  private Map<String, Double> expected(Optional<Theory> theory) {
    Map<String, Double> expected = new HashMap<>();
    double size =
        IntStream.range(0, levels.length)
            .mapToDouble(k -> ground.sizes[k] * Theory.NORMAL.survivalProbability(levels[k]))
            .sum();
    if (ground.laws.stream().allMatch(law -> law.kernel().isPresent())) {
      expected.put("size", size);
    }
    double b = levels[0];
    theory
        .filter(
            any ->
                Math.abs(b) < 8
                    && Arrays.stream(levels).allMatch(level -> Math.abs(level - b) < 1e-6))
        .ifPresent(
            smooth -> {
              expected.put("characteristic", smooth.characteristic(b));
              if (b >= 1 - 1e-6) {
                expected.put("regions", smooth.regions(b));
                expected.put("mean-region-size", size / smooth.regions(b));
              }
            });
    return expected;
  }
}
