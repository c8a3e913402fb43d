package org.aleator.mesh.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Takes one property's readings from the files, in one unit. */
final class Selection {
  /** What instruments write for a missing value. */
  private static final Pattern SENTINEL = Pattern.compile("-?9999+(\\.0*)?|-999(\\.0*|\\.25)?");

  final String property;
  final Settings column;
  private final Settings options;
  private final double factor;
  private final double[] voids;
  private final double error;
  private final boolean relative;
  private final List<Reading> readings = new ArrayList<>();
  private final Map<List<Double>, List<Reading>> bySpot = new HashMap<>();
  private final List<String> warnings;
  private String unit;
  private boolean suspected;
  boolean found;
  int merged;

  Selection(String property, Settings data, List<String> warnings) {
    this.property = property;
    this.warnings = warnings;
    Settings given =
        data.find("columns")
            .flatMap(columns -> columns.find(property))
            .orElse(Settings.of(property, data.origin()));
    options = given.isMapping() ? given : Settings.of(Map.of("name", given));
    options.allowKeys(List.of("name", "unit", "factor", "void"));
    column = options.find("name").orElse(Settings.of(property, given.origin()));
    unit = options.find("unit").map(Settings::text).orElse("");
    factor = options.find("factor").map(Settings::positive).orElse(1.0);
    voids =
        Stream.of(data, options)
            .flatMap(owner -> owner.find("void").stream())
            .flatMapToDouble(value -> Arrays.stream(value.numbers()))
            .toArray();
    Optional<Settings> stated = data.find("error").flatMap(errors -> errors.find(property));
    stated
        .filter(Settings::isMapping)
        .ifPresent(
            mapping -> mapping.allowKeys(List.of(mapping.find("cov").isPresent() ? "cov" : "std")));
    relative =
        stated.filter(value -> value.isMapping() && value.find("cov").isPresent()).isPresent();
    error =
        stated
            .map(value -> value.isMapping() ? value.get(relative ? "cov" : "std") : value)
            .map(Settings::number)
            .orElse(0.0);
    if (error < 0 || (relative && error > 1)) {
      throw stated
          .orElseThrow()
          .error(
              "A measurement error cannot be " + Figures.text(error) + ".",
              "Give a standard deviation, or {cov: 0.1} for 10% of the reading.");
    }
  }

  /** Adds a file's readings; {@code placing} gives nothing for a row that is left out. */
  void add(Sheet sheet, Function<Sheet.Row, Optional<double[]>> placing) {
    int index = sheet.column(column.text());
    if (index < 0) {
      return;
    }
    found = true;
    String own = sheet.columns().get(index).unit();
    if (own.isEmpty() && options.find("unit").isPresent()) {
      warnings.add(
          "'"
              + sheet.file()
              + "' states no unit for '"
              + column.text()
              + "'; its numbers are taken as "
              + unit
              + ".");
    }
    unit = unit.isEmpty() ? own : unit;
    int line = 0;
    try {
      double scale = factor * Units.factor(own, unit);
      for (Sheet.Row row : sheet.rows()) {
        line = row.line();
        String cell = row.cells().get(index);
        if (!cell.isEmpty()
            && Arrays.stream(voids).noneMatch(value -> value == Tokens.number(cell))) {
          Origin origin = Origin.of(sheet.file(), line);
          placing
              .apply(row)
              .ifPresent(
                  at ->
                      add(
                          new Reading(at[0], at[1], at[2], scale * Tokens.number(cell), origin),
                          cell));
        }
      }
    } catch (InputException e) {
      throw e.at(Origin.of(sheet.file(), line));
    }
  }

  private void add(Reading reading, String cell) {
    if (Math.abs(reading.value()) > 1e100
        || Arrays.stream(reading.position()).anyMatch(value -> Math.abs(value) > 1e100)) {
      throw new InputException(
          "A number here is too large to compute with.", "Correct it, or list it under 'void'.");
    }
    if (!suspected && SENTINEL.matcher(cell).matches()) {
      suspected = true;
      warnings.add(
          reading.origin()
              + ": "
              + cell
              + " is taken as a reading of '"
              + property
              + "'. If it stands for a missing one, add 'void: "
              + cell
              + "' to 'data'.");
    }
    List<Reading> earlier = bySpot.computeIfAbsent(reading.spot(), spot -> new ArrayList<>(1));
    if (earlier.stream()
        .anyMatch(
            each -> Math.abs(each.value() - reading.value()) <= 1e-12 * Math.abs(each.value()))) {
      merged++;
      return;
    }
    if (!earlier.isEmpty() && error == 0) {
      Reading first = earlier.get(0);
      throw new InputException(
          "'"
              + property
              + "' is "
              + Figures.text(reading.value(), 12)
              + " on line "
              + reading.origin().line()
              + ", but "
              + Figures.text(first.value(), 12)
              + " at the same place on line "
              + first.origin().line()
              + " ("
              + first.origin()
              + ").",
          "Remove one, or for kriging give the measurement 'error' of '"
              + property
              + "' under 'data'.");
    }
    earlier.add(reading);
    readings.add(reading);
  }

  Quantity quantity() {
    return new Quantity(property, factor == 1 ? unit : "", List.copyOf(readings), error, relative);
  }
}
