package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.mesh.text.Tokens;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;

/** Writes the fitted study and the table of readings that it is conditioned on. */
final class StudyText {
  static final String READINGS = "site-readings";

  /** The study is thinned to so many readings, which are kriged in seconds. */
  private static final int MOST_READINGS = 5000;

  private final StringBuilder text =
      new StringBuilder(
          "# Written by 'aleator fit', which may replace this file while this line stands.\n");

  StudyText(
      Site site,
      List<StudyModel> models,
      Map<String, Double> constants,
      CrossFit cross,
      List<String> warnings) {
    line(0, "version", 1);
    if (site.boxed) {
      text.append("# A box around the readings. Fit again with --mesh to use your own.\n");
    }
    site.ground.forEach((key, value) -> line(0, key, value));
    line(0, "seed", TopLevel.seed(site.settings));
    line(0, "realizations", 100);
    text.append("regions:\n  all:\n    properties:\n");
    constants.forEach((name, value) -> line(3, Tokens.yamlText(name), value));
    for (StudyModel model : models) {
      PropertyFit fit = model.fit;
      text.append("      ").append(Tokens.yamlText(fit.quantity.name())).append(":\n");
      model.distribution(site.space).forEach((key, value) -> line(4, key, value));
      text.append("        # 95% intervals of theta: ")
          .append(
              FitWarnings.directions(site.space)
                  .mapToObj(
                      direction ->
                          FitWarnings.name(direction, site.space)
                              + " "
                              + fit.theta[direction].interval())
                  .collect(Collectors.joining("; ")))
          .append(model.isShared() ? ". Correlated properties share one.\n" : ".\n");
      line(4, "correlation", model.correlation(site.space));
    }
    if (!cross.pairs.isEmpty()) {
      line(2, "cross-correlation", cross.pairs);
    }
    if (!models.isEmpty()) {
      data(models.stream().map(model -> model.fit.quantity).toList(), site, warnings);
    }
  }

  private void data(List<Quantity> quantities, Site site, List<String> warnings) {
    text.append("    data:\n");
    line(3, "file", READINGS + ".csv");
    line(3, "mean", "unknown");
    Map<String, Object> errors = new LinkedHashMap<>();
    quantities.stream()
        .filter(each -> each.error() > 0)
        .forEach(
            each -> errors.put(each.name(), Map.of(each.relative() ? "cov" : "std", each.error())));
    if (!errors.isEmpty()) {
      line(3, "error", errors);
    }
    DoubleToIntFunction count =
        spacing ->
            Quantity.thinned(quantities, spacing).stream()
                .mapToInt(each -> each.readings().size())
                .sum();
    if (count.applyAsInt(0) > MOST_READINGS) {
      double spacing =
          DoubleStream.iterate(1e-5 * site.space.extent(), last -> 1.3 * last)
              .map(each -> Double.parseDouble(Figures.text(each, 2)))
              .filter(each -> count.applyAsInt(each) <= MOST_READINGS)
              .findFirst()
              .orElseThrow();
      line(3, "spacing", spacing);
      warnings.add(
          "The fit uses all "
              + count.applyAsInt(0)
              + " readings; the study is conditioned on "
              + count.applyAsInt(spacing)
              + " of them, at least "
              + Figures.text(spacing)
              + " apart. Change its 'spacing' for more.");
    }
  }

  private void line(int depth, String key, Object value) {
    text.append("  ".repeat(depth))
        .append(key)
        .append(": ")
        .append(flow(value, key.equals("grid") ? 12 : 6))
        .append('\n');
  }

  private static String flow(Object value, int digits) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(
              entry ->
                  Tokens.yamlText(entry.getKey().toString())
                      + ": "
                      + flow(entry.getValue(), entry.getKey().equals("origin") ? 12 : digits))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> flow(item, digits))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Double number
        ? Figures.text(number, digits)
        : value instanceof String word ? Tokens.yamlText(word) : value.toString();
  }

  String text() {
    return text.toString();
  }

  /** Returns a row for each place, and another for each repeated reading there. */
  static List<List<Object>> readings(Site site, List<PropertyFit> fits) {
    int axes = site.boxed ? site.space.dimension() : 3;
    Map<List<Double>, List<List<Object>>> bySpot = new LinkedHashMap<>();
    for (int p = 0; p < fits.size(); p++) {
      int column = axes + p;
      for (Reading reading : fits.get(p).quantity.readings()) {
        List<List<Object>> rows = bySpot.computeIfAbsent(reading.spot(), spot -> new ArrayList<>());
        if (rows.stream().noneMatch(row -> row.get(column).equals(""))) {
          rows.add(new ArrayList<>(reading.spot().subList(0, axes)));
          rows.get(rows.size() - 1).addAll(Collections.nCopies(fits.size(), ""));
        }
        rows.stream()
            .filter(row -> row.get(column).equals(""))
            .findFirst()
            .orElseThrow()
            .set(column, reading.value());
      }
    }
    List<Object> header =
        Stream.<Object>concat(
                IntStream.range(0, axes).mapToObj(Space::axisName),
                fits.stream().map(fit -> fit.quantity.name()))
            .toList();
    return Stream.concat(
            Stream.of(header), bySpot.values().stream().flatMap(List::stream).map(List::copyOf))
        .toList();
  }
}
