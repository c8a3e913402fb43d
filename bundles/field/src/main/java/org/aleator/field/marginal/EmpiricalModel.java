package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of some readings: linear between their normal scores, with stated tails beyond
 * them.
 */
final class EmpiricalModel {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** In normal scores. Smoothing keeps the mean, and takes 0.5% of the variance. */
  private static final double SMOOTHING = 0.07;

  private static final double TAIL_SHARE = 0.1;

  private final double[] values;
  private final double[] scores;
  private final double[] bounds;
  private final boolean exponential;

  private EmpiricalModel(double[] values, double[] bounds, boolean exponential) {
    this.values = values;
    this.bounds = bounds;
    this.exponential = exponential;
    scores =
        Rows.of(values.length, i -> NORMAL.inverseCumulativeProbability((i + 0.5) / values.length));
  }

  static FittedShape read(Settings settings, Study study, double lower, double upper) {
    double[] values = Readings.sorted(settings, study, lower, upper);
    boolean open = Double.isInfinite(lower) || Double.isInfinite(upper);
    if (open && settings.find("tails").isEmpty()) {
      throw settings.error(
          "The readings say nothing of what lies beyond them.",
          "Give 'tails: normal' or 'tails: exponential', or bounds as 'lower' and 'upper'.");
    }
    boolean exponential =
        settings
            .find("tails")
            .map(value -> value.choice(List.of("normal", "exponential")).equals("exponential"))
            .orElse(false);
    double start = Double.isFinite(lower) ? lower : 0;
    EmpiricalModel model =
        new EmpiricalModel(
            Arrays.stream(values).map(value -> value - start).toArray(),
            new double[] {lower - start, upper - start},
            exponential);
    double kept = Math.sqrt(1 - SMOOTHING * SMOOTHING);
    return FittedShape.of(
            z ->
                Math.min(
                    upper - start, Form.expected(w -> model.at(kept * z + SMOOTHING * w), 0.25)),
            lower - start,
            upper - start,
            OptionalDouble.of(start))
        .from(values);
  }

  private double at(double z) {
    if (Math.abs(z) < scores[scores.length - 1]) {
      return Functions.between(scores, values, z);
    }
    int side = z < 0 ? -1 : 1;
    int last = z < 0 ? 0 : values.length - 1;
    double bound = bounds[z < 0 ? 0 : 1];
    boolean bounded = Double.isFinite(bound);
    // The slope is that of the outer readings over the one within them, in the tail's own
    // coordinate.
    DoubleUnaryOperator depth =
        score -> exponential || bounded ? Form.exponential(side * score) : side * score;
    int inner = last - side * Math.max(3, (int) (TAIL_SHARE * values.length));
    double rise = 0;
    double run = 0;
    for (int i = last; i != inner; i -= side) {
      rise += values[i] - values[inner];
      run += depth.applyAsDouble(scores[i]) - depth.applyAsDouble(scores[inner]);
    }
    double beyond = depth.applyAsDouble(z) - depth.applyAsDouble(scores[last]);
    if (!bounded) {
      return values[last] + rise / run * beyond;
    }
    // It sets out towards a distant bound at the readings' own slope, and runs evenly to a near
    // one.
    double gap = bound - values[last];
    return gap == 0 ? bound : bound - gap * Math.exp(-Math.min(1, rise / run / gap) * beyond);
  }
}
