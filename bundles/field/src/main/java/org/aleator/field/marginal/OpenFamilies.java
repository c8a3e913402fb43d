package org.aleator.field.marginal;

import java.util.function.DoubleFunction;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** The families that are unbounded on at least one side. */
final class OpenFamilies {
  static final Family NORMAL = new Fixed(new Form(z -> z, 0, -Form.INFINITY, Form.INFINITY, 0), 1);

  /** The largest-value distribution, F(x) = exp(-exp(-x)), whose mean is Euler's constant. */
  static final Family GUMBEL =
      new Fixed(
          new Form(
              z -> -Math.log(Form.exponential(-z)),
              0.5772156649015329,
              -Form.INFINITY,
              Form.INFINITY,
              0),
          Math.PI / Math.sqrt(6));

  /** The uniform distribution by its moments. */
  static final Family UNIFORM =
      new Fixed(new Form(Form::probability, 0.5, 0, 1, 1), 1 / Math.sqrt(12));

  static final Family GAMMA =
      new Scaled(
          0,
          1,
          1e-4,
          10,
          cov -> Form.of(GammaDistribution.of(1 / (cov * cov), cov * cov), 1 / (cov * cov)));

  static final Family WEIBULL = new Scaled(0, 1, 1e-4, 10, OpenFamilies::weibull);

  private OpenFamilies() {}

  /** A family with one shape. */
  record Fixed(Form only, double deviation) implements Family {
    @Override
    public Law fit(double mean, double std) {
      return new Law(mean - only.mean() * std / deviation, std / deviation, 0, 0);
    }

    @Override
    public Form form(double u, double v) {
      return only;
    }
  }

  /**
   * A family that starts at a bound, with forms of mean 1 by their coefficient of variation.
   *
   * @param side 1 if the values lie above the bound, -1 if below
   */
  record Scaled(double bound, int side, double leastCov, double mostCov, DoubleFunction<Form> byCov)
      implements Family {
    @Override
    public void checkMean(double mean) {
      if (side * (mean - bound) <= 0) {
        throw new InputException(
            "the mean "
                + Figures.text(mean, 6)
                + " is not "
                + (side > 0 ? "above " : "below ")
                + Figures.text(bound, 6)
                + ", where the distribution starts.",
            "Correct the mean or its trend.");
      }
    }

    @Override
    public Law fit(double mean, double std) {
      double scale = side * (mean - bound);
      requireWithin(std, leastCov * scale, mostCov * scale);
      // The logit keeps neighbouring shapes within the range.
      return new Law(bound, scale, Math.log(std / (mostCov * scale - std)), 0);
    }

    double cov(double u) {
      return mostCov / (1 + Math.exp(-u));
    }

    @Override
    public Form form(double u, double v) {
      Form form = byCov.apply(cov(u));
      return side > 0 ? form : form.mirrored();
    }
  }

  static void requireWithin(double std, double least, double most) {
    if (std < least || std >= most) {
      throw new InputException(
          "a standard deviation of "
              + Figures.text(std, 4)
              + " cannot be reached with this mean and range.",
          "It must be 0, or lie between "
              + Figures.text(least)
              + " and "
              + Figures.text(most, 4)
              + ".");
    }
  }

  /** Returns the lognormal family whose values exceed {@code shift}. */
  static Scaled lognormal(double shift) {
    return new Scaled(
        shift,
        1,
        0,
        1000,
        cov -> {
          double sigma = logSigma(cov);
          return new Form(
              z -> Math.exp(sigma * (z - sigma / 2)), 1, 0, Form.INFINITY, Form.INFINITY);
        });
  }

  /** Returns σ of the logarithm: σ² = ln(1 + cov²). */
  static double logSigma(double cov) {
    return Math.sqrt(Math.log1p(cov * cov));
  }

  /** With p = 1/shape: 1 + cov² = Γ(1 + 2p)/Γ(1 + p)². */
  private static Form weibull(double cov) {
    double p =
        Functions.invert(
            x -> LogGamma.value(1 + 2 * x) - 2 * LogGamma.value(1 + x),
            Math.log1p(cov * cov),
            0,
            10);
    double scale = Math.exp(-LogGamma.value(1 + p));
    return new Form(z -> scale * Math.pow(Form.exponential(z), p), 1, 0, Form.INFINITY, 1 / p);
  }
}
