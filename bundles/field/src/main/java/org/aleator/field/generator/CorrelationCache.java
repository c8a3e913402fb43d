package org.aleator.field.generator;

import org.aleator.api.spi.Covariance;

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
  private final long[] slots;

  /** Creates a cache for about so many pairs, for one thread. */
  public CorrelationCache(Covariance target, double[] deviations, long pairs) {
    this.target = target;
    this.deviations = deviations;
    int bits = Math.min(MOST_BITS, Long.SIZE - Long.numberOfLeadingZeros(pairs));
    shift = Long.SIZE - bits;
    slots = new long[2 << bits];
  }

  /** Returns the correlation of two supports. */
  public double between(int i, int j) {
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
