package org.aleator.field.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Hartley;

/**
 * Circulant embedding. The grid is padded to a torus, whose covariance the Hartley transform H
 * diagonalises: x = H·√(λ/M)·z. The torus grows until its negative λ are negligible.
 */
final class CirculantMethod implements GeneratorMethod {
  /** The share of the variance that dropping the negative eigenvalues may add. */
  private static final double TOLERANCE = 1e-3;

  private static final double NEGLIGIBLE_CORRELATION = 1e-5;
  private static final double ALWAYS_ALLOWED_POINTS = 1 << 22;
  private static final double MOST_POINTS = 1 << 28;

  @Override
  public String name() {
    return "circulant";
  }

  @Override
  public List<String> keys() {
    return List.of("padding");
  }

  @Override
  public Generator prepare(Covariance target, Settings options, Parallel parallel) {
    Covariance.Lattice lattice =
        target
            .lattice()
            .orElseThrow(
                () ->
                    options.error(
                        "The circulant method needs equal rectangular cells, or evenly spaced"
                            + " points, along x, y and z.",
                        "Use 'method: auto' on this mesh."));
    int[] points = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      int cells = lattice.cells(axis);
      int reach = lattice.reach(axis, NEGLIGIBLE_CORRELATION);
      points[axis] = Hartley.fastSize(Math.min(2 * cells - 1, Math.max(cells, reach) + reach));
    }
    if (product(points) > MOST_POINTS) {
      throw options.error(
          "The grid is too large for the circulant method.", "Use 'method: vecchia'.");
    }
    double least = product(points);
    double allowed =
        options
            .find("padding")
            .map(value -> value.positive() * least)
            .orElse(Math.max(ALWAYS_ALLOWED_POINTS, 4 * least));
    Torus best = new Torus(target.size(), lattice, points, parallel);
    while (best.clipped > TOLERANCE) {
      int[] larger = padded(points, lattice);
      if (Arrays.equals(larger, points) || product(larger) > Math.min(allowed, MOST_POINTS)) {
        break;
      }
      points = larger;
      Torus torus = new Torus(target.size(), lattice, points, parallel);
      best = torus.clipped < best.clipped ? torus : best;
    }
    return best;
  }

  /** Pads the axes along which the torus cuts the correlation off soonest. */
  private static int[] padded(int[] points, Covariance.Lattice lattice) {
    double[] covered = new double[3];
    Arrays.setAll(
        covered, axis -> points[axis] / (2.0 * lattice.reach(axis, NEGLIGIBLE_CORRELATION) + 1));
    double least = Arrays.stream(covered).min().orElseThrow();
    int[] larger = new int[3];
    Arrays.setAll(
        larger,
        axis ->
            covered[axis] < Math.min(1, 1.5 * least)
                ? Hartley.fastSize(points[axis] * 3 / 2)
                : points[axis]);
    return larger;
  }

  private static double product(int[] points) {
    return (double) points[0] * points[1] * points[2];
  }

  /** One embedding. */
  private static final class Torus implements Generator {
    private final int[] points;
    private final int[] cellOf;
    private final double[] amplitudes;
    private final double clipped;

    Torus(int supports, Covariance.Lattice lattice, int[] points, Parallel parallel) {
      this.points = points;
      cellOf = new int[supports];
      Arrays.setAll(
          cellOf,
          i ->
              lattice.cell(i, 0)
                  + points[0] * (lattice.cell(i, 1) + points[1] * lattice.cell(i, 2)));
      double[] values = new double[(int) product(points)];
      parallel.forEach(
          "Embedding the grid",
          points[1] * points[2],
          line -> fillLine(lattice, points, line, values));
      double variance = values[0];
      new Hartley(points).apply(values);
      double negative = 0;
      for (int k = 0; k < values.length; k++) {
        negative -= Math.min(0, values[k]);
        values[k] = Math.sqrt(Math.max(0, values[k]) / values.length);
      }
      amplitudes = values;
      clipped = variance > 0 ? negative / values.length / variance : 0;
    }

    /** Each value also fills the opposite lag, which keeps the torus exactly symmetric. */
    private static void fillLine(
        Covariance.Lattice lattice, int[] points, int line, double[] values) {
      int y = line % points[1];
      int z = line / points[1];
      int oppositeLine = (points[1] - y) % points[1] + points[1] * ((points[2] - z) % points[2]);
      for (int x = 0; x < points[0]; x++) {
        int at = x + points[0] * line;
        int opposite = (points[0] - x) % points[0] + points[0] * oppositeLine;
        if (at <= opposite) {
          values[at] = lattice.atLag(lag(x, points[0]), lag(y, points[1]), lag(z, points[2]));
          values[opposite] = values[at];
        }
      }
    }

    private static int lag(int index, int period) {
      return 2 * index > period ? index - period : index;
    }

    @Override
    public int normalCount() {
      return amplitudes.length;
    }

    @Override
    public void apply(double[][] normals, double[][] values) {
      Hartley hartley = new Hartley(points);
      double[] work = new double[amplitudes.length];
      for (int b = 0; b < normals.length; b++) {
        double[] z = normals[b];
        for (int k = 0; k < work.length; k++) {
          work[k] = amplitudes[k] * z[k];
        }
        hartley.apply(work);
        for (int i = 0; i < cellOf.length; i++) {
          values[b][i] = work[cellOf[i]];
        }
      }
    }

    @Override
    public void applyTransposed(double[][] values, double[][] normals) {
      Hartley hartley = new Hartley(points);
      for (int b = 0; b < values.length; b++) {
        double[] work = normals[b];
        Arrays.fill(work, 0);
        for (int i = 0; i < cellOf.length; i++) {
          work[cellOf[i]] = values[b][i];
        }
        hartley.apply(work);
        for (int k = 0; k < work.length; k++) {
          work[k] *= amplitudes[k];
        }
      }
    }

    @Override
    public Map<String, Object> details() {
      return Map.of("embedding", Arrays.stream(points).boxed().toList());
    }
  }
}
