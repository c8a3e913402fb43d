package org.aleator.mesh.table;

import java.util.List;
import java.util.stream.Stream;

/** A row of a file that is not blank. Its cells are stripped of spaces. */
record Line(int number, List<String> cells, boolean commented) {
  /** Returns the number of cells up to the last that is filled. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  Stream<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numerals::isNumber);
  }
}
