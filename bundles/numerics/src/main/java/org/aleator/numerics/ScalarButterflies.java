package org.aleator.numerics;

/** Butterflies in plain Java. */
final class ScalarButterflies implements Butterflies {
  @Override
  public void two(double[] work, int first, int gap, double[] turns, int turn) {
    for (int at = first; at < first + LANES; at++) {
      double r0 = work[at];
      double i0 = work[at + LANES];
      double r1 = work[at + gap];
      double i1 = work[at + gap + LANES];
      work[at] = r0 + r1;
      work[at + LANES] = i0 + i1;
      store(r0 - r1, i0 - i1, work, at + gap, turns, turn);
    }
  }

  @Override
  public void three(double[] work, int first, int gap, double[] turns, int turn) {
    for (int at = first; at < first + LANES; at++) {
      double r0 = work[at];
      double i0 = work[at + LANES];
      double r1 = work[at + gap];
      double i1 = work[at + gap + LANES];
      double r2 = work[at + 2 * gap];
      double i2 = work[at + 2 * gap + LANES];
      double reSum = r1 + r2;
      double reCos = r0 - reSum * 0.5;
      double reSin = (r1 - r2) * SIN_120;
      double imSum = i1 + i2;
      double imCos = i0 - imSum * 0.5;
      double imSin = (i1 - i2) * SIN_120;
      work[at] = r0 + reSum;
      work[at + LANES] = i0 + imSum;
      store(reCos + imSin, imCos - reSin, work, at + gap, turns, turn);
      store(reCos - imSin, imCos + reSin, work, at + 2 * gap, turns, turn + 2);
    }
  }

  @Override
  public void four(double[] work, int first, int gap, double[] turns, int turn) {
    for (int at = first; at < first + LANES; at++) {
      double r0 = work[at];
      double i0 = work[at + LANES];
      double r1 = work[at + gap];
      double i1 = work[at + gap + LANES];
      double r2 = work[at + 2 * gap];
      double i2 = work[at + 2 * gap + LANES];
      double r3 = work[at + 3 * gap];
      double i3 = work[at + 3 * gap + LANES];
      double reEvenSum = r0 + r2;
      double reEvenGap = r0 - r2;
      double reOddSum = r1 + r3;
      double reOddGap = r1 - r3;
      double imEvenSum = i0 + i2;
      double imEvenGap = i0 - i2;
      double imOddSum = i1 + i3;
      double imOddGap = i1 - i3;
      work[at] = reEvenSum + reOddSum;
      work[at + LANES] = imEvenSum + imOddSum;
      store(reEvenGap + imOddGap, imEvenGap - reOddGap, work, at + gap, turns, turn);
      store(reEvenSum - reOddSum, imEvenSum - imOddSum, work, at + 2 * gap, turns, turn + 2);
      store(reEvenGap - imOddGap, imEvenGap + reOddGap, work, at + 3 * gap, turns, turn + 4);
    }
  }

  @Override
  public void five(double[] work, int first, int gap, double[] turns, int turn) {
    for (int at = first; at < first + LANES; at++) {
      double r0 = work[at];
      double i0 = work[at + LANES];
      double r1 = work[at + gap];
      double i1 = work[at + gap + LANES];
      double r2 = work[at + 2 * gap];
      double i2 = work[at + 2 * gap + LANES];
      double r3 = work[at + 3 * gap];
      double i3 = work[at + 3 * gap + LANES];
      double r4 = work[at + 4 * gap];
      double i4 = work[at + 4 * gap + LANES];
      double reSum1 = r1 + r4;
      double reSum2 = r2 + r3;
      double reGap1 = r1 - r4;
      double reGap2 = r2 - r3;
      double reCos1 = r0 + reSum1 * COS_72 + reSum2 * COS_144;
      double reCos2 = r0 + reSum1 * COS_144 + reSum2 * COS_72;
      double reSin1 = reGap1 * SIN_72 + reGap2 * SIN_144;
      double reSin2 = reGap1 * SIN_144 - reGap2 * SIN_72;
      double imSum1 = i1 + i4;
      double imSum2 = i2 + i3;
      double imGap1 = i1 - i4;
      double imGap2 = i2 - i3;
      double imCos1 = i0 + imSum1 * COS_72 + imSum2 * COS_144;
      double imCos2 = i0 + imSum1 * COS_144 + imSum2 * COS_72;
      double imSin1 = imGap1 * SIN_72 + imGap2 * SIN_144;
      double imSin2 = imGap1 * SIN_144 - imGap2 * SIN_72;
      work[at] = r0 + reSum1 + reSum2;
      work[at + LANES] = i0 + imSum1 + imSum2;
      store(reCos1 + imSin1, imCos1 - reSin1, work, at + gap, turns, turn);
      store(reCos2 + imSin2, imCos2 - reSin2, work, at + 2 * gap, turns, turn + 2);
      store(reCos2 - imSin2, imCos2 + reSin2, work, at + 3 * gap, turns, turn + 4);
      store(reCos1 - imSin1, imCos1 + reSin1, work, at + 4 * gap, turns, turn + 6);
    }
  }

  private static void store(double re, double im, double[] work, int at, double[] turns, int turn) {
    work[at] = re * turns[turn] - im * turns[turn + 1];
    work[at + LANES] = re * turns[turn + 1] + im * turns[turn];
  }
}
