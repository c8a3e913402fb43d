package org.aleator.field;

import java.util.Arrays;
import java.util.Locale;
import org.aleator.api.Mesh;
import org.apache.commons.numbers.gamma.Erf;

/** Closed forms for the covariance of averages over boxes, for models that factor by axis. */
public enum BoxCovariance {
  /** exp(-2|τ|/θ) along each axis. */
  SEPARABLE_EXPONENTIAL {
    @Override
    double correlation(double t) {
      return Math.exp(-2 * t);
    }

    @Override
    double twiceIntegrated(double t) {
      return (Math.expm1(-2 * t) + 2 * t) / 4;
    }
  },
  /** exp(-π(τ/θ)²) along each axis. */
  GAUSSIAN {
    @Override
    double correlation(double t) {
      return Math.exp(-Math.PI * t * t);
    }

    @Override
    double twiceIntegrated(double t) {
      return t * Erf.value(Math.sqrt(Math.PI) * t) / 2
          + Math.expm1(-Math.PI * t * t) / (2 * Math.PI);
    }
  };

  abstract double correlation(double t);

  abstract double twiceIntegrated(double t);

  /** Returns the content of a study's {@code correlation}. */
  public String settings(double... theta) {
    return "model: "
        + name().toLowerCase(Locale.ROOT).replace('_', '-')
        + ", theta: "
        + Arrays.toString(theta);
  }

  /** Returns the covariance of two elements, which are boxes or points. */
  public double between(Mesh mesh, int i, int j, double... theta) {
    double product = 1;
    for (int axis = 0; axis < theta.length; axis++) {
      double a = end(mesh, i, axis, false) / theta[axis];
      double b = end(mesh, i, axis, true) / theta[axis];
      double c = end(mesh, j, axis, false) / theta[axis];
      double d = end(mesh, j, axis, true) / theta[axis];
      product *=
          a == b
              ? correlation(Math.abs(a - c))
              : (area(d - a) + area(c - b) - area(c - a) - area(d - b)) / ((b - a) * (d - c));
    }
    return product;
  }

  private double area(double lag) {
    return twiceIntegrated(Math.abs(lag));
  }

  private static double end(Mesh mesh, int element, int axis, boolean far) {
    int opposite = new int[] {0, 1, 2, 6}[mesh.shape(element).dimension()];
    return mesh.coordinate(mesh.node(element, far ? opposite : 0), axis);
  }
}
