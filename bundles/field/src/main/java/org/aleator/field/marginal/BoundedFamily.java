package org.aleator.field.marginal;

import java.util.function.DoubleUnaryOperator;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A family between two bounds, with forms on [0, 1]. The shape coordinates are the logits of the
 * form's mean p and of its deviation as a share of the most that the family has at that mean.
 */
record BoundedFamily(double lower, double upper, DoubleUnaryOperator mostDeviation, Forms forms)
    implements Family {
  private static final double LEAST_SHARE = 1e-4;
  private static final double STEEPEST_TANH = 60;

  /** Makes forms on [0, 1] from their moments. */
  @FunctionalInterface
  interface Forms {
    Form with(double mean, double std);
  }

  static BoundedFamily beta(double lower, double upper) {
    return new BoundedFamily(
        lower,
        upper,
        p -> Math.sqrt(p * (1 - p)),
        (p, std) -> {
          double sum = p * (1 - p) / (std * std) - 1;
          return Form.of(BetaDistribution.of(p * sum, (1 - p) * sum), p * sum);
        });
  }

  /** Fenton's bounded distribution, ½·(1 + tanh((m + s·z)/2π)): the logistic of (m + s·z)/π. */
  static BoundedFamily tanh(double lower, double upper) {
    return new BoundedFamily(
        lower,
        upper,
        p -> 0.93 * Math.sqrt(p * (1 - p)),
        (p, std) -> {
          DoubleUnaryOperator centre =
              s -> Functions.invert(m -> tanhMean(m, s), p, -10 * s - 200, 10 * s + 200);
          double s =
              Functions.invert(
                  x -> tanhDeviation(centre.applyAsDouble(x), x), std, 0, Math.PI * STEEPEST_TANH);
          double m = centre.applyAsDouble(s);
          return new Form(z -> logistic((m + s * z) / Math.PI), p, 0, 1, Form.INFINITY);
        });
  }

  static double tanhMean(double m, double s) {
    return Form.expected(z -> logistic((m + s * z) / Math.PI), Math.min(0.25, 2 / s));
  }

  static double tanhDeviation(double m, double s) {
    double mean = tanhMean(m, s);
    return Math.sqrt(
        Form.expected(
            z -> Math.pow(logistic((m + s * z) / Math.PI) - mean, 2), Math.min(0.25, 2 / s)));
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }

  @Override
  public void checkMean(double mean) {
    if (mean <= lower || mean >= upper) {
      throw new InputException(
          "the mean "
              + Figures.text(mean, 6)
              + " is not between "
              + Figures.text(lower, 6)
              + " and "
              + Figures.text(upper, 6)
              + ".",
          "Correct the mean, its trend or the bounds.");
    }
  }

  @Override
  public Law fit(double mean, double std) {
    double width = upper - lower;
    double most = width * mostDeviation.applyAsDouble((mean - lower) / width);
    OpenFamilies.requireWithin(std, LEAST_SHARE * most, most);
    return new Law(
        lower, width, Math.log((mean - lower) / (upper - mean)), Math.log(std / (most - std)));
  }

  @Override
  public double formMean(double u) {
    return logistic(u);
  }

  @Override
  public Form form(double u, double v) {
    double p = logistic(u);
    return forms.with(p, logistic(v) * mostDeviation.applyAsDouble(p));
  }
}
