package org.aleator.field.correlation;

import java.util.Arrays;
import org.aleator.numerics.Rows;

/** A stated spectrum as it lies in space, stretched and turned. */
public final class WaveDensity {
  private final Spectrum spectrum;
  private final double[][] directions;
  private final double volume;

  WaveDensity(Spectrum spectrum, Frame frame, double scale, int dimension) {
    this.spectrum = spectrum;
    directions = new double[dimension][];
    Arrays.setAll(directions, row -> frame.unscaled(Rows.of(3, k -> k == row ? 1 / scale : 0)));
    volume =
        Arrays.stream(directions)
            .mapToDouble(direction -> Math.sqrt(Rows.squares(direction)))
            .reduce(1, (a, b) -> a * b);
  }

  /** Returns the number of axes that it is a density in. */
  public int dimension() {
    return directions.length;
  }

  /** Returns the density at a wave vector. */
  public double at(double[] k) {
    double squared = 0;
    for (double[] direction : directions) {
      double along = Rows.dot(direction, k, 3);
      squared += along * along;
    }
    return volume * spectrum.density(Math.sqrt(squared));
  }

  /** Returns the wave number along an axis of space beyond which the density is 0. */
  public double cutoff(int axis) {
    return spectrum.cutoff()
        * Math.sqrt(
            Arrays.stream(directions)
                .mapToDouble(direction -> Math.pow(direction[axis] / Rows.squares(direction), 2))
                .sum());
  }
}
