package org.aleator.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/** An immutable search tree over points in 3D, which can be limited to the first few of them. */
public final class KdTree {
  private static final int LEAF = 12;

  private final double[] points;
  private final int[] order;

  /** The points in the order of the leaves, so that a search reads them side by side. */
  private final double[] leaves;

  /** Per node of an implicit binary tree (children 2i and 2i + 1): its box and its least index. */
  private final double[] boxes;

  private final int[] leastIndex;

  /** Indexes points given as x, y, z triples, without copying them. */
  public KdTree(double[] points) {
    this(points, Serial.INSTANCE);
  }

  /** The same, on two threads. */
  public KdTree(double[] points, Parallel parallel) {
    this.points = points;
    order = IntStream.range(0, points.length / 3).toArray();
    int nodes = 4 * Integer.highestOneBit(order.length / LEAF + 1);
    boxes = new double[6 * nodes];
    leastIndex = new int[nodes];
    leaves = new double[points.length];
    build(1, 0, order.length, parallel);
  }

  private void build(int node, int from, int to, Parallel parallel) {
    if (to - from <= LEAF) {
      System.arraycopy(Partition.bounds(points, order, from, to), 0, boxes, 6 * node, 6);
      Arrays.sort(order, from, to);
      leastIndex[node] = order[from];
      for (int i = from; i < to; i++) {
        System.arraycopy(points, 3 * order[i], leaves, 3 * i, 3);
      }
      return;
    }
    int cut = (from + to) >>> 1;
    Partition.split(points, order, from, cut, to);
    parallel.forEach(
        2,
        half ->
            build(2 * node + half, half == 0 ? from : cut, half == 0 ? cut : to, Serial.INSTANCE));
    leastIndex[node] = Math.min(leastIndex[2 * node], leastIndex[2 * node + 1]);
    for (int k = 0; k < 6; k++) {
      double left = boxes[12 * node + k];
      double right = boxes[12 * node + 6 + k];
      boxes[6 * node + k] = k < 3 ? Math.min(left, right) : Math.max(left, right);
    }
  }

  /** Receives a point and its squared distance. */
  @FunctionalInterface
  public interface Visitor {
    /** Visits one point. */
    void visit(int point, double squaredDistance);
  }

  /** Visits every point whose squared distance from point {@code centre} is below a limit. */
  public void within(int centre, double squaredRadius, Visitor visitor) {
    within(1, 0, order.length, Rows.triple(points, centre), squaredRadius, visitor);
  }

  private void within(int node, int from, int to, double[] centre, double limit, Visitor visitor) {
    if (toBox(centre, node) >= limit) {
      return;
    }
    if (to - from > LEAF) {
      int cut = (from + to) >>> 1;
      within(2 * node, from, cut, centre, limit, visitor);
      within(2 * node + 1, cut, to, centre, limit, visitor);
      return;
    }
    for (int i = from; i < to; i++) {
      double squared = between(centre, i);
      if (squared < limit) {
        visitor.visit(order[i], squared);
      }
    }
  }

  /** Returns, nearest first, up to {@code count} of the points below index {@code limit}. */
  public int[] nearest(int centre, int limit, int count) {
    return nearest(Rows.triple(points, centre), limit, count);
  }

  /** Returns the same around any x, y and z. */
  public int[] nearest(double[] centre, int limit, int count) {
    Search search = new Search(centre, limit, Math.min(count, limit));
    if (search.found.length > 0) {
      search.descend(1, 0, order.length, 0);
    }
    return search.found;
  }

  /**
   * Returns, in ascending order, the points before a run that are among the nearest to any in it.
   */
  public int[] before(int first, int end, int each) {
    int count = Math.min(each, first);
    int[] found = new int[(end - first) * count];
    for (int member = first; member < end; member++) {
      System.arraycopy(nearest(member, first, count), 0, found, (member - first) * count, count);
    }
    return Indices.union(found);
  }

  private double between(double[] a, int b) {
    double x = a[0] - leaves[3 * b];
    double y = a[1] - leaves[3 * b + 1];
    double z = a[2] - leaves[3 * b + 2];
    return x * x + y * y + z * z;
  }

  private double toBox(double[] point, int node) {
    int at = 6 * node;
    double x = twiceGap(point[0], at);
    double y = twiceGap(point[1], at + 1);
    double z = twiceGap(point[2], at + 2);
    return 0.25 * (x * x + y * y + z * z);
  }

  /** With no branch: d + |d| is 2d for a positive d, and else 0. */
  private double twiceGap(double value, int at) {
    double below = boxes[at] - value;
    double above = value - boxes[at + 3];
    return (below + Math.abs(below)) + (above + Math.abs(above));
  }

  /** One nearest-neighbour query, keeping its candidates sorted. */
  private final class Search {
    private final double[] centre;
    private final int limit;
    private final int[] found;
    private final double[] distances;
    private int size;

    Search(double[] centre, int limit, int count) {
      this.centre = centre;
      this.limit = limit;
      found = new int[count];
      distances = new double[count];
    }

    void descend(int node, int from, int to, double gap) {
      if (leastIndex[node] >= limit || !improves(gap)) {
        return;
      }
      if (to - from <= LEAF) {
        for (int i = from; i < to && order[i] < limit; i++) {
          offer(i);
        }
        return;
      }
      int cut = (from + to) >>> 1;
      double left = toBox(centre, 2 * node);
      double right = toBox(centre, 2 * node + 1);
      if (left <= right) {
        descend(2 * node, from, cut, left);
        descend(2 * node + 1, cut, to, right);
      } else {
        descend(2 * node + 1, cut, to, right);
        descend(2 * node, from, cut, left);
      }
    }

    private boolean improves(double distance) {
      return size < found.length || distance < distances[size - 1];
    }

    private void offer(int slot) {
      double distance = between(centre, slot);
      if (!improves(distance)) {
        return;
      }
      size = Math.min(size + 1, found.length);
      int at = size - 1;
      for (; at > 0 && distances[at - 1] > distance; at--) {
        distances[at] = distances[at - 1];
        found[at] = found[at - 1];
      }
      distances[at] = distance;
      found[at] = order[slot];
    }
  }
}
