package org.aleator.field.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.plot.Illustrated;
import org.aleator.mesh.plot.Section;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Fits every property of a site, and holds the outcome. */
final class SiteFit implements Findings, Illustrated {
  private static final int MOST_DRAWN = 8;
  private static final int FEWEST = 3;

  /** Thinning leaves each property about this many readings, or more. */
  private static final int ENOUGH = 100;

  private final Site site;
  private final List<PropertyFit> fits = new ArrayList<>();
  private final Map<String, Double> constants = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Object> summary;
  private final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
  private final String study;

  SiteFit(Site site, Parallel parallel) {
    this.site = site;
    warnings.addAll(site.warnings);
    add("parameters", List.of(List.of("property", "parameter", "value", "low", "high", "status")));
    add("distributions", List.of(List.of("property", "distribution", "aic", "difference")));
    add("variograms", List.of(Variograms.HEADER));
    add("leave-one-out", List.of(LeaveOneOut.HEADER));
    Map<String, Object> properties = new LinkedHashMap<>();
    site.quantities.forEach(this::requireFamily);
    Map<String, ModelChoice> choices = new HashMap<>();
    for (Quantity quantity : spaced(choices, parallel)) {
      Map<String, Object> facts = new LinkedHashMap<>(site.data.summary(quantity));
      ModelChoice choice = choices.get(quantity.name());
      if (choice != null) {
        fits.add(new PropertyFit(quantity, choice, site, parallel));
        facts.putAll(describe(fits.get(fits.size() - 1), parallel));
      } else {
        constants.put(quantity.name(), Rows.mean(quantity.values()));
        facts.put("constant", Rows.mean(quantity.values()));
        warnings.add(
            "The data cannot give the spread or the correlation of '"
                + quantity.name()
                + "': that needs differing readings at "
                + FEWEST
                + " places or more. The study has it as a constant.");
      }
      properties.put(quantity.name(), Collections.unmodifiableMap(facts));
    }
    CrossFit cross = new CrossFit(fits, warnings);
    List<StudyModel> models = StudyModel.of(fits, cross, parallel);
    models.forEach(model -> warnings.addAll(FitWarnings.of(model, site)));
    study = new StudyText(site, models, constants, cross, warnings).text();
    add(StudyText.READINGS, StudyText.readings(site, fits));
    summary =
        Figures.map(
            "properties",
            Collections.unmodifiableMap(properties),
            "cross-correlation",
            List.copyOf(cross.summary));
    tables.replaceAll((name, rows) -> List.copyOf(rows));
  }

  /**
   * Makes the choices, and again on fewer readings while those ask for a spacing; returns the
   * readings that are left.
   */
  private List<Quantity> spaced(Map<String, ModelChoice> choices, Parallel parallel) {
    List<Quantity> kept = site.quantities;
    double spacing = 0;
    while (true) {
      choices.clear();
      for (Quantity quantity : kept) {
        Sample sample = new Sample(quantity.readings(), site.space);
        if (varies(sample)) {
          parallel.report("Choosing the models", choices.size(), kept.size());
          choices.put(quantity.name(), new ModelChoice(sample, site, parallel));
        }
      }
      double wanted = choices.values().stream().mapToDouble(ModelChoice::spacing).max().orElse(0);
      List<Quantity> fewer = Quantity.thinned(site.quantities, wanted);
      while (wanted > spacing
          && count(fewer) < ENOUGH * fewer.size()
          && count(kept) > ENOUGH * kept.size()) {
        wanted /= 1.5;
        fewer = Quantity.thinned(site.quantities, wanted);
      }
      if (count(fewer) > 0.7 * count(kept) || count(fewer) < ENOUGH * fewer.size()) {
        break;
      }
      kept = fewer;
      spacing = wanted;
    }
    if (spacing > 0) {
      warnings.add(
          "Close readings vary smoothly, as a cone's do over its own length. So that this does not"
              + " decide theta, the fit and the study use "
              + count(kept)
              + " of "
              + count(site.quantities)
              + " readings, at least "
              + Figures.text(spacing, 2)
              + " apart. Name a 'model' to use all.");
    }
    return kept;
  }

  private static int count(List<Quantity> quantities) {
    return quantities.stream().mapToInt(each -> each.readings().size()).sum();
  }

  private void requireFamily(Quantity quantity) {
    Optional<Reading> wrong =
        quantity.readings().stream().filter(each -> each.value() <= 0).findFirst();
    if (wrong.isPresent()
        && !site.distribution.equals(Site.AUTO)
        && Candidate.isPositive(site.distribution)) {
      throw new InputException(
          wrong.get().origin(),
          "The reading "
              + Figures.text(wrong.get().value(), 8)
              + " of '"
              + quantity.name()
              + "' is not above 0, as a "
              + site.distribution
              + " distribution needs.",
          "Correct it, list it under 'void', or use 'distribution: auto'.");
    }
  }

  private boolean varies(Sample sample) {
    long places =
        IntStream.range(0, sample.size())
            .mapToObj(i -> Figures.list(Rows.triple(sample.points, i)))
            .distinct()
            .count();
    int slopes = site.trend.equals(Site.AUTO) ? 0 : sample.gradients(site.trend).size();
    return places >= FEWEST + slopes
        && Rows.deviation(sample.values) > 1e-12 * Math.abs(Rows.mean(sample.values));
  }

  private void add(String table, List<List<Object>> rows) {
    tables.computeIfAbsent(table, name -> new ArrayList<>()).addAll(rows);
  }

  private Map<String, Object> describe(PropertyFit fit, Parallel parallel) {
    String name = fit.quantity.name();
    LeaveOneOut check = new LeaveOneOut(fit, parallel);
    warnings.addAll(FitWarnings.of(fit, check, site));
    add("variograms", Variograms.of(fit));
    add("leave-one-out", check.rows);
    Map<String, Object> theta = new LinkedHashMap<>();
    FitWarnings.directions(site.space)
        .forEach(
            direction -> {
              theta.put(FitWarnings.name(direction, site.space), fit.theta[direction].summary());
              addParameter(
                  name, "theta-" + FitWarnings.name(direction, site.space), fit.theta[direction]);
            });
    Estimate nugget =
        fit.nugget.high() - fit.nugget.low() >= 1
            ? Estimate.assumed(fit.withoutError(fit.nugget.value()))
            : new Estimate(
                fit.withoutError(fit.nugget.value()),
                fit.withoutError(fit.nugget.low()),
                fit.withoutError(fit.nugget.high()));
    addParameter(name, "nugget", nugget);
    Map<String, Object> ranking = new LinkedHashMap<>();
    for (Candidate candidate :
        fit.choice.marginals.stream().filter(each -> Double.isFinite(each.deviance)).toList()) {
      ranking.put(candidate.family, fit.choice.akaike(candidate));
      add(
          "distributions",
          List.of(
              List.of(
                  name,
                  candidate.family,
                  fit.choice.akaike(candidate),
                  candidate.deviance - fit.choice.marginals.get(0).deviance)));
    }
    Map<String, Object> facts = new LinkedHashMap<>(StudyModel.alone(fit).distribution(site.space));
    facts.putAll(
        Figures.map(
            "readings", fit.sample.size(),
            "mean-standard-error", Math.sqrt(fit.regression.levelVariance),
            "trend", fit.choice.trend,
            "model", fit.regression.structure.model(),
            "theta", Collections.unmodifiableMap(theta),
            "nugget", nugget.summary(),
            "likelihood-error", fit.approximation,
            "readings-for-choices", fit.choice.sample.size(),
            "trend-bic", Collections.unmodifiableMap(fit.choice.trends),
            "model-aic", Collections.unmodifiableMap(fit.choice.models),
            "distribution-aic", Collections.unmodifiableMap(ranking),
            "leave-one-out",
                Figures.map(
                    "error", check.error, "score", check.score, "coverage", check.coverage)));
    return facts;
  }

  private void addParameter(String property, String name, Estimate estimate) {
    Map<String, Object> facts = estimate.summary();
    add(
        "parameters",
        List.of(
            List.of(
                property,
                name,
                estimate.value(),
                facts.getOrDefault("low", ""),
                facts.getOrDefault("high", ""),
                estimate.status())));
  }

  @Override
  public String headline() {
    return Stream.concat(
            fits.stream()
                .map(
                    fit ->
                        fit.quantity.name()
                            + " is "
                            + fit.marginal.family
                            + ", with theta "
                            + FitWarnings.directions(site.space)
                                .mapToObj(
                                    direction ->
                                        (fit.theta[direction].isBounded()
                                                ? Figures.text(fit.theta[direction].value())
                                                    + " ("
                                                    + fit.theta[direction].interval()
                                                    + ")"
                                                : fit.theta[direction].interval())
                                            + " along "
                                            + FitWarnings.name(direction, site.space))
                                .collect(Collectors.joining(" and "))
                            + "."),
            constants.keySet().stream()
                .map(name -> name + " has too few differing readings to fit."))
        .collect(Collectors.joining(" "));
  }

  @Override
  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  @Override
  public Map<String, Object> summary() {
    return summary;
  }

  @Override
  public Map<String, List<List<Object>>> tables() {
    return Collections.unmodifiableMap(tables);
  }

  @Override
  public Map<String, String> documents() {
    return Map.of("study.yaml", study);
  }

  @Override
  public List<Path> inputs() {
    return List.copyOf(site.inputs);
  }

  @Override
  public String title() {
    return "Fit to site data";
  }

  @Override
  public List<Section> sections() {
    return fits.stream().limit(MOST_DRAWN).map(fit -> FitPlots.of(fit, tables)).toList();
  }
}
