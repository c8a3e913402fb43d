package org.aleator.truss.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.mesh.table.Heading;
import org.aleator.mesh.table.Table;
import org.aleator.mesh.text.Names;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/** Reads the table of strains, from a file or from the test itself. */
final class StrainReader {
  private static final List<String> BAR_COLUMN = List.of("bar", "id", "element");
  private static final Map<String, Double> UNITS =
      Map.of(
          "(?i)[µμu](ε|e|strain|m/m)|micro-?strains?|1e-0?6|10\\^-6",
          1e-6,
          "mm/m|‰|1e-0?3",
          1e-3,
          "%",
          1e-2,
          "m/m|mm/mm|(?i)strain",
          1.0);

  private final Truss truss;
  private final List<LoadCase> cases;
  private final List<String> names;
  private final double unit;
  private final double[][] strains;
  private final boolean[] seen;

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
    Table table =
        Table.read(
            file,
            keys ->
                keys.stream().anyMatch(BAR_COLUMN::contains)
                    || (keys.get(0).isEmpty()
                        && keys.stream().anyMatch(key -> matches(key).length > 0)));
    int barColumn =
        Stream.concat(BAR_COLUMN.stream(), Stream.of(""))
            .mapToInt(table.keys()::indexOf)
            .filter(column -> column >= 0)
            .findFirst()
            .orElse(-1);
    if (!table.hasHeader() || table.keys().size() < 2 || barColumn < 0) {
      throw new InputException(
          table.origin(),
          "There is no header of 'bar' and load cases.",
          "Start the table with a row like bar," + names.get(0) + ", and give each bar a row.");
    }
    Map<Integer, Integer> columns = columns(table, barColumn);
    table.forEach(
        row -> {
          int bar = bar(row.id(barColumn));
          columns.forEach((loadCase, column) -> strains[loadCase][bar] = strain(row.plain(column)));
        });
    return new Readings(truss, cases, strains);
  }

  private double strain(String cell) {
    try {
      return cell.isEmpty() ? Double.NaN : unit * Tokens.number(cell);
    } catch (InputException e) {
      throw new InputException(
          e.problem(),
          "Write the reading without a unit, or leave the cell empty if there is none.");
    }
  }

  /** Returns each load case's column. Notes, and a row index before the bars, are left out. */
  private Map<Integer, Integer> columns(Table table, int barColumn) {
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      boolean whole = matches(heading.text()).length > 0;
      String name = whole ? heading.text() : heading.name();
      if (column == barColumn
          || (column == 0 && name.isEmpty())
          || (!table.hasNumbers(column) && matches(name).length == 0)) {
        continue;
      }
      if (columns.put(loadCase(name, table.origin()), column) != null) {
        throw new InputException(
            table.origin(),
            "A load case has two columns.",
            "Keep one, or list a repeated test as a load case of its own.");
      }
      UNITS.forEach(
          (spelling, stated) -> {
            if (heading.unit().matches(spelling) && Math.abs(stated / unit - 1) > 1e-9) {
              throw new InputException(
                  table.origin(),
                  "The column '"
                      + name
                      + "' is in "
                      + heading.unit()
                      + ", but the test takes a strain of 1 in the table as "
                      + Figures.text(unit)
                      + ".",
                  "Correct the 'unit' of 'strains'.");
            }
          });
    }
    return columns;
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
    int[] alike = matches(name);
    if (alike.length != 1) {
      throw Names.unknown("load case", name, origin, names);
    }
    return alike[0];
  }

  private int[] matches(String name) {
    // Tables that Aleator writes guard some names against spreadsheets.
    return names.contains(name)
        ? new int[] {names.indexOf(name)}
        : IntStream.range(0, names.size())
            .filter(
                k ->
                    Tokens.inertCell(names.get(k)).equalsIgnoreCase(name)
                        || names.get(k).equalsIgnoreCase(name))
            .toArray();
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
