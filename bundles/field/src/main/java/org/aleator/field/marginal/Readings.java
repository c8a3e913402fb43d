package org.aleator.field.marginal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.text.CsvRows;
import org.aleator.numerics.Figures;

/** A column of numbers in a CSV file. */
final class Readings {
  private static final int FEWEST = 10;

  private Readings() {}

  /**
   * Reads a distribution's {@code file} and {@code column} in ascending order. An empty cell is no
   * reading.
   */
  static double[] sorted(Settings settings, Study study, double lower, double upper) {
    Settings file = settings.get("file");
    List<String> header = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    Path path = study.resolve(file);
    CsvRows table;
    try {
      table = new CsvRows(path);
    } catch (InputException e) {
      throw e.at(file.origin());
    }
    table.forEach(
        (cells, line) -> {
          if (header.isEmpty() && !cells.get(0).matches("[-+.,\\deE]*\\d[-+.,\\deE]*")) {
            header.addAll(cells);
          } else {
            header.addAll(Collections.nCopies(header.isEmpty() ? cells.size() : 0, ""));
            rows.add(cells);
            lines.add(line);
          }
        });
    int column =
        header.size() == 1 && settings.find("column").isEmpty()
            ? 0
            : find(header, settings.get("column"));
    double[] values =
        IntStream.range(0, rows.size())
            .filter(row -> !rows.get(row).get(column).isEmpty())
            .mapToDouble(
                row -> {
                  try {
                    return table.number(rows.get(row).get(column));
                  } catch (InputException e) {
                    throw e.at(Origin.of(path, lines.get(row)));
                  }
                })
            .sorted()
            .toArray();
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

  private static int find(List<String> header, Settings name) {
    int[] matches =
        IntStream.range(0, header.size())
            .filter(k -> header.get(k).equalsIgnoreCase(name.text()))
            .toArray();
    return matches.length == 1 ? matches[0] : header.indexOf(name.choice(header));
  }
}
