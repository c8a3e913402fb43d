package org.aleator.numerics;

import java.util.stream.IntStream;

/** The complex Fourier transform of several lines at once, in place, by decimation in frequency. */
final class LaneFourier {
  /** The entries in a row of the work array. */
  static final int ROW = 2 * Butterflies.LANES;

  private final Butterflies butterflies;
  private final int[] radices;

  /** By stage, the factors exp(-2πi·jk/length) of butterfly j's output k. */
  private final double[][] turns;

  /** Where each coefficient's row starts after the transform. */
  final int[] starts;

  /** Plans for a product of 2, 3 and 5. */
  LaneFourier(int points, Butterflies butterflies) {
    this.butterflies = butterflies;
    radices = radices(points);
    turns = new double[radices.length][];
    int length = points;
    for (int stage = 0; stage < radices.length; stage++) {
      int others = radices[stage] - 1;
      double step = -2 * Math.PI / length;
      length /= radices[stage];
      turns[stage] =
          Rows.of(
              2 * others * length,
              at -> {
                int butterfly = at / 2 / others;
                double angle = step * butterfly * (at / 2 % others + 1);
                return at % 2 == 0 ? Math.cos(angle) : Math.sin(angle);
              });
    }
    starts = IntStream.range(0, points).map(k -> ROW * reversed(k, points)).toArray();
  }

  /** Returns where the row of coefficient -k starts after the transform. */
  int opposite(int k) {
    return starts[k == 0 ? 0 : starts.length - k];
  }

  private static int[] radices(int points) {
    IntStream.Builder radices = IntStream.builder();
    int rest = points;
    for (int radix : new int[] {4, 2, 3, 5}) {
      for (; rest % radix == 0; rest /= radix) {
        radices.add(radix);
      }
    }
    return radices.build().toArray();
  }

  private int reversed(int index, int points) {
    int row = 0;
    int rest = index;
    int length = points;
    for (int radix : radices) {
      length /= radix;
      row += rest % radix * length;
      rest /= radix;
    }
    return row;
  }

  void apply(double[] work) {
    apply(work, 0, starts.length * ROW, 0);
  }

  /** Depth first, so that the later stages stay in the first-level cache. */
  private void apply(double[] work, int first, int length, int stage) {
    int radix = radices[stage];
    int gap = length / radix;
    double[] own = turns[stage];
    for (int at = first, turn = 0; at < first + gap; at += ROW, turn += 2 * (radix - 1)) {
      switch (radix) {
        case 2 -> butterflies.two(work, at, gap, own, turn);
        case 3 -> butterflies.three(work, at, gap, own, turn);
        case 4 -> butterflies.four(work, at, gap, own, turn);
        default -> butterflies.five(work, at, gap, own, turn);
      }
    }
    for (int part = 0; part < radix && gap > ROW; part++) {
      apply(work, first + part * gap, gap, stage + 1);
    }
  }
}
