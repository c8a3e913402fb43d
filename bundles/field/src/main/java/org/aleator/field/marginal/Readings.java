package org.aleator.field.marginal;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.table.Table;
import org.aleator.numerics.Figures;

/** A column of numbers in a table. */
final class Readings {
  private static final int FEWEST = 10;

  private Readings() {}

  /**
   * Reads a distribution's {@code file} and {@code column} in ascending order. An empty cell is no
   * reading.
   */
  static double[] sorted(Settings settings, Study study, double lower, double upper) {
    Settings file = settings.get("file");
    Optional<String> wanted =
        settings.find("column").map(name -> name.text().toLowerCase(Locale.ROOT));
    Table table;
    try {
      table = Table.read(study.resolve(file), names -> wanted.filter(names::contains).isPresent());
    } catch (InputException e) {
      throw e.at(file.origin());
    }
    int[] numeric = IntStream.range(0, table.headings().size()).filter(table::hasNumbers).toArray();
    int column =
        numeric.length == 1 && wanted.isEmpty() ? numeric[0] : table.column(settings.get("column"));
    DoubleStream.Builder read = DoubleStream.builder();
    table.forEach(
        row -> {
          if (!row.isMissing(column)) {
            read.add(row.number(column));
          }
        });
    double[] values = read.build().sorted().toArray();
    if (values.length < FEWEST || values[0] == values[values.length - 1]) {
      throw file.error(
          "The file has fewer than " + FEWEST + " readings, or they are all equal.",
          "Give more, or use a named distribution.");
    }
    if (values[0] < lower || values[values.length - 1] > upper) {
      throw settings.error(
          "The readings run from "
              + Figures.text(values[0])
              + " to "
              + Figures.text(values[values.length - 1])
              + ", beyond the bounds.",
          "Widen 'lower' and 'upper'.");
    }
    return values;
  }
}
