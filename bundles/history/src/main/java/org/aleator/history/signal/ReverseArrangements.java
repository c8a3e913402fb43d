package org.aleator.history.signal;

import org.aleator.numerics.Rows;

/** The reverse-arrangement test for a trend in a signal's mean or mean square. */
public final class ReverseArrangements {
  private static final int BLOCKS = 20;

  private ReverseArrangements() {}

  /** Returns the score of the mean squares of 20 blocks. */
  public static double ofSignal(double[] signal) {
    return ofBlocks(signal, true);
  }

  /** Returns the score of their means. */
  public static double ofMean(double[] signal) {
    return ofBlocks(signal, false);
  }

  private static double ofBlocks(double[] signal, boolean squared) {
    double mean = Rows.mean(signal);
    int blocks = Math.min(BLOCKS, signal.length);
    int length = signal.length / blocks;
    double[] sums = new double[blocks];
    for (int t = 0; t < blocks * length; t++) {
      sums[t / length] += (signal[t] - mean) * (squared ? signal[t] - mean : 1);
    }
    return score(sums);
  }

  /**
   * Counts the pairs in which the earlier value is larger, and a tie as half. The score is standard
   * normal for independent values, and positive if they fall.
   */
  public static double score(double[] values) {
    double n = values.length;
    double count = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = i + 1; j < values.length; j++) {
        count += (1 + Math.signum(values[i] - values[j])) / 2;
      }
    }
    return (count - n * (n - 1) / 4) / Math.sqrt(n * (2 * n + 5) * (n - 1) / 72);
  }
}
