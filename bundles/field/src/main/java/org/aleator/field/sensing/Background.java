package org.aleator.field.sensing;

import java.util.Arrays;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Rows;

/**
 * The variance that every cosine has, kept or not: a power law in the wave number, as a rough field
 * has, plus an equal share. Without it the dropped terms would count as known to be 0.
 */
final class Background {
  /** The constant term's variance, which leaves the mean free. */
  private static final double LEVEL = 1e4;

  /** Each term's variance; all but the constant sum to 1. */
  final double[] powers;

  /** The share that is the same for every term. */
  final double white;

  /** How many times farther the field is correlated along the other axes than along the last. */
  final double anisotropy;

  private final int[] cells;

  /** Σ powers·cos(πkm/n) for m from 0 to n along each axis, with the terms of k = 0 halved. */
  private final double[] table;

  private final int[] tableCells;

  Background(SensingGrid grid, double white, double anisotropy) {
    this.white = white;
    this.anisotropy = anisotropy;
    cells = grid.cells;
    int last = grid.axes[grid.axes.length - 1];
    double[] law =
        Rows.of(
            grid.count(),
            term -> {
              int[] k = Raster.position(term, cells);
              double squared = 0;
              for (int axis : grid.axes) {
                double number =
                    k[axis] * (axis == last ? 1 : anisotropy) / (cells[axis] * grid.spacing[axis]);
                squared += number * number;
              }
              return term == 0 ? 0 : Math.pow(squared, -(grid.axes.length + 1) / 2.0);
            });
    double total = Arrays.stream(law).sum();
    powers =
        Rows.of(
            law.length,
            term -> term == 0 ? LEVEL : (1 - white) * law[term] / total + white / (law.length - 1));
    tableCells = cells.clone();
    double[] summed = powers;
    for (int axis : grid.axes) {
      summed = sumAlong(axis, summed);
    }
    table = summed;
  }

  private double[] sumAlong(int axis, double[] terms) {
    int n = cells[axis];
    int stride = Arrays.stream(tableCells, 0, axis).reduce(1, (a, b) -> a * b);
    double[] cosines = Rows.of(2 * n, m -> Math.cos(Math.PI * m / n));
    tableCells[axis] = n + 1;
    return Rows.of(
        terms.length / n * (n + 1),
        at -> {
          int lag = at / stride % (n + 1);
          int start = at % stride + at / stride / (n + 1) * stride * n;
          double sum = terms[start] / 2;
          int phase = 0;
          for (int k = 1; k < n; k++) {
            phase += phase + lag < 2 * n ? lag : lag - 2 * n;
            sum += terms[start + k * stride] * cosines[phase];
          }
          return sum;
        });
  }

  /**
   * Returns the covariance of two cells. A product of cosines is one of their lag plus one of their
   * sum.
   */
  double between(int a, int b) {
    return images(0, a, b, 0, 1);
  }

  private double images(int axis, int a, int b, int at, int stride) {
    if (axis == 3) {
      return table[at];
    }
    int n = cells[axis];
    if (tableCells[axis] == n) {
      return images(axis + 1, a, b, at, stride);
    }
    int sum = a % n + b % n + 1;
    return images(axis + 1, a / n, b / n, at + stride * Math.abs(a % n - b % n), stride * (n + 1))
        + images(
            axis + 1, a / n, b / n, at + stride * Math.min(sum, 2 * n - sum), stride * (n + 1));
  }
}
