package org.aleator.field.generator;

import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.numerics.PanelFactor;

/** A generator whose matrix is a triangular factor in panels. */
record FactorGenerator(PanelFactor factor, Map<String, Object> summary) implements Generator {
  @Override
  public int normalCount() {
    return factor.columns();
  }

  @Override
  public void apply(double[][] normals, double[][] values) {
    factor.multiply(normals, values);
  }

  @Override
  public void applyTransposed(double[][] values, double[][] normals) {
    factor.multiplyTransposed(values, normals);
  }

  /** Returns each support's standard deviation. */
  static double[] deviations(Covariance target) {
    return IntStream.range(0, target.size())
        .mapToDouble(i -> Math.sqrt(target.between(i, i)))
        .toArray();
  }

  /** Returns the correlation of two supports; one without variance is correlated with nothing. */
  static double correlation(Covariance target, double[] deviations, int i, int j) {
    double scale = deviations[i] * deviations[j];
    return i == j ? 1 : scale > 0 ? target.between(i, j) / scale : 0;
  }

  /** Returns the position of each index in an order. */
  static int[] positions(int[] order) {
    int[] positions = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      positions[order[k]] = k;
    }
    return positions;
  }
}
