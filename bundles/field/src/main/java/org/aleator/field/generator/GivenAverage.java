package org.aleator.field.generator;

import java.util.Arrays;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Conditions a field on its mean over a region, x + c·(level - wᵀx)/(wᵀc) with c = A·Aᵀ·w. */
public final class GivenAverage {
  private final double[] weights;
  private final double[] response;
  private final double level;

  /** Prepares the condition for supports of some sizes. */
  public GivenAverage(Generator generator, double[] sizes, double level, Settings where) {
    this.level = level;
    double total = Arrays.stream(sizes).sum();
    weights = Rows.of(sizes.length, i -> sizes[i] / total);
    double[][] normals = new double[1][generator.normalCount()];
    double[][] column = new double[1][sizes.length];
    generator.applyTransposed(new double[][] {weights}, normals);
    generator.apply(normals, column);
    double variance = Rows.squares(normals[0]);
    if (!(variance > 0) || Math.abs(level) > 8 * Math.sqrt(variance)) {
      throw where.error(
          "The average of the Gaussian field has the standard deviation "
              + Figures.text(Math.sqrt(variance))
              + ", so it cannot be "
              + Figures.text(level)
              + ".",
          "Give it in standard deviations from the mean, such as 0 or -0.2, not in the property's"
              + " unit.");
    }
    response = Rows.of(sizes.length, i -> column[0][i] / variance);
  }

  void apply(double[] values) {
    Rows.add(values, values.length, level - Rows.dot(weights, values, values.length), response);
  }

  void applyTransposed(double[] values) {
    Rows.add(values, values.length, -Rows.dot(response, values, values.length), weights);
  }
}
