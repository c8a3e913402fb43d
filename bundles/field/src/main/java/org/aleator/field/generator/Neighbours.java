package org.aleator.field.generator;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.CoarseToFine;
import org.aleator.numerics.Indices;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Panel;
import org.aleator.numerics.Rows;

/**
 * Orders supports from coarse to fine, and chooses the predecessors that each block is drawn from.
 * Coarse levels carry most of the variance and have few supports, so they get more.
 */
final class Neighbours {
  /** The count grows with this power of the number of supports over the position. */
  private static final double GROWTH = 0.25;

  private static final int MOST_GROWN = 128;

  /** Solids this many times longer one way than another, in units of θ, count as drawn out. */
  private static final double DRAWN_OUT = 2;

  final int[] order;
  private final int count;
  private final CoarseToFine levels;

  /**
   * Finds the solids that touch the ends of a drawn-out one, whose centres are far from its own.
   */
  private final Optional<KdTree> touching;

  /** Takes the count for the finest level. */
  Neighbours(Covariance target, int count, Parallel parallel) {
    this.count = count;
    double[] points = Rows.of(3 * target.size(), k -> target.position(k / 3, k % 3));
    levels = new CoarseToFine(points, Panel.HEIGHT, parallel);
    int[] ordered = levels.order();
    order = ordered;
    double[] extents =
        Rows.of(3, axis -> target instanceof SupportCovariance own ? own.extent(axis) : 0);
    DoubleSummaryStatistics range = Arrays.stream(extents).summaryStatistics();
    touching =
        range.getMin() > 1e-6 * range.getMax() && range.getMax() > DRAWN_OUT * range.getMin()
            ? Optional.of(
                new KdTree(
                    Rows.of(
                        points.length, k -> points[3 * ordered[k / 3] + k % 3] / extents[k % 3]),
                    parallel))
            : Optional.empty();
  }

  /** Returns about how many covariances a factor needs, as fitted to uniform meshes. */
  static double pairs(SupportCovariance target, int count) {
    return (target.places().space().dimension() == 3 ? 10 : 3.4)
        * Math.pow(count, 1.5)
        * target.size();
  }

  /** Returns the positions of a block's neighbours in ascending order, and then its own. */
  int[] andBlock(int first, int end) {
    double grown = count * Math.pow(order.length / (first + 1.0), GROWTH);
    int each = Math.max(count, (int) Math.min(MOST_GROWN, grown));
    return Indices.union(
        levels.predecessors(first, end, each),
        touching.map(tree -> tree.before(first, end, 3 * count / 4)).orElse(new int[0]),
        IntStream.range(first, end).toArray());
  }
}
