package org.aleator.field.excursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Figures;

/** The distribution of a property's greatest value over the ground, or of its least. */
final class Extremes {
  private static final double EULER = 0.5772156649015329;

  private final Ground ground;
  private final int sign;
  private final List<Double> outwards = new ArrayList<>();

  /** The sign is 1 for the maximum, and -1 for the minimum. */
  Extremes(Ground ground, int sign) {
    this.ground = ground;
    this.sign = sign;
  }

  /** Adds a realization, and returns its extreme. */
  double add(double[] values) {
    double extreme = Arrays.stream(values).map(value -> sign * value).max().orElseThrow();
    outwards.add(extreme);
    return sign * extreme;
  }

  /** Fits Gumbel's distribution by L-moments, and Φ(b)ⁿ by its likelihood. */
  Map<String, Object> summary(Optional<Theory> theory) {
    double[] sorted = outwards.stream().mapToDouble(value -> value).sorted().toArray();
    int count = sorted.length;
    double mean = Arrays.stream(sorted).sum() / count;
    Map<String, Object> summary =
        new LinkedHashMap<>(
            Figures.map(
                "mean",
                sign * mean,
                "median",
                sign * (sorted[count / 2] + sorted[(count - 1) / 2]) / 2));
    fitGumbel(sorted, "", summary);
    if (isStationary()) {
      double[] levels =
          Arrays.stream(sorted).map(value -> sign * ground.deviationsAt(0, sign * value)).toArray();
      fitGumbel(levels, "-sigma", summary);
      summary.put(
          "effective-count",
          -count
              / Arrays.stream(levels)
                  .map(level -> Math.log1p(-Theory.NORMAL.survivalProbability(level)))
                  .sum());
      theory.ifPresent(
          smooth -> {
            smooth
                .levelWith(1)
                .ifPresent(b -> summary.put("theory-location", ground.valueAt(0, sign * b)));
            smooth
                .levelWith(Math.log(2))
                .ifPresent(b -> summary.put("theory-median", ground.valueAt(0, sign * b)));
          });
    }
    return Collections.unmodifiableMap(summary);
  }

  private void fitGumbel(double[] sorted, String suffix, Map<String, Object> summary) {
    int count = sorted.length;
    if (count > 1) {
      double scale =
          IntStream.range(0, count).mapToDouble(k -> (2.0 * k / (count - 1) - 1) * sorted[k]).sum()
              / count
              / Math.log(2);
      summary.put(
          "gumbel-location" + suffix, sign * (Arrays.stream(sorted).sum() / count - EULER * scale));
      summary.put("gumbel-scale" + suffix, scale);
    }
  }

  private boolean isStationary() {
    double step = ground.valueAt(0, 1) - ground.valueAt(0, 0);
    return step > 0
        && IntStream.range(0, 2 * ground.rows.length)
            .allMatch(
                k ->
                    Math.abs(ground.valueAt(k / 2, k % 2) - ground.valueAt(0, k % 2))
                        <= 1e-6 * step);
  }
}
