package org.aleator.field.sampling;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Random numbers that are functions of their keys, so that a design needs no tables. */
final class Hashes {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private Hashes() {}

  /** Returns output {@code value} of the SplitMix64 generator with a seed. */
  static long mix(long seed, long value) {
    return new SplitMix64(seed + value * 0x9E3779B97F4A7C15L).nextLong();
  }

  /** Returns a normal from one of {@code count} equally likely strata. */
  static double normalIn(long stratum, double count, long hash) {
    double within = ((hash >>> 44) + 0.5) * 0x1p-20;
    return NORMAL.inverseCumulativeProbability((stratum + within) / count);
  }
}
