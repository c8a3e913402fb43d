package org.aleator.field.marginal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.numerics.Figures;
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
    double[] values = Readings.sorted(settings, study);
    if (values[0] < lower || values[values.length - 1] > upper) {
      throw settings.error(
          "The readings run from "
              + Figures.text(values[0])
              + " to "
              + Figures.text(values[values.length - 1])
              + ", beyond the bounds.",
          "Widen 'lower' and 'upper'.");
    }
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
        z -> Math.min(upper - start, Form.expected(w -> model.at(kept * z + SMOOTHING * w), 0.25)),
        lower - start,
        upper - start,
        OptionalDouble.of(start));
  }

  private double at(double z) {
    if (Math.abs(z) < scores[scores.length - 1]) {
      return Functions.between(scores, values, z);
    }
    int side = z < 0 ? -1 : 1;
    int last = z < 0 ? 0 : values.length - 1;
    double bound = bounds[z < 0 ? 0 : 1];
    if (Double.isFinite(bound)) {
      return bound + (values[last] - bound) * Form.probability(-Math.abs(z)) * 2 * values.length;
    }
    // The slope is that of the outer readings over the one within them, in the tail's own
    // coordinate.
    DoubleUnaryOperator depth =
        score -> exponential ? Form.exponential(side * score) : side * score;
    int inner = last - side * Math.max(3, (int) (TAIL_SHARE * values.length));
    double rise = 0;
    double run = 0;
    for (int i = last; i != inner; i -= side) {
      rise += values[i] - values[inner];
      run += depth.applyAsDouble(scores[i]) - depth.applyAsDouble(scores[inner]);
    }
    return values[last] + rise / run * (depth.applyAsDouble(z) - depth.applyAsDouble(scores[last]));
  }
}
