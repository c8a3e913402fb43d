package org.aleator.history.shaped;

import org.aleator.history.signal.Moments;
import org.aleator.numerics.RealFourier;

/** The sizes of the Fourier coefficients of a signal with the mean 0 and the deviation 1. */
final class Amplitudes {
  /** The deviation of the powers that it was made from. */
  final double deviation;

  private final RealFourier fourier;
  private final double[] powers;

  /** The power of the mean is left out. */
  Amplitudes(RealFourier fourier, double[] given) {
    this.fourier = fourier;
    double[] varying = given.clone();
    varying[0] = 0;
    deviation = Math.sqrt(fourier.total(varying));
    powers = Moments.scaled(varying, 1 / (deviation * deviation), 0);
  }

  /**
   * Returns the signal with these sizes and the phases of some coefficients, which it overwrites.
   */
  double[] withPhasesOf(double[] coefficients) {
    for (int k = 0; k < powers.length; k++) {
      double power = RealFourier.power(coefficients, k);
      if (power > 1e-200) {
        double scale = Math.sqrt(powers[k] / power);
        coefficients[2 * k] *= scale;
        coefficients[2 * k + 1] *= scale;
      } else {
        coefficients[2 * k] = Math.sqrt(powers[k]);
        coefficients[2 * k + 1] = 0;
      }
    }
    return fourier.inverse(coefficients);
  }

  /** Returns the nearest signal with these sizes. */
  double[] imposeOn(double[] signal) {
    return withPhasesOf(fourier.forward(signal));
  }
}
