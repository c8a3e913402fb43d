package org.aleator.mesh.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.mesh.table.Heading;
import org.aleator.mesh.table.Table;
import org.aleator.mesh.text.Tokens;

/** Reads a table whose rows lie at x, y and z, or at a depth below a surface. */
final class TableReader {
  private static final Pattern LABEL =
      Pattern.compile("(?i)|(.*[_ -])?(id|name)|borehole|sounding|cpt|hole|no\\.?");
  private static final List<String> POSITION = List.of("x", "y", "z", "depth", "surface");
  private static final Map<String, String> SPELLINGS =
      Map.of("easting", "x", "northing", "y", "elevation", "z");

  private final Path file;
  private final String lengthUnit;
  private final List<Sheet.Column> header = new ArrayList<>();
  private final List<Sheet.Row> rows = new ArrayList<>();

  /** For each of {@link #POSITION}: its column or -1, and its factor. */
  private final int[] where = {-1, -1, -1, -1, -1};

  private final double[] factors = new double[POSITION.size()];
  private final BitSet numeric = new BitSet();

  TableReader(Path file, String lengthUnit) {
    this.file = file;
    this.lengthUnit = lengthUnit;
  }

  Sheet read() {
    Table table = Table.read(file, names -> names.stream().anyMatch(name -> role(name) >= 0));
    try {
      readHeader(table);
    } catch (InputException e) {
      throw e.at(table.origin());
    }
    table.forEach(
        row ->
            readRow(IntStream.range(0, header.size()).mapToObj(row::plain).toList(), row.line()));
    int[] kept = valueColumns().toArray();
    return new Sheet(
        file,
        Arrays.stream(kept)
            .mapToObj(
                k -> {
                  Sheet.Column column = header.get(k);
                  return new Sheet.Column(
                      column.name(),
                      column.alias(),
                      column.unit(),
                      column.usual() && numeric.get(k));
                })
            .toList(),
        rows,
        isByDepth(),
        IntStream.of(0, 1, 2, 4).anyMatch(role -> where[role] >= 0 && factors[role] != 1),
        List.of());
  }

  private IntStream valueColumns() {
    return IntStream.range(0, header.size())
        .filter(k -> Arrays.stream(where).noneMatch(own -> own == k));
  }

  /** Stated coordinates win over a depth beside them. */
  private boolean isByDepth() {
    return where[3] >= 0 && where[2] < 0;
  }

  private static int role(String lower) {
    return POSITION.indexOf(SPELLINGS.getOrDefault(lower, lower));
  }

  private void readHeader(Table table) {
    List<String> names = table.headings().stream().map(Heading::name).toList();
    for (Heading heading : table.headings()) {
      String name = heading.name();
      String unit = heading.unit();
      // Beside a coordinate y, a column Y is a property.
      int role =
          !heading.key().equals(name) && names.contains(heading.key()) ? -1 : role(heading.key());
      if (role >= 0) {
        if (where[role] >= 0) {
          throw new InputException(
              "Two columns give '" + POSITION.get(role) + "'.", "Rename or remove one.");
        }
        where[role] = header.size();
        factors[role] = Units.factor(unit, lengthUnit);
      }
      header.add(new Sheet.Column(name, heading.text(), unit, !LABEL.matcher(name).matches()));
    }
    if (Arrays.stream(where).limit(4).allMatch(column -> column < 0)) {
      throw new InputException(
          "No header names a column x, y, z or depth.",
          "Start the table with a header such as x,y,cu.");
    }
  }

  private void readRow(List<String> cells, int line) {
    if (valueColumns().allMatch(k -> cells.get(k).isEmpty())) {
      return;
    }
    valueColumns()
        .filter(
            k -> !cells.get(k).isEmpty() && "+-.0123456789".indexOf(cells.get(k).charAt(0)) >= 0)
        .forEach(numeric::set);
    rows.add(
        new Sheet.Row(
            line,
            length(cells, 0),
            length(cells, 1),
            length(cells, isByDepth() ? 4 : 2),
            isByDepth() ? length(cells, 3) : 0,
            valueColumns().mapToObj(cells::get).toList()));
    if (rows.get(rows.size() - 1).depth() < 0) {
      throw new InputException(
          "The depth is negative.", "Count depths down from the surface, or call the column z.");
    }
  }

  private double length(List<String> cells, int role) {
    if (where[role] < 0) {
      return Double.NaN;
    }
    if (cells.get(where[role]).isEmpty()) {
      throw new InputException(
          "The row has no '" + POSITION.get(role) + "'.", "Give every row its position.");
    }
    return factors[role] * Tokens.number(cells.get(where[role]));
  }
}
