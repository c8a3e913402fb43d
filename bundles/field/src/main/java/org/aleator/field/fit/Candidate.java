package org.aleator.field.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.field.marginal.Score;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Rows;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A marginal distribution with a trend, fitted by the likelihood of the translation field: that of
 * the Gaussian values, times the slope of the map to them.
 */
final class Candidate {
  static final List<String> FAMILIES = List.of("normal", "lognormal", "gamma", "weibull", "gumbel");

  static final double MOST_COV = 4;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double EULER = 0.5772156649015329;

  final String family;

  /** -2·ln of the likelihood. */
  final double deviance;

  /** The trend's weights and then ln of the spread; empty if the regression itself gives them. */
  private final double[] parameters;

  private Candidate(String family, double deviance, double[] parameters) {
    this.family = family;
    this.deviance = deviance;
    this.parameters = parameters;
  }

  /** Returns the normal or lognormal family, which needs no parameters to give Gaussian values. */
  static Candidate direct(String family, double gaussianDeviance, Sample sample) {
    return new Candidate(
        family,
        gaussianDeviance
            + (isPositive(family) ? 2 * Arrays.stream(sample.values).map(Math::log).sum() : 0),
        new double[0]);
  }

  /**
   * Fits another family under a given correlation, from the regression of the values or their
   * logarithms.
   */
  static Candidate searched(
      String family,
      Sample sample,
      double[][] functions,
      Regression start,
      Blocks.Whitening whitening) {
    int terms = functions.length;
    double deviation = Math.sqrt(start.variance);
    double[] units =
        Rows.of(terms, a -> deviation / Math.sqrt(Rows.squares(functions[a]) / sample.size()));
    UnaryOperator<double[]> parameters =
        x ->
            Rows.of(
                terms + 1,
                a ->
                    a < terms
                        ? start.weights[a] + units[a] * x[a]
                        : Math.log(
                                isPositive(family)
                                    ? Math.max(0.003, Math.min(1, deviation))
                                    : deviation)
                            + x[a]);
    Minimum minimum =
        new Minimum(
            x ->
                new Candidate(family, 0, parameters.apply(x))
                    .deviance(sample, functions, whitening),
            Rows.of(terms + 1, a -> a < terms ? 0 : 0.3),
            Rows.of(terms + 1, a -> a < terms ? -5 : -1.5),
            Rows.of(terms + 1, a -> a < terms ? 5 : 1.2),
            0.4,
            1e-3);
    return new Candidate(family, minimum.value(), parameters.apply(minimum.point()));
  }

  /** Tells whether a family has only positive values, and so a trend in its logarithm and a cov. */
  static boolean isPositive(String family) {
    return !family.equals("normal") && !family.equals("gumbel");
  }

  private double deviance(Sample sample, double[][] functions, Blocks.Whitening whitening) {
    double[] scores = gaussian(sample, functions);
    ContinuousDistribution law = law();
    double density = 0;
    for (int i = 0; i < scores.length; i++) {
      double trend = trend(functions, i);
      density +=
          law.logDensity(detrended(sample.values[i], trend)) - (isPositive(family) ? trend : 0);
    }
    return whitening.logDeterminant
        + Rows.squares(whitening.apply(scores))
        - Rows.squares(scores)
        - 2 * density;
  }

  /** Returns the distribution about the trend: with mean 1 if it is positive, and else 0. */
  private ContinuousDistribution law() {
    double spread = Math.exp(parameters[parameters.length - 1]);
    double scale = spread * Math.sqrt(6) / Math.PI;
    return switch (family) {
      case "gamma" -> GammaDistribution.of(1 / (spread * spread), spread * spread);
      case "weibull" -> WeibullDistribution.of(1 / spread, Math.exp(-LogGamma.value(1 + spread)));
      default -> GumbelDistribution.of(-EULER * scale, scale);
    };
  }

  private double trend(double[][] functions, int reading) {
    double sum = 0;
    for (int a = 0; a < functions.length; a++) {
      sum += parameters[a] * functions[a][reading];
    }
    return sum;
  }

  private double detrended(double value, double trend) {
    return isPositive(family) ? value * Math.exp(-trend) : value - trend;
  }

  /** Returns the readings as Gaussian values, of any mean and variance. */
  double[] gaussian(Sample sample, double[][] functions) {
    if (parameters.length == 0) {
      return isPositive(family)
          ? Arrays.stream(sample.values).map(Math::log).toArray()
          : sample.values;
    }
    ContinuousDistribution law = law();
    return Rows.of(
        sample.size(),
        i -> {
          double x = detrended(sample.values[i], trend(functions, i));
          double below = law.cumulativeProbability(x);
          return below < 0.999
              ? NORMAL.inverseCumulativeProbability(Math.max(1e-300, below))
              : NORMAL.inverseSurvivalProbability(Math.max(1e-300, law.survivalProbability(x)));
        });
  }

  /** Tells whether a study could condition on these Gaussian values. */
  boolean reaches(double[] gaussian) {
    return Double.isFinite(deviance)
        && (parameters.length == 0
            || Arrays.stream(gaussian).allMatch(z -> Math.abs(z) < Score.REACH - 1));
  }

  /** The inverse of {@link #gaussian}, for one reading. */
  double value(double gaussian, double[][] functions, int reading) {
    if (parameters.length == 0) {
      return isPositive(family) ? Math.exp(gaussian) : gaussian;
    }
    double x =
        law()
            .inverseCumulativeProbability(
                NORMAL.cumulativeProbability(Math.max(-7, Math.min(7, gaussian))));
    return isPositive(family)
        ? x * Math.exp(trend(functions, reading))
        : x + trend(functions, reading);
  }

  /**
   * Returns the trend's weights, for the mean or its logarithm, given the Gaussian values'
   * regression and variance.
   */
  double[] mean(Regression regression, double variance) {
    double[] weights =
        parameters.length == 0
            ? regression.weights.clone()
            : Arrays.copyOf(parameters, parameters.length - 1);
    weights[0] += family.equals("lognormal") ? variance / 2 : 0;
    return weights;
  }

  /**
   * Returns the variance of the Gaussian values that a study takes. A searched family is only ever
   * widened, which keeps the readings within its reach, and no cov exceeds {@link #MOST_COV}.
   */
  double usable(double variance) {
    if (parameters.length == 0) {
      return isPositive(family) ? Math.min(variance, Math.log1p(MOST_COV * MOST_COV)) : variance;
    }
    return Math.max(
        1,
        isPositive(family)
            ? Math.min(variance, MOST_COV * MOST_COV / law().getVariance())
            : variance);
  }

  /** Returns the cov of a positive family, and else the standard deviation, for that variance. */
  double spread(double variance) {
    if (parameters.length > 0) {
      return Math.sqrt(law().getVariance() * variance);
    }
    return Math.sqrt(isPositive(family) ? Math.expm1(variance) : variance);
  }
}
