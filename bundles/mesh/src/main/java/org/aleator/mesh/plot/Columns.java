package org.aleator.mesh.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables of findings back, for drawing. */
public record Columns(List<Object> header, List<List<Object>> rows) {
  /** Wraps a table whose first row is its header. */
  public static Columns of(List<List<Object>> table) {
    return table.isEmpty()
        ? new Columns(List.of(), List.of())
        : new Columns(table.get(0), table.subList(1, table.size()));
  }

  /** Returns a column, with NaN for text. */
  public double[] numbers(String column) {
    int index = header.indexOf(column);
    return rows.stream()
        .mapToDouble(
            row -> row.get(index) instanceof Number number ? number.doubleValue() : Double.NaN)
        .toArray();
  }

  /** Splits the rows by the cells of some columns, in their order. */
  public Map<List<Object>, Columns> by(String... columns) {
    Map<List<Object>, Columns> parts = new LinkedHashMap<>();
    for (List<Object> row : rows) {
      parts
          .computeIfAbsent(
              Arrays.stream(columns).map(column -> row.get(header.indexOf(column))).toList(),
              key -> new Columns(header, new ArrayList<>()))
          .rows
          .add(row);
    }
    return parts;
  }
}
