package org.aleator.field.generator;

import org.aleator.api.spi.Covariance;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.Rows;

/**
 * Remembers recent correlations for one thread. Blocks that follow each other share most of their
 * neighbours, and a pair of elements costs many kernel evaluations.
 */
public final class CorrelationCache {
  private static final int MOST_BITS = 21;

  private final Covariance target;
  private final double[] deviations;
  private final int shift;

  /** Each slot is a pair's key and then its value's bits. A newcomer replaces the slot's pair. */
  private long[] slots = {};

  /** Creates a cache for about so many pairs, for one thread. */
  public CorrelationCache(Covariance target, double[] deviations, long pairs) {
    this.target = target;
    this.deviations = deviations;
    int bits = Math.min(MOST_BITS, Long.SIZE - Long.numberOfLeadingZeros(pairs));
    shift = Long.SIZE - bits;
  }

  /** Sets the lower triangle of some supports' correlations. */
  void fill(int[] supports, double[][] triangle) {
    if (target instanceof SupportCovariance elements && elements.fill(supports, triangle)) {
      double[] scales =
          Rows.of(
              supports.length, k -> deviations[supports[k]] > 0 ? 1 / deviations[supports[k]] : 0);
      for (int i = 0; i < supports.length; i++) {
        double[] row = triangle[i];
        for (int j = 0; j < i; j++) {
          row[j] *= scales[i] * scales[j];
        }
        row[i] = 1;
      }
      return;
    }
    for (int i = 0; i < supports.length; i++) {
      for (int j = 0; j <= i; j++) {
        triangle[i][j] = between(supports[i], supports[j]);
      }
    }
  }

  /** Returns the correlation of two supports. */
  public double between(int i, int j) {
    if (slots.length == 0) {
      slots = new long[2 << (Long.SIZE - shift)];
    }
    long key = (Math.max(i, j) + 1L) << 32 | Math.min(i, j);
    int slot = 2 * (int) ((key * 0x9E3779B97F4A7C15L) >>> shift);
    if (slots[slot] != key) {
      slots[slot] = key;
      slots[slot + 1] =
          Double.doubleToRawLongBits(FactorGenerator.correlation(target, deviations, i, j));
    }
    return Double.longBitsToDouble(slots[slot + 1]);
  }
}
