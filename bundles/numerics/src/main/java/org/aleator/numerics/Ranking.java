package org.aleator.numerics;

import java.util.function.IntToDoubleFunction;

/** Finds the few indices with the largest scores. */
public final class Ranking {
  private Ranking() {}

  /** Returns up to {@code wanted} of the indices below {@code count}, largest score first. */
  public static int[] largest(int count, int wanted, IntToDoubleFunction score) {
    int[] best = new int[Math.min(count, wanted)];
    double[] scores = new double[best.length];
    for (int i = 0; i < count; i++) {
      double value = score.applyAsDouble(i);
      int at = Math.min(i, best.length);
      for (; at > 0 && scores[at - 1] < value; at--) {
        if (at < best.length) {
          best[at] = best[at - 1];
          scores[at] = scores[at - 1];
        }
      }
      if (at < best.length) {
        best[at] = i;
        scores[at] = value;
      }
    }
    return best;
  }
}
