package org.aleator.field.covariance;

/** Picks evenly spread indices, without the period that a stride would share with a mesh. */
public final class Spread {
  private static final double GOLDEN = 0.6180339887498949;

  private Spread() {}

  /** Returns the k-th pick among {@code count} indices. */
  public static int index(int k, int count) {
    return (int) (((k * GOLDEN) % 1) * count);
  }
}
