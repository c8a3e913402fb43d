package org.aleator.numerics;

/**
 * The steps of a Fourier transform, for {@link #LANES} lines at once. A row of the work array holds
 * the lines' real parts and then their imaginary ones. Each method transforms so many rows, {@code
 * gap} entries apart, and multiplies all but the first by the complex numbers from {@code
 * turns[turn]} on. Implementations agree in every bit.
 */
interface Butterflies {
  int LANES = 16;
  double SIN_120 = Math.sqrt(3) / 2;
  double COS_72 = (Math.sqrt(5) - 1) / 4;
  double COS_144 = -(Math.sqrt(5) + 1) / 4;
  double SIN_72 = Math.sqrt(1 - COS_72 * COS_72);
  double SIN_144 = 2 * SIN_72 * COS_72;

  void two(double[] work, int first, int gap, double[] turns, int turn);

  void three(double[] work, int first, int gap, double[] turns, int turn);

  void four(double[] work, int first, int gap, double[] turns, int turn);

  void five(double[] work, int first, int gap, double[] turns, int turn);
}
