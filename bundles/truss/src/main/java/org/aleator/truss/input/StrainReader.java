package org.aleator.truss.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.mesh.text.CsvRows;
import org.aleator.mesh.text.Names;
import org.aleator.mesh.text.Tokens;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/** Reads the table of strains, from a CSV file or from the test itself. */
final class StrainReader {
  private final Truss truss;
  private final List<LoadCase> cases;
  private final List<String> names;
  private final double unit;
  private final double[][] strains;
  private final boolean[] seen;
  private int[] columns = new int[0];
  private int barColumn;

  StrainReader(Truss truss, List<LoadCase> cases, double unit) {
    this.truss = truss;
    this.cases = cases;
    this.unit = unit;
    names = cases.stream().map(LoadCase::name).toList();
    strains = new double[cases.size()][truss.barCount()];
    Arrays.stream(strains).forEach(row -> Arrays.fill(row, Double.NaN));
    seen = new boolean[truss.barCount()];
  }

  Readings fromFile(Path file) {
    CsvRows rows = new CsvRows(file);
    rows.forEach(
        (cells, line) -> {
          if (columns.length == 0) {
            readHeader(cells);
            return;
          }
          int bar = bar(CsvRows.id(cells.get(barColumn)));
          for (int c = 0; c < columns.length; c++) {
            String cell = cells.get(c < barColumn ? c : c + 1);
            try {
              strains[columns[c]][bar] = cell.isEmpty() ? Double.NaN : unit * rows.number(cell);
            } catch (InputException e) {
              throw new InputException(
                  e.problem(),
                  "Write the reading without a unit, or leave the cell empty if there is none.");
            }
          }
        });
    return new Readings(truss, cases, strains);
  }

  private void readHeader(List<String> cells) {
    barColumn =
        IntStream.range(0, cells.size())
            .filter(
                c ->
                    List.of("bar", "id", "element", "")
                        .contains(cells.get(c).toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(-1);
    if (cells.size() < 2 || barColumn < 0) {
      throw new InputException(
          "The first row is not a header of 'bar' and load cases.",
          "Start the table with a row like bar," + names.get(0) + ", and give each bar a row.");
    }
    columns =
        IntStream.range(0, cells.size())
            .filter(c -> c != barColumn)
            .map(c -> loadCase(cells.get(c), Origin.NONE))
            .toArray();
    if (Arrays.stream(columns).distinct().count() < columns.length) {
      throw new InputException(
          "A load case has two columns.",
          "Keep one, or list a repeated test as a load case of its own.");
    }
  }

  Readings fromValues(Settings values) {
    for (String key : values.keys()) {
      Settings row = values.get(key);
      try {
        int bar = bar(TrussReader.barId(key, row));
        row.keys()
            .forEach(
                name -> strains[loadCase(name, row.origin())][bar] = unit * row.get(name).number());
      } catch (InputException e) {
        throw e.at(row.origin());
      }
    }
    return new Readings(truss, cases, strains);
  }

  private int loadCase(String name, Origin origin) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    // Tables that Aleator writes guard some names against spreadsheets.
    int[] alike =
        IntStream.range(0, names.size())
            .filter(k -> Tokens.inertCell(names.get(k)).equalsIgnoreCase(name))
            .toArray();
    if (alike.length != 1) {
      throw Names.unknown("load case", name, origin, names);
    }
    return alike[0];
  }

  private int bar(long id) {
    int bar = truss.index(id);
    if (seen[bar]) {
      throw new InputException(
          "Bar " + id + " has two rows.", "Keep one; average two gauges on a bar first.");
    }
    seen[bar] = true;
    return bar;
  }
}
