package org.aleator.field.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Quantity;
import org.aleator.numerics.Figures;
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

  PropertyFit(Quantity quantity, Sample sample, Site site, Parallel parallel) {
    this.quantity = quantity;
    this.sample = sample;
    choice = new ModelChoice(sample, site, parallel);
    gradients = sample.gradients(choice.trend);
    double[][] all = sample.functions(gradients);
    functions = all;
    marginal =
        choice.marginals.stream()
            .filter(each -> each.reaches(each.gaussian(sample, all)))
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
    Likelihood.Problem problem = new Likelihood.Problem(sample, gaussian, gradients);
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
    double spread = marginal.spread(regression.variance);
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

  /**
   * Returns the share of the variance that is taken off as measurement error; it cannot exceed the
   * nugget.
   */
  private double removed() {
    return Math.min(errorShare, nugget.value());
  }

  /** Returns the ground's own nugget, for one with measurement error in it. */
  double withoutError(double share) {
    return Math.max(0, share - removed()) / (1 - removed());
  }

  /** Returns the property's keys in a study, but for its correlation. */
  Map<String, Object> distribution(Space space) {
    double variance = regression.variance * (1 - removed());
    double[] weights = marginal.mean(regression, variance);
    boolean positive = Candidate.isPositive(marginal.family);
    double[] slopes = new double[3];
    for (int a = 0; a < gradients.size(); a++) {
      for (int k = 0; k < 3; k++) {
        if (sample.axes[k] >= 0) {
          slopes[sample.axes[k]] += weights[a + 1] * gradients.get(a)[k];
        }
      }
    }
    double value = positive ? Math.exp(weights[0]) : weights[0];
    return Figures.map(
        "distribution",
        marginal.family,
        "mean",
        gradients.isEmpty()
            ? value
            : Figures.map(
                "value",
                value,
                positive ? "growth" : "gradient",
                Figures.list(Rows.pick(slopes, space.axes())),
                "origin",
                Figures.list(Rows.pick(sample.centre, space.axes()))),
        positive ? "cov" : "std",
        marginal.spread(variance));
  }

  /** Returns its {@code correlation} in a study. */
  Map<String, Object> correlation(Space space) {
    int count = space.dimension();
    double own = withoutError(nugget.value());
    String model = regression.structure.model();
    // A smooth model needs even the least nugget to pass through close readings.
    boolean negligible = own < 1e-5 && Structure.MODELS.indexOf(model) < 2;
    return Figures.map(
        "model",
        model,
        "theta",
        Figures.list(
            Rows.of(count, k -> theta[k == count - 1 ? Sample.ALONG : Sample.ACROSS].value())),
        "nugget",
        negligible ? 0 : own,
        "of",
        "gaussian");
  }
}
