package org.aleator.field.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Ranking;

/**
 * Whether the readings and the model go together, and what the summary says about the conditioning.
 */
final class DataChecks {
  /**
   * Limits in standard deviations: of a reading that kriging misses, of a mean, and of a
   * covariance.
   */
  private static final double MISFIT = 0.01;

  private static final double MEAN_ERROR = 0.03;
  private static final double COVARIANCE_ERROR = 0.02;
  private static final double UNUSABLE = 1;

  /** A reading, or a mean beyond the readings, is suspect this many standard deviations out. */
  private static final double FAR_OUT = 5;

  private static final double CURVATURE = 0.2;
  private static final String ROUGHER =
      "Give a measurement 'error' or a 'nugget', or a rougher correlation model.";

  final Map<String, Object> summary;
  final List<String> warnings = new ArrayList<>();
  private final Prior prior;

  DataChecks(Kriging kriging, double[][] estimates, ResidualMap map, KrigingProbe.Errors errors) {
    prior = kriging.prior;
    Observations observations = prior.observations;
    String names = "'" + String.join("', '", observations.names) + "'";
    Map<String, Object> properties = new LinkedHashMap<>();
    for (int p = 0; p < prior.variables(); p++) {
      properties.put(observations.names.get(p), variable(p, estimates, map.variances));
    }
    int freedom = Math.max(1, prior.readings() - kriging.drift.size());
    if (kriging.scatter > 2 + 8 * Math.sqrt(2.0 / freedom)) {
      warnings.add(
          "the readings of "
              + names
              + " vary "
              + Figures.text(Math.sqrt(kriging.scatter), 2)
              + " times as much as the distribution and the correlation expect, so the conditional"
              + " deviations are too small. Check the units, add a measurement 'error' or a"
              + " 'nugget', or run 'fit'.");
    }
    if (!(errors.covariance() < UNUSABLE)) {
      throw observations
          .source
          .settings()
          .error(
              "The realizations of "
                  + names
                  + " cannot be conditioned: their covariances would be off by more than the"
                  + " variance.",
              "Use 'method: auto'. " + ROUGHER);
    }
    if (errors.mean() > MEAN_ERROR || errors.covariance() > COVARIANCE_ERROR) {
      warnings.add(
          "the conditional means of "
              + names
              + " are off by up to "
              + Figures.text(errors.mean(), 2)
              + " standard deviations, and the covariances by "
              + Figures.text(errors.covariance(), 2)
              + " of the variance. Beside readings, realizations can so scatter by "
              + Figures.text(Math.sqrt(errors.covariance()), 2)
              + " unconditioned deviations more than conditional.csv says. Try smaller elements, a"
              + " 'spacing' or a measurement 'error', and leave 'method' on auto.");
    }
    kriging.drift.flat.forEach(
        name ->
            warnings.add(
                "the readings of '"
                    + name
                    + "' do not spread in every direction, so its mean drifts only along those in"
                    + " which they do."));
    summary =
        Figures.map(
            "mean", observations.source.mean().name().toLowerCase(Locale.ROOT),
            "readings", prior.readings(),
            "normals", map.normalCount(),
            "scatter", Math.sqrt(Math.max(0, kriging.scatter)),
            "misfit", misfit(kriging, worst(kriging)),
            "mean-error", errors.mean(),
            "deviation-error", errors.deviation(),
            "covariance-error", errors.covariance(),
            "properties", Collections.unmodifiableMap(properties));
  }

  /** What rounding made it necessary to add to the diagonal acts as a measurement error. */
  private static double misfit(Kriging kriging, int reading) {
    return kriging.factor.jitter() * Math.abs(kriging.duals[0][reading]);
  }

  private static int worst(Kriging kriging) {
    return Ranking.largest(kriging.all.length, 1, d -> Math.abs(kriging.duals[0][d]))[0];
  }

  /** Refuses readings that no field with this correlation passes through. */
  static void requireConsistent(Kriging kriging) {
    int worst = worst(kriging);
    if (misfit(kriging, worst) > MISFIT) {
      Prior prior = kriging.prior;
      int other =
          Arrays.stream(
                  new KdTree(prior.positions(kriging.all))
                      .nearest(worst, prior.readings(), 1 + prior.variables()))
              .filter(
                  d ->
                      !prior
                          .datum(d)
                          .reading()
                          .origin()
                          .equals(prior.datum(worst).reading().origin()))
              .findFirst()
              .orElse(worst);
      throw new InputException(
          prior.datum(worst).reading().origin(),
          "This reading of '"
              + prior.observations.names.get(prior.datum(worst).variable())
              + "' differs more from those near it, such as "
              + prior.datum(other).reading().origin()
              + ", than the correlation allows.",
          ROUGHER);
    }
  }

  private Map<String, Object> variable(int p, double[][] estimates, double[] variances) {
    Observations observations = prior.observations;
    String name = observations.names.get(p);
    int[] entries = IntStream.range(p * prior.supports(), (p + 1) * prior.supports()).toArray();
    DoubleSummaryStatistics left =
        Arrays.stream(entries)
            .mapToDouble(
                entry ->
                    prior.mixture.variance(entry) > 0
                        ? variances[entry] / prior.mixture.variance(entry)
                        : 1)
            .summaryStatistics();
    Map<String, Object> facts =
        new LinkedHashMap<>(
            observations
                .source
                .quantity(name)
                .map(observations.source::summary)
                .orElse(Map.of("readings", 0)));
    facts.put(
        "variance-left",
        Figures.map("min", left.getMin(), "mean", left.getAverage(), "max", left.getMax()));
    List<Observations.Datum> data =
        Arrays.stream(observations.of(p)).mapToObj(prior::datum).toList();
    requireNear(name, entries, estimates[0], variances);
    if (data.isEmpty()) {
      return Collections.unmodifiableMap(facts);
    }
    IntToDoubleFunction ofDrift =
        entry ->
            Arrays.stream(estimates).skip(1).mapToDouble(part -> part[entry] * part[entry]).sum();
    if (Arrays.stream(entries)
        .allMatch(
            entry ->
                variances[entry] - ofDrift.applyAsDouble(entry)
                    >= 0.999 * prior.mixture.variance(entry))) {
      warnings.add(
          "the readings of '"
              + name
              + "' are too far from the mesh to change "
              + (estimates.length > 1 ? "more than its mean" : "it")
              + ". Check their coordinates, and 'origin'.");
    }
    data.stream()
        .filter(
            datum ->
                Math.abs(datum.score().value()) > FAR_OUT * Math.sqrt(1 + datum.score().noise()))
        .max(Comparator.comparingDouble(datum -> Math.abs(datum.score().value())))
        .ifPresent(
            datum ->
                warnings.add(
                    "the reading of '"
                        + name
                        + "' at "
                        + datum.reading().origin()
                        + " lies "
                        + Figures.text(Math.abs(datum.score().value()), 2)
                        + " standard deviations from the mean. Check it, its unit and the"
                        + " distribution."));
    double curvature =
        data.stream().mapToDouble(datum -> datum.score().curvature()).max().orElseThrow();
    facts.put("error-curvature", curvature);
    if (curvature > CURVATURE) {
      warnings.add(
          "the measurement error of '"
              + name
              + "' is so large against its skew that the readings' weights are off by up to "
              + Figures.text(100 * curvature, 2)
              + "%. For a lognormal property, an error given as 'cov' is exact.");
    }
    return Collections.unmodifiableMap(facts);
  }

  /** Refuses a mean that overshoots or extrapolates wildly. */
  private void requireNear(String name, int[] entries, double[] means, double[] variances) {
    Observations observations = prior.observations;
    double farthest =
        observations.data.stream()
            .mapToDouble(datum -> Math.abs(datum.score().value()))
            .max()
            .orElseThrow();
    int wildest =
        entries[
            Ranking.largest(
                entries.length,
                1,
                i -> Math.abs(means[entries[i]]) + Math.sqrt(variances[entries[i]]))[0]];
    if (Math.abs(means[wildest]) + Math.sqrt(variances[wildest]) > farthest + FAR_OUT) {
      boolean drifts = observations.source.mean() == Drift.Kind.LINEAR;
      throw observations
          .source
          .settings()
          .error(
              "Kriging carries '"
                  + name
                  + "' far beyond its readings: to "
                  + Figures.text(means[wildest], 2)
                  + " +/- "
                  + Figures.text(Math.sqrt(variances[wildest]), 2)
                  + " standard deviations at "
                  + prior.places.name(wildest % prior.supports())
                  + ".",
              drifts ? "The readings do not fix a drift that far; use 'mean: unknown'." : ROUGHER);
    }
  }
}
