package org.aleator.numerics;

/** Applies panels one lane at a time, with the eight sums in registers. */
final class ScalarKernel implements PanelKernel {
  @Override
  public void apply(Panel panel, double[] work, int lanes) {
    int[] inputs = panel.inputs;
    double[] w = panel.weights;
    int width = panel.width();
    for (int lane = 0; lane < lanes; lane++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int j = 0; j < width; j++) {
        double x = work[inputs[j] * lanes + lane];
        int at = Panel.HEIGHT * j;
        s0 += x * w[at];
        s1 += x * w[at + 1];
        s2 += x * w[at + 2];
        s3 += x * w[at + 3];
        s4 += x * w[at + 4];
        s5 += x * w[at + 5];
        s6 += x * w[at + 6];
        s7 += x * w[at + 7];
      }
      int out = panel.firstRow * lanes + lane;
      work[out] = s0;
      work[out + lanes] = s1;
      work[out + 2 * lanes] = s2;
      work[out + 3 * lanes] = s3;
      work[out + 4 * lanes] = s4;
      work[out + 5 * lanes] = s5;
      work[out + 6 * lanes] = s6;
      work[out + 7 * lanes] = s7;
    }
  }

  @Override
  public void applyTransposed(Panel panel, double[] work, int lanes) {
    int[] inputs = panel.inputs;
    double[] w = panel.weights;
    int width = panel.width();
    for (int lane = 0; lane < lanes; lane++) {
      int out = panel.firstRow * lanes + lane;
      double s0 = work[out];
      double s1 = work[out + lanes];
      double s2 = work[out + 2 * lanes];
      double s3 = work[out + 3 * lanes];
      double s4 = work[out + 4 * lanes];
      double s5 = work[out + 5 * lanes];
      double s6 = work[out + 6 * lanes];
      double s7 = work[out + 7 * lanes];
      for (int r = 0; r < Panel.HEIGHT; r++) {
        work[out + r * lanes] = 0;
      }
      for (int j = 0; j < width; j++) {
        int in = inputs[j] * lanes + lane;
        int at = Panel.HEIGHT * j;
        double x = work[in];
        x += s0 * w[at];
        x += s1 * w[at + 1];
        x += s2 * w[at + 2];
        x += s3 * w[at + 3];
        x += s4 * w[at + 4];
        x += s5 * w[at + 5];
        x += s6 * w[at + 6];
        x += s7 * w[at + 7];
        work[in] = x;
      }
    }
  }
}
