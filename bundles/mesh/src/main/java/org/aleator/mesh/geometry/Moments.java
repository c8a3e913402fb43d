package org.aleator.mesh.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Shape;

/** An element's size, centroid and spread, and whether its shape is sound. For one thread. */
public final class Moments {
  private static final double FLAT = 1e-12;

  private final Element element;
  private final double[] first = new double[3];
  private final double[] second = new double[9];
  private final double[] orientation = new double[3];
  private double size;
  private boolean tangled;
  private boolean integrated;

  /** Measures an element. */
  public Moments(Element element) {
    this.element = element;
    if (element.distortion() > 0) {
      integrate();
      return;
    }
    Arrays.setAll(first, element::cornerMean);
    size =
        element.shape().dimension() == 0
            ? 0
            : element.at(new double[3], new double[12]) * element.cell().volume();
  }

  /** An affine element needs this for its spread alone. */
  private void integrate() {
    Shape shape = element.shape();
    boolean affine = element.distortion() == 0;
    boolean polynomial = shape.dimension() == 3 && shape.nodeCount() == shape.cornerCount();
    double exact = size;
    size = 0;
    element.integrate(affine || polynomial ? 3 : shape.dimension() == 3 ? 5 : 6, this::add);
    double total = size > 0 ? size : 1;
    for (int a = 0; a < 3; a++) {
      first[a] = affine || size == 0 ? element.cornerMean(a) : first[a] / total;
    }
    for (int k = 0; k < 9; k++) {
      second[k] = second[k] / total - first[k / 3] * first[k % 3];
    }
    size = affine ? exact : size;
    integrated = true;
  }

  private void add(double[] at, double weight) {
    if (element.distortion() > 0) {
      double agreement = 0;
      for (int a = 0; a < 3; a++) {
        double component = element.oriented(at, a);
        agreement += orientation[a] * component;
        orientation[a] += weight * component;
      }
      tangled |= agreement < 0;
    }
    size += weight;
    for (int a = 0; a < 3; a++) {
      first[a] += weight * at[a];
      for (int b = 0; b < 3; b++) {
        second[3 * a + b] += weight * at[a] * at[b];
      }
    }
  }

  /** Returns the length, area or volume; 0 for a point. */
  public double size() {
    return size;
  }

  /** Returns a coordinate of the centroid. */
  public double centroid(int axis) {
    return element.origin(axis) + first[axis];
  }

  /** Returns a coordinate of the centroid relative to the element's first node. */
  public double offset(int axis) {
    return first[axis];
  }

  /** Returns the covariance of two coordinates of a point drawn evenly from the element. */
  public double spread(int a, int b) {
    if (!integrated) {
      integrate();
    }
    return second[3 * a + b];
  }

  /** Returns why no average can be taken over the element, as a phrase that follows its name. */
  public Optional<String> defect() {
    int dimension = element.shape().dimension();
    if (dimension > 0 && size <= FLAT * Math.pow(element.extent(), dimension)) {
      return Optional.of("has no " + sizeName(dimension));
    }
    return tangled ? Optional.of("is tangled: its Jacobian changes sign") : Optional.empty();
  }

  /** Returns "length", "area" or "volume" for a dimension from 1 to 3. */
  public static String sizeName(int dimension) {
    return List.of("length", "area", "volume").get(dimension - 1);
  }
}
