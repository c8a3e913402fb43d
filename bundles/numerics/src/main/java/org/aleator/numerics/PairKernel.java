package org.aleator.numerics;

/** The inner loop of {@link PairSums}. Implementations agree in every bit. */
interface PairKernel {

  int DEGREE = 9;

  /**
   * Adds weight·Σ c[k]·r^(k+1) to the sums of the first points, with r the distance from a point.
   * It may go on to the {@link Lanes#padded} count.
   */
  void add(float[][] xyz, int point, float weight, int count, float[] c, float[] sums);
}
