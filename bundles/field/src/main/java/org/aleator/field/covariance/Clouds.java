package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.field.correlation.Frame;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.numerics.Partition;

/**
 * Makes <em>clouds</em> for one element: weighted points, as scaled x, y, z and weight around the
 * centroid, with the element's own mean and second moments. Sums over fixed clouds give a positive
 * semidefinite matrix whatever their size, which rules fitted to each pair do not.
 */
final class Clouds {
  private static final int SAMPLES_PER_POINT = 8;
  private static final double FLAT = 1e-9;

  /** Orthogonal patterns for the smallest clouds. The first has no two points alike. */
  private static final double[][][] PATTERNS = {
    {}, {{-1, 1}}, {{-1, 0, 1}, {1, -2, 1}}, {{-3, -1, 1, 3}, {1, -1, -1, 1}, {-1, 3, -3, 1}}
  };

  private final Element element;
  private final Moments moments;
  private final Frame frame;

  /** The columns of the pivoted Cholesky factor of the scaled second moments, and their pivots. */
  private final double[][] factor = new double[3][3];

  private final int[] pivots = new int[3];
  private final double[] deviations = new double[3];
  private int rank;

  Clouds(Element element, Frame frame) {
    this.element = element;
    this.frame = frame;
    moments = new Moments(element);
    double[][] half = new double[3][3];
    double[][] spread = new double[3][3];
    for (int k = 0; k < 9; k++) {
      int axis = k % 3;
      half[k / 3][axis] =
          frame.scaled(
              k / 3, moments.spread(0, axis), moments.spread(1, axis), moments.spread(2, axis));
    }
    for (int k = 0; k < 9; k++) {
      double[] row = half[k % 3];
      spread[k / 3][k % 3] = frame.scaled(k / 3, row[0], row[1], row[2]);
    }
    Arrays.setAll(deviations, axis -> Math.sqrt(Math.max(0, spread[axis][axis])));
    decompose(spread);
  }

  private void decompose(double[][] spread) {
    double least = FLAT * (spread[0][0] + spread[1][1] + spread[2][2]);
    for (; rank < 3; rank++) {
      int pivot = spread[1][1] > spread[0][0] ? 1 : 0;
      pivot = spread[2][2] > spread[pivot][pivot] ? 2 : pivot;
      if (!(spread[pivot][pivot] > least)) {
        return;
      }
      pivots[rank] = pivot;
      double root = Math.sqrt(spread[pivot][pivot]);
      for (int axis = 0; axis < 3; axis++) {
        factor[rank][axis] = spread[axis][pivot] / root;
      }
      for (int k = 0; k < 9; k++) {
        spread[k / 3][k % 3] -= factor[rank][k / 3] * factor[rank][k % 3];
      }
    }
  }

  /** Returns the standard deviation of the element's points along a scaled axis. */
  double deviation(int axis) {
    return deviations[axis];
  }

  /** Returns about the correlation with the most alike neighbour, from the thinnest direction. */
  double neighbourCorrelation() {
    int thinnest = Math.min(rank, element.shape().dimension()) - 1;
    return thinnest < 0 ? 1 : 1 / (1 + 8 * factor[thinnest][pivots[thinnest]]);
  }

  /** Returns the smallest cloud: one point more than the element has dimensions. */
  double[] smallest() {
    double[] weights = new double[rank + 1];
    Arrays.fill(weights, 1.0 / weights.length);
    return matched(
        Arrays.stream(PATTERNS[rank]).map(double[]::clone).toArray(double[][]::new), weights);
  }

  /** Returns a cloud whose size is a power of two above that of the smallest. */
  double[] of(int size) {
    // Kinks along the axes want points that share no coordinate; clusters line up in rows.
    int each = frame.isEuclidean() ? SAMPLES_PER_POINT : 1;
    int count = size * each;
    double[] samples = new double[3 * count];
    double[] sampleWeights = sample(samples);
    int[] order = IntStream.range(0, count).toArray();
    for (int run = count; run > each && each > 1; run /= 2) {
      for (int from = 0; from < count; from += run) {
        Partition.split(samples, order, from, from + run / 2, from + run);
      }
    }
    double[][] columns = new double[rank][size];
    double[] weights = new double[size];
    for (int k = 0; k < count; k++) {
      weights[k / each] += sampleWeights[order[k]];
      for (int c = 0; c < rank; c++) {
        columns[c][k / each] += sampleWeights[order[k]] * samples[3 * order[k] + pivots[c]];
      }
    }
    for (double[] column : columns) {
      Arrays.setAll(column, i -> weights[i] > 0 ? column[i] / weights[i] : 0);
    }
    return matched(columns, weights);
  }

  /** Fills in Hammersley points, and returns their weights, which sum to 1. */
  private double[] sample(double[] samples) {
    double[] weights = new double[samples.length / 3];
    int[] next = {0};
    element.spread(
        weights.length,
        (at, weight) -> {
          int i = next[0]++;
          weights[i] = weight;
          for (int row = 0; row < 3; row++) {
            samples[3 * i + row] =
                frame.scaled(
                    row,
                    at[0] - moments.offset(0),
                    at[1] - moments.offset(1),
                    at[2] - moments.offset(2));
          }
        });
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }

  /** Makes the columns centred and orthonormal, then gives them the element's second moments. */
  private double[] matched(double[][] columns, double[] weights) {
    double[] cloud = new double[4 * weights.length];
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    for (int c = 0; c < rank; c++) {
      double[] column = columns[c];
      double before = product(column, column, weights);
      for (int earlier = -1; earlier < c; earlier++) {
        double[] unit = earlier < 0 ? ones : columns[earlier];
        double along = product(column, unit, weights);
        Arrays.setAll(column, i -> column[i] - along * unit[i]);
      }
      double after = product(column, column, weights);
      double scale = after > 1e-20 * before ? 1 / Math.sqrt(after) : 0;
      for (int i = 0; i < weights.length; i++) {
        column[i] *= scale;
        for (int axis = 0; axis < 3; axis++) {
          cloud[4 * i + axis] += factor[c][axis] * column[i];
        }
      }
    }
    for (int i = 0; i < weights.length; i++) {
      cloud[4 * i + 3] = weights[i];
    }
    return cloud;
  }

  private static double product(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * a[i] * b[i];
    }
    return sum;
  }
}
