package org.aleator.history.signal;

import org.aleator.numerics.Rows;

/** The reverse-arrangement test for a trend in a signal's mean square. */
public final class ReverseArrangements {
  private static final int BLOCKS = 20;

  private ReverseArrangements() {}

  /** Returns the score of the mean squares of 20 blocks. */
  public static double ofSignal(double[] signal) {
    double mean = Rows.mean(signal);
    int blocks = Math.min(BLOCKS, signal.length);
    int length = signal.length / blocks;
    double[] squares = new double[blocks];
    for (int t = 0; t < blocks * length; t++) {
      squares[t / length] += (signal[t] - mean) * (signal[t] - mean);
    }
    return score(squares);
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
