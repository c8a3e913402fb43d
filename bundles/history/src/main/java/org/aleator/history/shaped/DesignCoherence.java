package org.aleator.history.shaped;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.history.spec.Coherence;
import org.aleator.numerics.Functions;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/**
 * The coherence that Gaussian channels need for theirs to be the target after correction. In each
 * band it scales the target's Fisher transform and turns its phase.
 */
final class DesignCoherence implements Coherence {
  private static final double[] STEPS = Rows.of(201, i -> i / 200.0);

  /**
   * The coherence of two Gaussian coefficients' phases alone: γ·∫ cos²t/√(1 - γ²sin²t) over a
   * quarter turn.
   */
  private static final double[] OF_PHASES =
      Rows.of(
          STEPS.length,
          i ->
              STEPS[i]
                  * Math.PI
                  / 2
                  * Rows.mean(
                      Rows.of(
                          400,
                          n -> {
                            double sine = Math.sin((n + 0.5) * Math.PI / 800);
                            return (1 - sine * sine)
                                / Math.sqrt(1 - STEPS[i] * STEPS[i] * sine * sine);
                          })));

  private final Coherence target;
  private final boolean fixed;
  private final double[] centres;
  private final double[][][] gains;
  private final double[][][] turns;

  /** Starts with what makes up for fixed amplitudes alone. */
  DesignCoherence(Coherence target, int size, double[] centres, boolean fixed) {
    this.target = target;
    this.fixed = fixed;
    this.centres = centres;
    gains = new double[size][size][centres.length];
    turns = new double[size][size][centres.length];
  }

  private static double fisher(double coherence) {
    double bounded = Math.max(-0.999_999, Math.min(0.999_999, coherence));
    return Math.log((1 + bounded) / (1 - bounded)) / 2;
  }

  /** Adjusts a band of channels i > j by what it gave in the phase of its target, and across it. */
  void adjust(int i, int j, int band, double wanted, double along, double across) {
    double z = fisher(wanted);
    // A weak coherence is measured with much noise, so it moves less.
    double move = (z - fisher(along)) * z / (z * z + 0.01);
    gains[i][j][band] =
        Math.max(-1.5, Math.min(2, gains[i][j][band] + Math.max(-0.5, Math.min(0.5, move))));
    turns[i][j][band] -= across * wanted / (wanted * wanted + 0.01);
  }

  @Override
  public void at(int i, int j, double omega, double[] out) {
    target.at(i, j, omega, out);
    double size = Math.sqrt(out[0] * out[0] + out[1] * out[1]);
    if (size > 1e-9 && size < 1 - 1e-9) {
      double first = fixed ? Functions.between(OF_PHASES, STEPS, size) : size;
      double design =
          Math.tanh(fisher(first) * Math.exp(Functions.between(centres, gains[i][j], omega)));
      out[0] *= design / size;
      out[1] *= design / size;
      RealFourier.rotate(out, 0, Functions.between(centres, turns[i][j], omega));
    }
  }

  @Override
  public double[] corners() {
    return DoubleStream.concat(Arrays.stream(target.corners()), Arrays.stream(centres)).toArray();
  }
}
