package org.aleator.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Applies panels with the Vector API. The lanes must be a multiple of eight. */
final class VectorKernel implements PanelKernel {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  VectorKernel() {
    if (SPECIES.length() < 2 || SPECIES.length() > 8) {
      throw new UnsupportedOperationException("Vectors of " + SPECIES.length() + " doubles");
    }
  }

  @Override
  public void apply(Panel panel, double[] work, int lanes) {
    int[] inputs = panel.inputs;
    double[] w = panel.weights;
    int width = panel.width();
    for (int lane = 0; lane < lanes; lane += SPECIES.length()) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = DoubleVector.zero(SPECIES);
      DoubleVector s2 = DoubleVector.zero(SPECIES);
      DoubleVector s3 = DoubleVector.zero(SPECIES);
      DoubleVector s4 = DoubleVector.zero(SPECIES);
      DoubleVector s5 = DoubleVector.zero(SPECIES);
      DoubleVector s6 = DoubleVector.zero(SPECIES);
      DoubleVector s7 = DoubleVector.zero(SPECIES);
      for (int j = 0; j < width; j++) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, work, inputs[j] * lanes + lane);
        int at = Panel.HEIGHT * j;
        s0 = s0.add(x.mul(w[at]));
        s1 = s1.add(x.mul(w[at + 1]));
        s2 = s2.add(x.mul(w[at + 2]));
        s3 = s3.add(x.mul(w[at + 3]));
        s4 = s4.add(x.mul(w[at + 4]));
        s5 = s5.add(x.mul(w[at + 5]));
        s6 = s6.add(x.mul(w[at + 6]));
        s7 = s7.add(x.mul(w[at + 7]));
      }
      int out = panel.firstRow * lanes + lane;
      s0.intoArray(work, out);
      s1.intoArray(work, out + lanes);
      s2.intoArray(work, out + 2 * lanes);
      s3.intoArray(work, out + 3 * lanes);
      s4.intoArray(work, out + 4 * lanes);
      s5.intoArray(work, out + 5 * lanes);
      s6.intoArray(work, out + 6 * lanes);
      s7.intoArray(work, out + 7 * lanes);
    }
  }

  @Override
  public void applyTransposed(Panel panel, double[] work, int lanes) {
    int[] inputs = panel.inputs;
    double[] w = panel.weights;
    int width = panel.width();
    for (int lane = 0; lane < lanes; lane += SPECIES.length()) {
      int out = panel.firstRow * lanes + lane;
      DoubleVector s0 = DoubleVector.fromArray(SPECIES, work, out);
      DoubleVector s1 = DoubleVector.fromArray(SPECIES, work, out + lanes);
      DoubleVector s2 = DoubleVector.fromArray(SPECIES, work, out + 2 * lanes);
      DoubleVector s3 = DoubleVector.fromArray(SPECIES, work, out + 3 * lanes);
      DoubleVector s4 = DoubleVector.fromArray(SPECIES, work, out + 4 * lanes);
      DoubleVector s5 = DoubleVector.fromArray(SPECIES, work, out + 5 * lanes);
      DoubleVector s6 = DoubleVector.fromArray(SPECIES, work, out + 6 * lanes);
      DoubleVector s7 = DoubleVector.fromArray(SPECIES, work, out + 7 * lanes);
      for (int r = 0; r < Panel.HEIGHT; r++) {
        DoubleVector.zero(SPECIES).intoArray(work, out + r * lanes);
      }
      for (int j = 0; j < width; j++) {
        int in = inputs[j] * lanes + lane;
        int at = Panel.HEIGHT * j;
        DoubleVector x = DoubleVector.fromArray(SPECIES, work, in);
        x = x.add(s0.mul(w[at]));
        x = x.add(s1.mul(w[at + 1]));
        x = x.add(s2.mul(w[at + 2]));
        x = x.add(s3.mul(w[at + 3]));
        x = x.add(s4.mul(w[at + 4]));
        x = x.add(s5.mul(w[at + 5]));
        x = x.add(s6.mul(w[at + 6]));
        x = x.add(s7.mul(w[at + 7]));
        x.intoArray(work, in);
      }
    }
  }
}
