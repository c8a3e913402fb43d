package org.aleator.field;

import java.nio.DoubleBuffer;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Realization;

/** One realization's values, by property and row. The arrays are never handed out for writing. */
final class FieldRealization implements Realization {
  private final FieldFacts facts;
  private final long index;
  private final double[][] values;

  FieldRealization(FieldFacts facts, long index, double[][] values) {
    this.facts = facts;
    this.index = index;
    this.values = values;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public Layout layout() {
    return facts.layout();
  }

  @Override
  public double value(String property, long id) {
    Layout layout = facts.layout();
    int row = layout.row(id);
    double value = row < 0 ? Double.NaN : column(property)[row];
    if (!Double.isNaN(value)) {
      return value;
    }
    String place = (layout.atNodes() ? "node " : "element ") + id;
    throw row < 0
        ? new InputException(
            "No region of the study has " + place + ".",
            "Use an id of the mesh that lies in a region.")
        : new InputException(
            "Region '"
                + layout.region(row)
                + "' of "
                + place
                + " has no property '"
                + property
                + "'.",
            "Add it to that region.");
  }

  @Override
  public double[] values(String property) {
    return column(property).clone();
  }

  @Override
  public DoubleBuffer view(String property) {
    return DoubleBuffer.wrap(column(property)).asReadOnlyBuffer();
  }

  private double[] column(String property) {
    return values[facts.indexOf(property)];
  }
}
