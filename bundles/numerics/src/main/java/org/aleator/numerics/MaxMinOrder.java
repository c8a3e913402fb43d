package org.aleator.numerics;

import java.util.Arrays;
import org.aleator.api.spi.Parallel;

/** Orders points from coarse to fine: each is the one farthest from all before it. */
final class MaxMinOrder {
  /** Squared distance to the nearest chosen point; -1 once chosen. */
  private final double[] distances;

  /** A tournament tree: each node holds the farthest point below it. */
  private final int[] winners;

  private MaxMinOrder(int count) {
    distances = new double[count];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    winners = new int[2 * count];
    for (int node = 2 * count - 1; node > 0; node--) {
      winners[node] = node >= count ? node - count : winners[2 * node];
    }
  }

  /**
   * Returns the indices of points given as x, y, z triples: so many in max-min order, and then the
   * rest.
   */
  static int[] of(double[] points, int ordered, Parallel parallel) {
    int[] order = new int[points.length / 3];
    KdTree tree = new KdTree(points, parallel);
    MaxMinOrder queue = new MaxMinOrder(order.length);
    for (int k = 0; k < ordered; k++) {
      int farthest = queue.winners[1];
      order[k] = farthest;
      double radius = queue.distances[farthest];
      queue.lower(farthest, -1);
      tree.within(farthest, radius, queue::lower);
    }
    for (int point = 0, k = ordered; k < order.length; point++) {
      if (queue.distances[point] >= 0) {
        order[k++] = point;
      }
    }
    return order;
  }

  private void lower(int point, double distance) {
    if (distance >= distances[point]) {
      return;
    }
    distances[point] = distance;
    int node = (distances.length + point) / 2;
    for (; node > 0 && winners[node] == point; node /= 2) {
      int left = winners[2 * node];
      int right = winners[2 * node + 1];
      winners[node] = distances[left] >= distances[right] ? left : right;
    }
  }
}
