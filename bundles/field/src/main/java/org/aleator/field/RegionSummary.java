package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.generator.GaussianField;
import org.aleator.field.generator.MethodChoice;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.numerics.Figures;

/** Collects a region's part of {@code summary.json}, and warns of the errors that are large. */
final class RegionSummary {
  private final RegionSpec spec;
  private final Places places;
  private final Support support;
  private final List<String> warnings;
  private final Map<String, Map<String, Object>> properties = new LinkedHashMap<>();
  private final List<Map<String, Object>> pairs = new ArrayList<>();
  private final List<Map<String, Object>> data = new ArrayList<>();
  private final List<GaussianField> fields = new ArrayList<>();

  RegionSummary(RegionSpec spec, Places places, Support support, List<String> warnings) {
    this.spec = spec;
    this.places = places;
    this.support = support;
    this.warnings = warnings;
    spec.properties().forEach(name -> properties.put(name, Map.of()));
    spec.constants().forEach((name, value) -> properties.put(name, Map.of("constant", value)));
  }

  void addPairs(List<Map<String, Object>> entries) {
    pairs.addAll(entries);
  }

  /** Adds the correlation that a cross-spectrum gives two Gaussian fields. */
  void addCoherent(Variable first, Variable second, double gaussian) {
    pairs.add(
        Figures.map(
            "properties",
            List.of(first.name(), second.name()),
            "gaussian",
            gaussian,
            "achieved",
            first.marginal().expansion().correlation(second.marginal().expansion(), gaussian)));
  }

  /** Adds what site data did to a group; each warning is the end of a sentence. */
  void addData(Map<String, Object> facts, List<String> endings) {
    data.add(facts);
    endings.forEach(ending -> warnings.add("In region '" + spec.name() + "', " + ending));
  }

  void addSensed(String property, Map<String, Object> facts) {
    properties.put(property, facts);
  }

  void addFields(List<GaussianField> prepared) {
    fields.addAll(prepared);
    prepared.stream()
        .flatMap(field -> field.warnings().stream())
        .distinct()
        .forEach(warning -> warnings.add("In region '" + spec.name() + "', " + warning));
    prepared.stream()
        .max(Comparator.comparingDouble(GaussianField::error))
        .filter(worst -> worst.error() > GaussianField.WARNS_ABOVE)
        .ifPresent(
            worst ->
                warnings.add(
                    "In region '"
                        + spec.name()
                        + "', covariances are off by up to "
                        + Figures.text(worst.error(), 2)
                        + " of the variance: "
                        + Figures.text(worst.generatorError(), 2)
                        + " from the "
                        + worst.method()
                        + " generator and "
                        + Figures.text(worst.quadratureError(), 2)
                        + " from integrating over elements. "
                        + (worst.generatorError() > worst.quadratureError()
                            ? "Try another method, or other options."
                            : "Smaller elements would lessen it.")));
  }

  void addVariable(
      Variable variable,
      Kernel achieved,
      double[] variances,
      double repair,
      double transformError) {
    Map<String, Object> entry = variable.marginal().summary();
    DoubleSummaryStatistics gamma = Arrays.stream(variances).summaryStatistics();
    double shortfall =
        new VarianceShortfall(variable.marginal(), achieved, places, support, variances).largest();
    Expansion expansion = variable.marginal().expansion();
    double trendEffect = variable.trendEffect();
    entry.putAll(
        Figures.map(
            "correlation",
            variable.correlation().description(),
            "variance-reduction",
            range(
                Arrays.stream(variances)
                    .map(v -> v < 1 ? expansion.correlation(expansion, v) : 1)
                    .summaryStatistics()),
            "gaussian-variance",
            range(gamma),
            "correlation-repair",
            repair,
            "trend-effect",
            trendEffect,
            "transform-error",
            transformError,
            "variance-shortfall",
            shortfall));
    properties.put(variable.name(), Collections.unmodifiableMap(entry));
    String label = variable.label();
    if (variable.correlation().description().get("spectrum-error") instanceof Double error) {
      warn(
          error > Limits.CORRELATION,
          "The correlation of "
              + label
              + " follows its spectrum only to "
              + Figures.text(error, 2)
              + ". Smooth the spectrum's peaks and edges.");
    }
    warn(
        repair > Limits.CORRELATION && variable.underlying().isEmpty(),
        "No field of this kind has the correlation asked of "
            + label
            + " together with its distribution and cross-correlations; it was repaired by up to "
            + Figures.text(repair, 2)
            + ".");
    warn(
        trendEffect > Limits.CORRELATION,
        "The correlation of "
            + label
            + " is corrected for its typical shape; where trends or a steep distribution depart"
            + " from that, it is off by up to "
            + Figures.text(trendEffect, 2)
            + ".");
    warn(
        transformError > Limits.TRANSFORM,
        "Values of "
            + label
            + " are off by up to "
            + Figures.text(transformError, 2)
            + " standard deviations, from tabulating its distribution or averaging its trend. Avoid"
            + " gaps in a distribution, and let element faces follow a jump in a trend.");
    warn(
        shortfall > Limits.VARIANCE,
        "Element averages of "
            + label
            + " have the right mean, but up to "
            + Figures.text(100 * shortfall, 2)
            + "% too little variance, as elements are large against theta and it is far from normal"
            + " or has a steep trend. Smaller elements would lessen it.");
    warn(
        gamma.getMax() < 1e-12,
        label
            + " averages out within every element, so it does not vary. Check theta and the nugget,"
            + " or use 'support: centroid'.");
    checkInput(variable);
  }

  /**
   * Adds how well a property's correlation goes with its distribution, after {@link #addVariable}.
   */
  void addTranslation(Variable variable, double repair, boolean repaired) {
    Map<String, Object> entry =
        new LinkedHashMap<>(properties.getOrDefault(variable.name(), Map.of()));
    String kind = variable.incompatibility(repaired);
    entry.put("incompatibility", kind);
    variable
        .underlying()
        .ifPresent(
            underlying -> {
              entry.put("translation", underlying.summary());
              warn(
                  underlying.error() > Limits.SPECTRUM || repair > Limits.SOLVED_CORRELATION,
                  "The spectrum of "
                      + variable.label()
                      + " is off by "
                      + Figures.text(100 * underlying.error(), 2)
                      + "%, and its correlation by up to "
                      + Figures.text(repair, 2)
                      + ". "
                      + (kind.equals("none") || !underlying.isBest()
                          ? (underlying.isBest()
                              ? "Try more 'waves', or weaken any cross-correlations."
                              : "Try the gradient solver.")
                          : "No field of this kind has them together with its distribution (an"
                              + " incompatibility of the "
                              + kind.replace('-', ' ')
                              + "); this is the nearest found."));
            });
    properties.put(variable.name(), Collections.unmodifiableMap(entry));
  }

  private void checkInput(Variable variable) {
    variable.marginal().missedMoments().ifPresent(warnings::add);
    String label = variable.label();
    warn(
        variable.marginal().looksLikePercent(),
        "The cov of " + label + " is 5 or more. It is a fraction: write 30% as 0.3.");
    double negative = variable.marginal().negativeShare();
    warn(
        negative > Limits.NEGATIVE_SHARE,
        label
            + " has no lower bound at 0, so up to "
            + Figures.text(100 * negative, 2)
            + "% of its point values are negative. If it must be positive, use lognormal or"
            + " truncated-normal.");
  }

  private static Map<String, Object> range(DoubleSummaryStatistics values) {
    return Figures.map("min", values.getMin(), "mean", values.getAverage(), "max", values.getMax());
  }

  private void warn(boolean needed, String sentence) {
    if (needed) {
      warnings.add(sentence);
    }
  }

  private Stream<String> methods() {
    return spec.isSensed()
        ? Stream.of(MethodChoice.SENSING)
        : fields.stream().map(GaussianField::method);
  }

  private DoubleStream errors() {
    return DoubleStream.concat(
        fields.stream().mapToDouble(GaussianField::error),
        data.stream()
            .mapToDouble(
                facts -> facts.get("covariance-error") instanceof Double error ? error : 0));
  }

  /** Returns the methods' names and the largest error of some regions. */
  static Map<String, Object> overview(List<RegionSummary> regions) {
    String methods =
        regions.stream()
            .flatMap(RegionSummary::methods)
            .distinct()
            .collect(Collectors.joining(", "));
    return Figures.map(
        "method",
        methods.isEmpty() ? "none" : methods,
        "covariance-error",
        regions.stream().flatMapToDouble(RegionSummary::errors).max().orElse(0));
  }

  /** The region's own θ and variance reduction are those of its first random property. */
  Map<String, Object> asMap() {
    Map<String, Object> map = new LinkedHashMap<>(Map.of("rows", places.count()));
    map.putAll(overview(List.of(this)));
    if (!spec.random().isEmpty()) {
      RegionSpec.Property first =
          Collections.min(
              spec.random(), Comparator.comparingInt(p -> spec.properties().indexOf(p.name())));
      map.put("theta", first.correlation().theta());
      map.put(
          "variance-reduction",
          properties
              .getOrDefault(first.name(), Map.of())
              .getOrDefault("variance-reduction", Map.of()));
    }
    map.put("properties", Collections.unmodifiableMap(properties));
    map.put("cross-correlation", List.copyOf(pairs));
    map.put("generators", fields.stream().map(GaussianField::summary).toList());
    if (!data.isEmpty()) {
      map.put("data", List.copyOf(data));
    }
    return Collections.unmodifiableMap(map);
  }
}
