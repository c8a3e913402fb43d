package org.aleator.field.sketch;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.mesh.plot.MeshMap;
import org.aleator.mesh.plot.Plot;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** A property's first realizations on the mesh, and its mean and deviation. */
final class PropertyMaps implements Check {
  private static final int FRAMES = 8;

  /** A conditioned field of up to this many rows shows its exact moments. */
  private static final int MOST_EXACT = 30_000;

  private final RandomField field;
  private final String property;
  private final List<double[]> readings;
  private final boolean exact;
  private final Map<String, double[]> frames = new LinkedHashMap<>();
  private final double[] means;
  private final double[] squares;
  private int count;

  PropertyMaps(RandomField field, String property, List<double[]> readings) {
    this.field = field;
    this.property = property;
    this.readings = readings;
    exact = !readings.isEmpty() && field.layout().rowCount() <= MOST_EXACT;
    means = new double[exact ? 0 : field.layout().rowCount()];
    squares = means.clone();
  }

  @Override
  public void accept(Realization realization) {
    if (frames.size() < (field.layout().rowCount() > 300_000 ? FRAMES / 2 : FRAMES)) {
      frames.put("realization " + realization.index(), realization.values(property));
    }
    DoubleBuffer values = realization.view(property);
    double share = 1.0 / ++count;
    for (int row = 0; row < means.length; row++) {
      double departure = values.get(row) - means[row];
      means[row] += departure * share;
      squares[row] += departure * (values.get(row) - means[row]);
    }
  }

  @Override
  public List<Plot> plots() {
    String dots =
        (readings.isEmpty() ? "" : " Dots mark the readings.")
            + (Arrays.stream(frames.values().iterator().next()).anyMatch(Double::isNaN)
                ? " Grey regions lack it."
                : "");
    List<Plot> plots =
        new ArrayList<>(
            List.of(
                new MeshMap(
                    "Realizations of " + property + "." + dots,
                    field.layout(),
                    property,
                    frames,
                    readings)));
    if (exact || count > 1) {
      String source =
          exact ? ", from the model." : ", from " + Figures.count(count, "realization") + ".";
      plots.add(
          new MeshMap(
              "The mean" + source,
              field.layout(),
              "mean of " + property,
              Map.of("mean", exact ? field.mean(property) : means),
              readings));
      plots.add(
          new MeshMap(
              "The standard deviation" + source,
              field.layout(),
              "standard deviation of " + property,
              Map.of(
                  "standard deviation",
                  exact
                      ? field.std(property)
                      : Rows.of(means.length, row -> Math.sqrt(squares[row] / (count - 1)))),
              readings));
    }
    return plots;
  }
}
