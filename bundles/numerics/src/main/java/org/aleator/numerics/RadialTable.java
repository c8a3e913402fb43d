package org.aleator.numerics;

import java.util.function.DoubleUnaryOperator;

/**
 * A function of distance, tabulated for look-up by the squared distance.
 *
 * <p>The leading bits of r² select one of 32 cubic pieces per octave. That needs no square root,
 * and resolves a cusp at 0 equally well at every scale. Beyond 2³⁰ the function is taken as 0.
 */
public final class RadialTable {
  private static final int SHIFT = 52 - 5;
  private static final long FIRST = Double.doubleToRawLongBits(0x1p-80) >> SHIFT;
  private static final int PIECES = (int) ((Double.doubleToRawLongBits(0x1p60) >> SHIFT) - FIRST);
  private static final long WITHIN = (1L << SHIFT) - 1;

  private final double[] coefficients = new double[4 * PIECES];

  /** Tabulates f(r). */
  public RadialTable(DoubleUnaryOperator f) {
    double end = f.applyAsDouble(Math.sqrt(start(0)));
    for (int piece = 0; piece < PIECES; piece++) {
      double from = start(piece);
      double width = start(piece + 1) - from;
      double f0 = end;
      double f1 = f.applyAsDouble(Math.sqrt(from + 0.25 * width)) - f0;
      double f2 = f.applyAsDouble(Math.sqrt(from + 0.75 * width)) - f0;
      end = f.applyAsDouble(Math.sqrt(from + width));
      double f3 = end - f0;
      if (Math.abs(f0) + Math.abs(end) < 1e-30) {
        continue; // Zero, since subnormal numbers are slow.
      }
      coefficients[4 * piece] = f0;
      coefficients[4 * piece + 1] = (8 * f1 - 8 * f2 / 3 + f3) / width;
      coefficients[4 * piece + 2] = (-56 * f1 + 40 * f2 - 16 * f3) / (3 * width * width);
      coefficients[4 * piece + 3] = (32 * f1 - 32 * f2 + 16 * f3) / (3 * width * width * width);
    }
  }

  private static double start(int piece) {
    return Double.longBitsToDouble((FIRST + piece) << SHIFT);
  }

  /** Returns f(√squared). */
  public double atSquared(double squared) {
    long bits = Double.doubleToRawLongBits(squared);
    int piece = (int) ((bits >> SHIFT) - FIRST);
    if (piece < 0 || piece >= PIECES) {
      return piece < 0 ? coefficients[0] : 0;
    }
    double x = squared - Double.longBitsToDouble(bits & ~WITHIN);
    double[] c = coefficients;
    int at = 4 * piece;
    return c[at] + x * (c[at + 1] + x * (c[at + 2] + x * c[at + 3]));
  }

  /** Returns the distance beyond which |f| stays below a level. */
  public double reach(double level) {
    int piece = PIECES - 1;
    while (piece > 0 && Math.abs(coefficients[4 * piece]) < level) {
      piece--;
    }
    return Math.sqrt(start(piece + 1));
  }
}
