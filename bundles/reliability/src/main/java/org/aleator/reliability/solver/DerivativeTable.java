package org.aleator.reliability.solver;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.mesh.text.CsvRows;

/** Reads a solver's table {@code id,<properties>} of the response's derivatives. */
final class DerivativeTable {
  private final RandomField field;
  private final CsvRows table;
  private final Map<String, double[]> derivatives = new LinkedHashMap<>();
  private final BitSet seen = new BitSet();

  private DerivativeTable(Path file, RandomField field) {
    this.field = field;
    table = new CsvRows(file);
    table.forEach(
        (cells, line) -> {
          if (derivatives.isEmpty()) {
            header(cells);
          } else {
            row(cells);
          }
        });
  }

  static Map<String, double[]> read(Path file, RandomField field) {
    DerivativeTable read = new DerivativeTable(file, field);
    int missing = read.seen.nextClearBit(0);
    if (missing < field.layout().rowCount()) {
      throw new InputException(
          "There is no row for id " + field.layout().id(missing) + ".",
          "Give every id of the realization.");
    }
    return read.derivatives;
  }

  private void header(List<String> cells) {
    cells.stream()
        .skip(1)
        .forEach(
            name ->
                derivatives.put(
                    Settings.of(name).choice(field.properties()),
                    new double[field.layout().rowCount()]));
    if (!cells.get(0).equals("id")
        || derivatives.isEmpty()
        || derivatives.size() != cells.size() - 1) {
      throw new InputException(
          "The header is not 'id' and some properties.",
          "Write it like 'id," + field.properties().get(0) + "'.");
    }
  }

  private void row(List<String> cells) {
    int row = field.layout().row(CsvRows.id(cells.get(0)));
    if (row < 0 || seen.get(row)) {
      throw new InputException(
          "The id "
              + cells.get(0)
              + " is "
              + (row < 0 ? "not in the realization." : "given twice."),
          "Give each of its ids once.");
    }
    seen.set(row);
    int column = 1;
    for (double[] byRow : derivatives.values()) {
      String cell = cells.get(column++);
      // The adjoint refuses NaN, except where the region lacks the property.
      byRow[row] = cell.isEmpty() ? Double.NaN : table.number(cell);
    }
  }
}
