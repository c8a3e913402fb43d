package org.aleator.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.hipparchus.special.BesselJ;

/** Root finding and special functions. */
public final class Functions {
  private static final BrentSolver BRENT = new BrentSolver(1e-15, 1e-17, 0);

  private Functions() {}

  /** Returns x with f(x) = target for an increasing f, or the nearer end if there is none. */
  public static double invert(DoubleUnaryOperator f, double target, double low, double high) {
    if (f.applyAsDouble(low) >= target) {
      return low;
    }
    if (f.applyAsDouble(high) <= target) {
      return high;
    }
    return BRENT.findRoot(x -> f.applyAsDouble(x) - target, low, high);
  }

  /** Returns the mean of cos(x·u₁) over unit vectors u: cos x, J₀(x) or sin(x)/x in 1, 2 or 3D. */
  public static double radialWave(int dimension, double x) {
    if (x < 1e-8) {
      return 1;
    }
    return switch (dimension) {
      case 1 -> Math.cos(x);
      case 2 -> BesselJ.value(0, x);
      default -> Math.sin(x) / x;
    };
  }

  /** Returns the standard normal density. */
  public static double normalDensity(double z) {
    return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
  }
}
