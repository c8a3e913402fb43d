package org.aleator.numerics;

/** Takes one pair at a time. */
final class ScalarPairs implements PairKernel {
  @Override
  public void add(float[][] xyz, int point, float weight, int count, float[] c, float[] sums) {
    float[] x = xyz[0];
    float[] y = xyz[1];
    float[] z = xyz[2];
    for (int i = 0; i < count; i++) {
      float dx = x[i] - x[point];
      float dy = y[i] - y[point];
      float dz = z[i] - z[point];
      sums[i] += term(c, dx * dx + dy * dy + dz * dz, weight);
    }
  }

  /**
   * Returns weight·Σ c[k]·r^(k+1) for s = r². Even and odd terms are chains that run side by side.
   */
  static float term(float[] c, float s, float weight) {
    float r = (float) Math.sqrt(s);
    float even = (((s * c[8] + c[6]) * s + c[4]) * s + c[2]) * s + c[0];
    float odd = (((s * c[7] + c[5]) * s + c[3]) * s + c[1]) * r;
    return (even + odd) * (r * weight);
  }
}
