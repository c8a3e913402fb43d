package org.aleator.truss.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
          int bar = bar(CsvRows.id(cells.get(0)));
          for (int c = 0; c < columns.length; c++) {
            try {
              strains[columns[c]][bar] =
                  cells.get(c + 1).isEmpty() ? Double.NaN : unit * rows.number(cells.get(c + 1));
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
    if (cells.size() < 2
        || !List.of("bar", "id", "element", "").contains(cells.get(0).toLowerCase(Locale.ROOT))) {
      throw new InputException(
          "The first row is not a header of 'bar' and load cases.",
          "Start the table with a row like bar," + names.get(0) + ", and give each bar a row.");
    }
    columns = cells.stream().skip(1).mapToInt(cell -> loadCase(cell, Origin.NONE)).toArray();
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
    // Tables that Aleator writes guard such names against spreadsheets.
    int index =
        names.contains(name)
            ? names.indexOf(name)
            : names.stream().map(Tokens::inertCell).toList().indexOf(name);
    if (index < 0) {
      throw Names.unknown("load case", name, origin, names);
    }
    return index;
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
