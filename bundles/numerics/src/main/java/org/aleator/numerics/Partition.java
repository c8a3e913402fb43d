package org.aleator.numerics;

import java.util.Arrays;

/** Cuts a run of point indices in two along its widest axis, in linear time. */
public final class Partition {
  private Partition() {}

  /**
   * Reorders {@code indices[from..to)} so that those before {@code cut} lie on one side of the
   * rest. Points are x, y, z triples.
   */
  public static void split(double[] points, int[] indices, int from, int cut, int to) {
    double[] box = bounds(points, indices, from, to);
    int axis = 0;
    for (int a = 1; a < 3; a++) {
      if (box[3 + a] - box[a] > box[3 + axis] - box[axis]) {
        axis = a;
      }
    }
    select(points, axis, indices, from, cut, to - 1);
  }

  /** Returns the least x, y and z of a run of points, and then the greatest. */
  public static double[] bounds(double[] points, int[] indices, int from, int to) {
    double[] box = new double[6];
    Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        double value = points[3 * indices[i] + axis];
        if (value < box[axis]) {
          box[axis] = value;
        }
        if (value > box[3 + axis]) {
          box[3 + axis] = value;
        }
      }
    }
    return box;
  }

  /** Hoare's selection. */
  private static void select(double[] points, int axis, int[] order, int from, int cut, int last) {
    int low = from;
    int high = last;
    while (low < high) {
      double pivot = points[3 * order[(low + high) >>> 1] + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (points[3 * order[i] + axis] < pivot) {
          i++;
        }
        while (points[3 * order[j] + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          int swapped = order[i];
          order[i++] = order[j];
          order[j--] = swapped;
        }
      }
      if (cut <= j) {
        high = j;
      } else if (cut >= i) {
        low = i;
      } else {
        return;
      }
    }
  }

  /** Reorders a run of points into compact blocks of a size. */
  public static void cluster(double[] points, int[] order, int from, int to, int block) {
    int blocks = (to - from + block - 1) / block;
    if (blocks > 1) {
      int cut = from + blocks / 2 * block;
      split(points, order, from, cut, to);
      cluster(points, order, from, cut, block);
      cluster(points, order, cut, to, block);
    }
  }
}
