package org.aleator.numerics;

/**
 * exp(x) to within 2 ulp, for loops over whole fields. It is inlined where {@link Math#exp} is a
 * call that takes twice as long, and its bits are the same on every processor.
 */
public final class Exponential {
  private static final int BITS = 8;
  private static final int STEPS = 1 << BITS;
  private static final double[] POWERS = Rows.of(STEPS, k -> StrictMath.pow(2, (double) k / STEPS));

  /** ln 2 in two parts. The first ends in zeros, so that its multiples are exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to an integer, and leaves it in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private Exponential() {}

  /** Returns 2^(k/256)·exp(r), with x = k·ln(2)/256 + r. */
  public static double of(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double rounded = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    int k = (int) Double.doubleToRawLongBits(rounded);
    double steps = rounded - ROUNDER;
    double r = x - steps * (LN2_HIGH / STEPS) - steps * (LN2_LOW / STEPS);
    double square = r * r;
    double growth = r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24));
    long bits = Double.doubleToRawLongBits(POWERS[k & (STEPS - 1)]) + ((long) (k >> BITS) << 52);
    double power = Double.longBitsToDouble(bits);
    return power + power * growth;
  }
}
