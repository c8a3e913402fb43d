package org.aleator.reliability.solver;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.mesh.table.Heading;
import org.aleator.mesh.table.Table;

/** Reads a solver's table {@code id,<properties>} of the response's derivatives. */
final class DerivativeTable {
  private final RandomField field;

  private final Map<String, double[]> derivatives = new LinkedHashMap<>();
  private final BitSet seen = new BitSet();

  private DerivativeTable(Path file, RandomField field) {
    this.field = field;
    Table table = Table.read(file, names -> names.contains("id"));
    try {
      header(table.headings().stream().map(Heading::text).toList());
    } catch (InputException e) {
      throw e.at(table.origin());
    }
    table.forEach(this::row);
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

  private void row(Table.Row cells) {
    int row = field.layout().row(cells.id(0));
    if (row < 0 || seen.get(row)) {
      throw new InputException(
          "The id "
              + cells.text(0)
              + " is "
              + (row < 0 ? "not in the realization." : "given twice."),
          "Give each of its ids once.");
    }
    seen.set(row);
    int column = 1;
    for (double[] byRow : derivatives.values()) {

      // The adjoint refuses NaN, except where the region lacks the property.
      byRow[row] = cells.isMissing(column) ? Double.NaN : cells.number(column);
      column++;
    }
  }
}
