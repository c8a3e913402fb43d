package org.aleator.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/**
 * Points in max-min order, with each doubling of their number sorted into compact blocks. Any first
 * part of them covers the whole evenly, which is what conditioning on neighbours needs.
 */
public final class CoarseToFine {
  /** Each level of {@link #around} has this many times fewer points than the one before. */
  private static final int THINNING = 4;

  private final int[] order;
  private final KdTree tree;

  /** Orders points, given as x, y, z triples, in blocks of a size. */
  public CoarseToFine(double[] points, int block) {
    this(points, block, Serial.INSTANCE);
  }

  /** The same, on several threads. */
  public CoarseToFine(double[] points, int block, Parallel parallel) {
    int count = points.length / 3;
    int[] starts = IntStream.iterate(block, from -> from < count, from -> 2 * from).toArray();
    // The finest level is sorted into blocks anyway, so it needs no order.
    int[] sorted =
        MaxMinOrder.of(points, starts.length > 0 ? starts[starts.length - 1] : count, parallel);
    parallel.forEach(
        starts.length,
        k -> {
          int from = starts[starts.length - 1 - k];
          Partition.cluster(points, sorted, from, Math.min(count, 2 * from), block);
        });
    order = sorted;
    tree = new KdTree(Rows.of(points.length, k -> points[3 * sorted[k / 3] + k % 3]), parallel);
  }

  /** Returns the index of the point at each position. */
  public int[] order() {
    return order.clone();
  }

  /**
   * Returns the positions of each block member's nearest predecessors, in ascending order. A
   * spread-out block gets more.
   */
  public int[] predecessors(int first, int end, int each) {
    return tree.before(first, end, each);
  }

  /** Returns the indices of the points nearest to a place. */
  public IntStream nearest(double[] place, int count) {
    return Arrays.stream(tree.nearest(place, order.length, count)).map(position -> order[position]);
  }

  /**
   * Returns the indices of points around a place: of those before a position, the nearest few of
   * all, of a quarter, of a sixteenth and so on. They thin out with distance, and some repeat.
   */
  public IntStream around(double[] place, int before, int each) {
    return IntStream.iterate(
            before,
            limit -> limit > 0,
            limit -> limit <= each ? 0 : Math.max(each, limit / THINNING))
        .flatMap(limit -> Arrays.stream(tree.nearest(place, limit, each)))
        .map(position -> order[position]);
  }
}
