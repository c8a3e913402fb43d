package org.aleator.field.fit;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.site.Quantity;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/** One property's chosen model, fitted to all its readings by restricted maximum likelihood. */
final class PropertyFit {
  /** Horizontal over vertical θ, where the data give only one of them. */
  static final double USUAL_RATIO = 10;

  final Quantity quantity;
  final Sample sample;
  final ModelChoice choice;
  final Candidate marginal;
  final Likelihood.Problem problem;
  final Regression regression;
  final List<double[]> gradients;
  final double[][] functions;

  /** The Gaussian values' trend, and their departures from it in standard deviations. */
  final double[] trend;

  final double[] residuals;

  /** By direction. */
  final Estimate[] theta = new Estimate[2];

  /** The nugget, with any measurement error in it. */
  final Estimate nugget;

  /** The share of the readings' variance that the stated measurement error is. */
  final double errorShare;

  /** How far twice the neighbours would move a parameter, in its standard errors. */
  final double approximation;

  PropertyFit(Quantity quantity, ModelChoice choice, Site site, Parallel parallel) {
    this.quantity = quantity;
    this.choice = choice;
    sample = choice.whole;
    gradients = sample.gradients(choice.trend);
    double[][] all = sample.functions(gradients);
    functions = all;
    marginal =
        choice.marginals.stream()
            .filter(each -> choice.admits(each.family) && each.reaches(each.gaussian(sample, all)))
            .findFirst()
            .orElseThrow(
                () ->
                    site.settings.error(
                        "No "
                            + site.distribution
                            + " distribution covers all readings of '"
                            + quantity.name()
                            + "'.",
                        "Use 'distribution: auto'."));
    double[] gaussian = marginal.gaussian(sample, functions);
    problem = new Likelihood.Problem(sample, gaussian, gradients);
    Likelihood likelihood = new Likelihood(problem, choice.structure, true, 1, parallel);
    Profiles profiles =
        Profiles.of(
            new Likelihood(problem, choice.structure, true, 1, Serial.INSTANCE),
            likelihood.maximum(likelihood.parameters(choice.structure), 0.5),
            parallel);
    regression = likelihood.at(profiles.estimate);
    trend = regression.trend(functions);
    residuals =
        Rows.of(gaussian.length, i -> (gaussian[i] - trend[i]) / Math.sqrt(regression.variance));
    scales(likelihood.directions, profiles);
    double[] ends =
        Arrays.stream(profiles.ends[likelihood.directions.length])
            .map(logit -> 1 / (1 + Math.exp(-logit)))
            .toArray();
    nugget = new Estimate(regression.structure.nugget(), ends[0], ends[1]);
    double spread = marginal.spread(marginal.usable(regression.variance));
    boolean positive = Candidate.isPositive(marginal.family);
    errorShare =
        Arrays.stream(sample.values)
            .map(
                value ->
                    positive
                        ? Math.log1p(Math.pow(quantity.errorAt(value) / value, 2))
                            / Math.log1p(spread * spread)
                        : Math.pow(quantity.errorAt(value) / spread, 2))
            .average()
            .orElseThrow();
    approximation =
        sample.size() <= Blocks.EXACT_UP_TO
            ? 0
            : shift(
                likelihood,
                new Likelihood(problem, regression.structure, true, 2, parallel),
                profiles.estimate);
  }

  /**
   * A θ with no lower end is arbitrary up to its upper one, so it takes the usual ratio within
   * that.
   */
  private void scales(int[] directions, Profiles profiles) {
    for (int k = 0; k < directions.length; k++) {
      double[] ends = profiles.ends[k];
      theta[directions[k]] =
          new Estimate(
              Math.exp(profiles.estimate[k]),
              Double.isFinite(ends[0]) ? Math.exp(ends[0]) : ends[0],
              Math.exp(ends[1]));
    }
    if (directions.length == 1) {
      int known = directions[0];
      theta[1 - known] =
          Estimate.assumed(
              theta[known].value() * (known == Sample.ALONG ? USUAL_RATIO : 1 / USUAL_RATIO));
    }
    Estimate across = theta[Sample.ACROSS];
    if (directions.length == 2 && !Double.isFinite(across.low())) {
      theta[Sample.ACROSS] =
          new Estimate(
              Math.min(across.high(), USUAL_RATIO * theta[Sample.ALONG].value()),
              across.low(),
              across.high());
    }
  }

  /**
   * A change g in the deviance's slope, at curvature h, moves the estimate by g/√(2h) standard
   * errors.
   */
  private static double shift(Likelihood usual, Likelihood finer, double[] estimate) {
    double centre = usual.deviance(estimate);
    double worst = 0;
    for (int k = 0; k < estimate.length; k++) {
      double[] above = estimate.clone();
      double[] below = estimate.clone();
      above[k] += 0.1;
      below[k] -= 0.1;
      double up = usual.deviance(above);
      double down = usual.deviance(below);
      double bend = up + down - 2 * centre;
      if (bend > 1e-3) {
        worst =
            Math.max(
                worst,
                Math.abs(finer.deviance(above) - finer.deviance(below) - up + down)
                    / 2
                    / Math.sqrt(2 * bend));
      }
    }
    return worst;
  }

  /** Returns the ground's own nugget, for one with measurement error in it. */
  double withoutError(double share) {
    double removed = Math.min(errorShare, nugget.value());
    return Math.max(0, share - removed) / (1 - removed);
  }

  /** Tells whether the readings fit a correlated field about as well as mere scatter. */
  boolean isVague() {
    return nugget.high() - nugget.low() > 0.8;
  }
}
