package org.aleator.field.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/** The functions whose unknown weights add to the Gaussian means of the measured variables. */
final class Drift {
  /** What the readings say about a mean. */
  enum Kind {
    KNOWN,
    UNKNOWN,
    LINEAR
  }

  /**
   * Along a direction with less spread, as a share of the mesh, a slope would be pure
   * extrapolation.
   */
  private static final double LEAST_SPREAD = 0.01;

  private record Term(int variable, ToDoubleFunction<double[]> function) {}

  private final List<Term> terms = new ArrayList<>();

  /** The variables whose readings leave the slope open in some direction. */
  final List<String> flat = new ArrayList<>();

  Drift(Observations observations, Space space) {
    Kind kind = observations.source.mean();
    for (int p = 0; p < observations.names.size() && kind != Kind.KNOWN; p++) {
      List<double[]> points =
          Arrays.stream(observations.of(p))
              .mapToObj(d -> observations.data.get(d).reading().position())
              .toList();
      if (!points.isEmpty()) {
        terms.add(new Term(p, point -> 1));
        if (kind == Kind.LINEAR && addSlopes(p, points, space) < space.dimension()) {
          flat.add(observations.names.get(p));
        }
      }
    }
  }

  /**
   * Adds a slope along each principal direction in which the points spread, and returns their
   * number.
   */
  private int addSlopes(int variable, List<double[]> points, Space space) {
    int[] axes = space.axes();
    double[] centre =
        Rows.of(
            3, axis -> points.stream().mapToDouble(point -> point[axis]).average().orElseThrow());
    double[] extents =
        Rows.of(
            3, axis -> space.high(axis) > space.low(axis) ? space.high(axis) - space.low(axis) : 1);
    UnaryOperator<double[]> scaled =
        point -> Rows.of(axes.length, k -> (point[axes[k]] - centre[axes[k]]) / extents[axes[k]]);
    double[][] spread = new double[axes.length][axes.length];
    points.stream()
        .map(scaled)
        .forEach(
            point -> {
              for (int k = 0; k < axes.length; k++) {
                Rows.add(spread[k], axes.length, point[k] / points.size(), point);
              }
            });
    int before = terms.size();
    for (Eigenpair pair : Matrices.eigenpairs(spread)) {
      if (pair.value > LEAST_SPREAD * LEAST_SPREAD) {
        terms.add(
            new Term(
                variable,
                point ->
                    Rows.dot(scaled.apply(point), pair.vector, axes.length)
                        / Math.sqrt(pair.value)));
      }
    }
    return terms.size() - before;
  }

  int size() {
    return terms.size();
  }

  /** Returns each function for a variable at a point. */
  double[] at(int variable, double[] point) {
    return Rows.of(
        size(),
        j -> terms.get(j).variable == variable ? terms.get(j).function.applyAsDouble(point) : 0);
  }
}
