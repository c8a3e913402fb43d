package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a property's trend, correlation model and marginal, in that order, by information
 * criteria.
 */
final class ModelChoice {
  /** The choices are made on about this many readings. */
  private static final int MOST_READINGS = 1500;

  /** With fewer readings than this, only the plainest trend and model are tried. */
  private static final int FEW = 12;

  /** The gain in Akaike's criterion for which a model replaces the exponential one. */
  private static final double DECISIVE = 10;

  /** A normal distribution this many deviations above 0 has 1 in 10,000 values below it. */
  private static final double NEAR_ZERO = 3.72;

  final Sample whole;

  /** The part on which the choices are made. */
  final Sample sample;

  final String trend;
  final Structure structure;

  /** From the best. */
  final List<Candidate> marginals = new ArrayList<>();

  /** Bayes's criterion by trend, and Akaike's by model. */
  final Map<String, Double> trends = new LinkedHashMap<>();

  final Map<String, Double> models = new LinkedHashMap<>();

  private final boolean mustBePositive;

  private final Parallel parallel;
  private final Map<List<String>, Regression> fits = new HashMap<>();
  private @Nullable Structure start;

  ModelChoice(Sample whole, Site site, Parallel parallel) {
    this.whole = whole;
    this.parallel = parallel;
    sample = whole.thinned(MOST_READINGS);
    boolean positive = Arrays.stream(whole.values).allMatch(value -> value > 0);
    boolean few = sample.size() < FEW;
    List<String> families =
        options(site.distribution, Candidate.FAMILIES, few ? 2 : 5).stream()
            .filter(family -> positive || !Candidate.isPositive(family))
            .toList();
    List<String> trendNames =
        options(site.trend, Sample.TRENDS, few ? 1 : 3).stream()
            .filter(name -> !site.trend.equals(Site.AUTO) || addsTerms(name))
            .toList();
    List<String> modelNames = options(site.model, Structure.MODELS, few ? 1 : 4);
    String firstTrend = trendNames.get(Math.min(1, trendNames.size() - 1));
    mustBePositive =
        positive
            && site.distribution.equals(Site.AUTO)
            && goesNegative(firstTrend, modelNames.get(0));
    String scale =
        families.stream()
            .filter(this::admits)
            .map(ModelChoice::scaleOf)
            .distinct()
            .min(
                Comparator.comparingDouble(
                    each -> direct(each, firstTrend, modelNames.get(0)).deviance))
            .orElseThrow();
    for (String name : trendNames) {
      trends.put(
          name,
          direct(scale, name, modelNames.get(0)).deviance
              + parameters(name) * Math.log(sample.size()));
    }
    trend = Collections.min(trends.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (String name : modelNames) {
      models.put(name, akaike(direct(scale, trend, name)));
    }
    String model =
        Collections.min(
                models.entrySet(),
                Comparator.comparingDouble(
                    entry ->
                        entry.getValue() - (entry.getKey().equals("exponential") ? DECISIVE : 0)))
            .getKey();
    structure = fit(scale, trend, model).structure;
    Blocks.Whitening whitening = new Blocks(sample, structure, 1).whitening(structure, parallel);
    double[][] functions = sample.functions(whole.gradients(trend));
    for (String family : families) {
      marginals.add(
          family.equals(scaleOf(family))
              ? direct(family, trend, model)
              : Candidate.searched(
                  family,
                  sample,
                  functions,
                  new Regression(structure, whitening, gaussian(scaleOf(family)), functions),
                  whitening));
    }
    marginals.sort(Comparator.comparingDouble(candidate -> candidate.deviance));
  }

  private static List<String> options(String chosen, List<String> all, int count) {
    return chosen.equals(Site.AUTO) ? all.subList(0, count) : List.of(chosen);
  }

  private static String scaleOf(String family) {
    return Candidate.isPositive(family) ? "lognormal" : "normal";
  }

  private boolean goesNegative(String trendName, String model) {
    Regression normal = fit("normal", trendName, model);
    return Arrays.stream(normal.trend(sample.functions(whole.gradients(trendName))))
        .anyMatch(mean -> mean < NEAR_ZERO * Math.sqrt(normal.variance));
  }

  /**
   * Tells whether a study may have a family. Positive readings must not give negative properties.
   */
  boolean admits(String family) {
    return !mustBePositive || Candidate.isPositive(family);
  }

  /**
   * Returns how far apart readings should be, if they chose a smooth model, and else 0. A probe
   * smooths the ground over its own length, and the likelihood of closer readings would fit that
   * instead.
   */
  double spacing() {
    double theta =
        IntStream.of(Sample.ACROSS, Sample.ALONG)
            .filter(whole::spreads)
            .mapToDouble(structure::theta)
            .min()
            .orElseThrow();
    return structure.isSmooth() && models.size() > 1 ? theta / 3 : 0;
  }

  private boolean addsTerms(String name) {
    int index = Sample.TRENDS.indexOf(name);
    return index == 0
        || whole.gradients(name).size() > whole.gradients(Sample.TRENDS.get(index - 1)).size();
  }

  /** The mean, its slopes, the spread, the nugget and each θ. */
  private int parameters(String trendName) {
    return 3
        + whole.gradients(trendName).size()
        + (int) IntStream.of(Sample.ACROSS, Sample.ALONG).filter(whole::spreads).count();
  }

  double akaike(Candidate candidate) {
    return candidate.deviance + 2 * parameters(trend);
  }

  private double[] gaussian(String scale) {
    return Candidate.direct(scale, 0, sample).gaussian(sample, new double[0][]);
  }

  private Candidate direct(String scale, String trendName, String model) {
    return Candidate.direct(scale, fit(scale, trendName, model).deviance, sample);
  }

  private Regression fit(String scale, String trendName, String model) {
    return fits.computeIfAbsent(
        List.of(scale, trendName, model),
        key -> {
          Likelihood.Problem problem =
              new Likelihood.Problem(sample, gaussian(scale), whole.gradients(trendName));
          Structure from = start != null ? start : scanned(problem, model);
          Likelihood likelihood =
              new Likelihood(
                  problem,
                  new Structure(model, from.across(), from.along(), from.nugget()),
                  false,
                  1,
                  parallel);
          Regression found = likelihood.at(likelihood.maximum(likelihood.parameters(from), 0.7));
          start = fits.isEmpty() ? found.structure : from;
          return found;
        });
  }

  private Structure scanned(Likelihood.Problem problem, String model) {
    Structure box =
        new Structure(
            model,
            whole.spreads(Sample.ACROSS) ? whole.extent(Sample.ACROSS) : 1,
            whole.spreads(Sample.ALONG) ? whole.extent(Sample.ALONG) : 1,
            0);
    Likelihood likelihood = new Likelihood(problem, box, false, 1, parallel);
    return likelihood.structure(likelihood.scan());
  }
}
