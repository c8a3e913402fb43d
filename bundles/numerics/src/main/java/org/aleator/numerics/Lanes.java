package org.aleator.numerics;

/** The lengths that the vector kernels work on. */
final class Lanes {
  static final int MULTIPLE = 8;

  private Lanes() {}

  /** Rounds a count up to whole vectors. */
  static int padded(int count) {
    return (count + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
  }
}
