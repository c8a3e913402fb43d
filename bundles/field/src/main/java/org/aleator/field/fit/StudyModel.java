package org.aleator.field.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Rows;

/**
 * A property as the study states it. Properties that are correlated with each other share one
 * correlation in space, fitted to all of them, since different ones may not exist together.
 */
final class StudyModel {
  final PropertyFit fit;
  private final Regression regression;
  private final boolean shared;

  /** By direction. */
  final double[] theta;

  private StudyModel(PropertyFit fit, Regression regression, double[] theta, boolean shared) {
    this.fit = fit;
    this.shared = shared;
    this.regression = regression;
    this.theta = theta;
  }

  /** Returns a property with its own correlation. */
  static StudyModel alone(PropertyFit fit) {
    return new StudyModel(
        fit, fit.regression, Rows.of(2, direction -> fit.theta[direction].value()), false);
  }

  /** Returns each property, with those that some pairs link fitted together. */
  static List<StudyModel> of(List<PropertyFit> fits, CrossFit cross, Parallel parallel) {
    StudyModel[] models = new StudyModel[fits.size()];
    for (int group : Arrays.stream(cross.groups).distinct().toArray()) {
      int[] members =
          IntStream.range(0, models.length).filter(p -> cross.groups[p] == group).toArray();
      List<StudyModel> own =
          members.length == 1 && !fits.get(members[0]).isVague()
              ? List.of(alone(fits.get(members[0])))
              : refitted(Arrays.stream(members).mapToObj(fits::get).toList(), parallel);
      IntStream.range(0, members.length).forEach(k -> models[members[k]] = own.get(k));
    }
    return List.of(models);
  }

  private static List<StudyModel> refitted(List<PropertyFit> fits, Parallel parallel) {
    PropertyFit lead =
        Collections.max(
            fits,
            Comparator.<PropertyFit>comparingLong(
                    fit -> IntStream.range(0, 2).filter(fit.sample::spreads).count())
                .thenComparingInt(fit -> fit.sample.size()));
    Structure own = lead.regression.structure;
    boolean alike =
        fits.stream().allMatch(fit -> fit.regression.structure.model().equals(own.model()));
    Structure start =
        new Structure(
            alike ? own.model() : "exponential",
            own.across(),
            own.along(),
            Math.max(1e-3, own.nugget()));
    List<Likelihood> each =
        fits.stream().map(fit -> new Likelihood(fit.problem, start, true, 1, parallel)).toList();
    Likelihood leading = each.get(fits.indexOf(lead));
    Structure shared =
        leading.structure(
            new Minimum(
                    x ->
                        each.stream()
                                .mapToDouble(
                                    likelihood -> likelihood.at(leading.structure(x)).restricted)
                                .sum()
                            + (lead.isVague() ? penalty(x, leading.directions, lead.sample) : 0),
                    leading.parameters(start),
                    leading.low,
                    leading.high,
                    0.5,
                    leading.accuracy)
                .point());
    double[] theta =
        Rows.of(
            2,
            direction ->
                lead.isVague()
                    ? withUsualRatio(shared, direction, lead.sample)
                    : Double.isFinite(lead.theta[direction].low())
                        ? shared.theta(direction)
                        : lead.theta[direction].value());
    return IntStream.range(0, fits.size())
        .mapToObj(p -> new StudyModel(fits.get(p), each.get(p).at(shared), theta, fits.size() > 1))
        .toList();
  }

  /**
   * Twice the negative log of a weak prior: θ within a factor e of a third of the readings' extent,
   * and a Beta(1, 3) nugget.
   */
  private static double penalty(double[] parameters, int[] directions, Sample sample) {
    double logit = parameters[directions.length];
    return Rows.squares(
            Rows.of(
                directions.length, k -> parameters[k] - Math.log(sample.extent(directions[k]) / 3)))
        - 2 * logit
        + 8 * Math.log1p(Math.exp(logit));
  }

  private static double withUsualRatio(Structure structure, int direction, Sample sample) {
    return sample.spreads(direction)
        ? structure.theta(direction)
        : structure.theta(1 - direction)
            * Math.pow(PropertyFit.USUAL_RATIO, direction == Sample.ACROSS ? 1 : -1);
  }

  boolean isShared() {
    return shared;
  }

  /** Returns the nugget, with any measurement error in it. */
  double nugget() {
    return regression.structure.nugget();
  }

  /** Tells whether the variance had to be cut to a cov that a study can use. */
  boolean isCapped() {
    return fit.marginal.usable(regression.variance) < regression.variance;
  }

  /**
   * Returns the share of the variance that is taken off as measurement error; it cannot exceed the
   * nugget.
   */
  private double removed() {
    return Math.min(fit.errorShare, regression.structure.nugget());
  }

  /** Returns the property's keys in a study, but for its correlation. */
  Map<String, Object> distribution(Space space) {
    double variance = fit.marginal.usable(regression.variance) * (1 - removed());
    double[] weights = fit.marginal.mean(regression, variance);
    boolean positive = Candidate.isPositive(fit.marginal.family);
    double[] slopes = new double[3];
    for (int a = 0; a < fit.gradients.size(); a++) {
      for (int k = 0; k < 3; k++) {
        if (fit.sample.axes[k] >= 0) {
          slopes[fit.sample.axes[k]] += weights[a + 1] * fit.gradients.get(a)[k];
        }
      }
    }
    double value = positive ? Math.exp(weights[0]) : weights[0];
    return Figures.map(
        "distribution",
        fit.marginal.family,
        "mean",
        fit.gradients.isEmpty()
            ? value
            : Figures.map(
                "value",
                value,
                positive ? "growth" : "gradient",
                Figures.list(Rows.pick(slopes, space.axes())),
                "origin",
                Figures.list(Rows.pick(fit.sample.centre, space.axes()))),
        positive ? "cov" : "std",
        fit.marginal.spread(variance));
  }

  /** Returns its {@code correlation} in a study. */
  Map<String, Object> correlation(Space space) {
    int count = space.dimension();
    double own = (regression.structure.nugget() - removed()) / (1 - removed());
    String model = regression.structure.model();
    // A smooth model needs even the least nugget to pass through close readings.
    boolean negligible = own < 1e-5 && !regression.structure.isSmooth();
    return Figures.map(
        "model",
        model,
        "theta",
        Figures.list(Rows.of(count, k -> theta[k == count - 1 ? Sample.ALONG : Sample.ACROSS])),
        "nugget",
        negligible ? 0 : own,
        "of",
        "gaussian");
  }
}
