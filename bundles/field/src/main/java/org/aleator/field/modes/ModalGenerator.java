package org.aleator.field.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Generator;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** x = Σ √λ·φ·z, with the variance that the cut loses left out, added as noise, or scaled in. */
public final class ModalGenerator implements Generator {
  private static final double NOTABLE_LOSS = 0.015;

  private final double[] values;
  private final double[][] shapes;
  private final String restore;
  private final double[] scales;
  private final double[] noise;
  private final double explained;
  private final double largestLoss;

  ModalGenerator(JointCovariance target, List<Eigenpair> modes, String restore) {
    this.restore = restore;
    values = modes.stream().mapToDouble(mode -> mode.value).toArray();
    shapes = modes.stream().map(mode -> mode.vector).toArray(double[][]::new);
    int size = target.size();
    double[] wanted = Rows.of(size, i -> target.between(i, i));
    double[] kept = new double[size];
    modes.forEach(mode -> Rows.add(kept, size, mode.value, Rows.product(mode.vector, mode.vector)));
    double[] weights = Eigenproblem.weights(target);
    double total = Rows.dot(weights, wanted, size);
    explained = total > 0 ? Rows.dot(weights, kept, size) / total : 1;
    largestLoss =
        IntStream.range(0, size)
            .filter(i -> wanted[i] > 0)
            .mapToDouble(i -> Math.max(0, 1 - kept[i] / wanted[i]))
            .max()
            .orElse(0);
    scales =
        Rows.of(
            size, i -> restore.equals("scale") && kept[i] > 0 ? Math.sqrt(wanted[i] / kept[i]) : 1);
    noise =
        Rows.of(
            restore.equals("noise") ? size : 0, i -> Math.sqrt(Math.max(0, wanted[i] - kept[i])));
  }

  /** Returns the number of modes. */
  public int count() {
    return values.length;
  }

  /** Returns a mode's λ. */
  public double eigenvalue(int mode) {
    return values[mode];
  }

  /** Returns an entry of a mode's φ. */
  public double shape(int mode, int entry) {
    return shapes[mode][entry];
  }

  @Override
  public int normalCount() {
    return values.length + noise.length;
  }

  @Override
  public void apply(double[][] normals, double[][] fields) {
    for (int b = 0; b < normals.length; b++) {
      double[] z = normals[b];
      double[] field = fields[b];
      Arrays.fill(field, 0);
      Rows.addCombination(
          field, field.length, Rows.of(values.length, k -> Math.sqrt(values[k]) * z[k]), shapes);
      Arrays.setAll(
          field,
          i -> scales[i] * field[i] + (noise.length > 0 ? noise[i] * z[values.length + i] : 0));
    }
  }

  @Override
  public void applyTransposed(double[][] fields, double[][] normals) {
    for (int b = 0; b < fields.length; b++) {
      double[] field = fields[b];
      double[] scaled = Rows.product(field, scales);
      Arrays.setAll(
          normals[b],
          k ->
              k < values.length
                  ? Math.sqrt(values[k]) * Rows.dot(shapes[k], scaled, scaled.length)
                  : noise[k - values.length] * field[k - values.length]);
    }
  }

  /** Returns what a user must know, in sentences. */
  public List<String> warnings() {
    return restore.equals("none") && largestLoss > NOTABLE_LOSS
        ? List.of(
            Figures.count(count(), "mode")
                + " hold "
                + Figures.text(100 * explained)
                + "% of the variance, and one row loses "
                + Figures.text(100 * largestLoss, 2)
                + "%, which also shifts the mean of a skewed property. Keep more modes, or set"
                + " 'restore'.")
        : List.of();
  }

  @Override
  public Map<String, Object> summary() {
    return Figures.map(
        "modes",
        count(),
        "first-eigenvalue",
        values[0],
        "explained-variance",
        explained,
        "largest-variance-loss",
        largestLoss,
        "restore",
        restore);
  }
}
