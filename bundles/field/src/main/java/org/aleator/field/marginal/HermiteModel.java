package org.aleator.field.marginal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * Winterstein's cubic. A softening model is x = u + h₃(u² - 1) + h₄(u³ - 3u) of a standard normal
 * u, and a hardening one is u = x - h₃(x² - 1) - h₄(x³ - 3x).
 */
final class HermiteModel {
  private static final int MOST_STEPS = 60;
  private static final double DIFFERENCE = 1e-6;

  private HermiteModel() {}

  static FittedShape read(Settings settings) {
    double[] wanted = FittedShape.higherMoments(settings);
    return find(settings)
        .orElseThrow(
            () ->
                settings.error(
                    "No increasing Hermite cubic has the skewness "
                        + Figures.text(wanted[0])
                        + " and the kurtosis "
                        + Figures.text(wanted[1])
                        + ".",
                    "Lessen the skewness, or use the beta, gamma or maximum-entropy"
                        + " distribution."));
  }

  /** The standard model takes h₃ and h₄ from formulas; the modified one solves for the moments. */
  static Optional<FittedShape> find(Settings settings) {
    double[] wanted = FittedShape.higherMoments(settings);
    boolean standard =
        settings
            .find("model")
            .map(value -> value.choice(List.of("modified", "standard")).equals("standard"))
            .orElse(false);
    double excess = wanted[1] - 3;
    double root = Math.sqrt(1 + 1.5 * Math.max(0, excess));
    Optional<FittedShape> found =
        standard
            ? excess >= 0
                ? shape(wanted[0] / (4 + 2 * root), (root - 1) / 18)
                : shape(wanted[0] / 6, excess / 24)
            : solve(wanted, 0.02).or(() -> solve(wanted, -0.02));
    return found.or(() -> wanted[0] == 0 && excess == 0 ? shape(0, 0) : Optional.empty());
  }

  /** The model softens for a positive h₄. It is empty unless the cubic increases everywhere. */
  private static Optional<FittedShape> shape(double h3, double h4) {
    double sign = h4 < 0 ? -1 : 1;
    double cubic = Math.abs(h4);
    if (h3 * h3 > 3 * cubic * (1 - 3 * cubic)) {
      return Optional.empty();
    }
    DoubleUnaryOperator polynomial = t -> t + sign * h3 * (t * t - 1) + cubic * t * (t * t - 3);
    return Optional.of(
        FittedShape.of(
            sign > 0
                ? polynomial
                : z ->
                    Functions.invert(
                        polynomial, z, -100 - 10 * Math.abs(z), 100 + 10 * Math.abs(z)),
            -Form.INFINITY,
            Form.INFINITY,
            OptionalDouble.empty()));
  }

  private static Optional<double[]> gaps(double[] wanted, double h3, double h4) {
    return shape(h3, h4)
        .map(
            shape ->
                new double[] {
                  shape.skewness() - wanted[0], Math.log(shape.kurtosis() / wanted[1])
                });
  }

  /** Newton's method, with steps halved until they stay among the increasing cubics of one kind. */
  private static Optional<FittedShape> solve(double[] wanted, double firstH4) {
    double[] h = {0, firstH4};
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gap = gaps(wanted, h[0], h[1]).orElseThrow();
      if (Rows.squares(gap) < 1e-20) {
        return shape(h[0], h[1]);
      }
      double[] inwards = {
        -Math.copySign(DIFFERENCE, h[0]),
        Math.copySign(DIFFERENCE, Math.copySign(1.0 / 6, h[1]) - h[1])
      };
      double[] byH3 = gaps(wanted, h[0] + inwards[0], h[1]).orElse(gap);
      double[] byH4 = gaps(wanted, h[0], h[1] + inwards[1]).orElse(gap);
      Rows.add(byH3, 2, -1, gap);
      Rows.add(byH4, 2, -1, gap);
      double determinant = byH3[0] * byH4[1] - byH3[1] * byH4[0];
      double[] move = {
        inwards[0] * (gap[1] * byH4[0] - gap[0] * byH4[1]) / determinant,
        inwards[1] * (gap[0] * byH3[1] - gap[1] * byH3[0]) / determinant
      };
      double share = 1;
      while (share > 1e-6
          && !(firstH4 * (h[1] + share * move[1]) > 0
              && gaps(wanted, h[0] + share * move[0], h[1] + share * move[1])
                  .filter(next -> Rows.squares(next) < Rows.squares(gap))
                  .isPresent())) {
        share /= 2;
      }
      if (share <= 1e-6) {
        break;
      }
      Rows.add(h, 2, share, move);
    }
    return Optional.empty();
  }
}
