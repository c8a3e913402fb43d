package org.aleator.field.grid;

import java.util.List;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Frame;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** Matheron's turning bands, in coordinates scaled by θ, where the field is isotropic. */
final class TurningBandsMethod extends GridMethod {
  /** A line leaves a streak of about 1/lines of the variance. */
  private static final int PLANE_LINES = 128;

  private static final int SPACE_LINES = 512;
  private static final double USUAL_CELLS = 1 << 15;

  TurningBandsMethod() {
    super("turning-bands", "lines", "directions");
  }

  @Override
  Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel) {
    int[] axes = target.places().space().axes();
    if (axes.length < 2 || !target.kernel().isElliptical()) {
      throw options.error(
          axes.length < 2
              ? "The turning-bands method does not serve a 1D mesh."
              : "The turning-bands method does not serve separable or layered models, or"
                  + " cross-correlated properties with different theta.",
          "Use 'method: circulant' or 'auto'.");
    }
    int count =
        options
            .find("lines")
            .map(value -> (int) value.integer(1, 10_000))
            .orElse(axes.length == 2 ? PLANE_LINES : SPACE_LINES);
    boolean even =
        options
            .find("directions")
            .map(value -> value.choice(List.of("even", "random")).equals("even"))
            .orElse(true);
    Placement placement = new Placement(List.of(target), options, USUAL_CELLS, true);
    double[][] basis = scaledBasis(target.kernel().frame(), axes);
    double[][] directions = new double[count][3];
    for (int line = 0; line < count; line++) {
      Rows.addCombination(
          directions[line],
          3,
          even ? evenDirection(line, count, axes.length) : randomDirection(line, axes.length),
          basis);
    }
    return placement.generator(
        new Bands(placement.raster(0), axes.length, directions, options, parallel), parallel);
  }

  /** Returns orthonormal vectors, in scaled coordinates, that span the mesh. */
  private static double[][] scaledBasis(Frame frame, int[] axes) {
    double[][] basis = new double[axes.length][];
    for (int k = 0; k < axes.length; k++) {
      double[] unit = new double[3];
      unit[axes[k]] = 1;
      double[] vector = Rows.of(3, row -> frame.scaled(row, unit[0], unit[1], unit[2]));
      for (int earlier = 0; earlier < k; earlier++) {
        Rows.add(vector, 3, -Rows.dot(vector, basis[earlier], 3), basis[earlier]);
      }
      basis[k] = normalised(vector);
    }
    return basis;
  }

  private static double[] normalised(double[] vector) {
    double length = Math.sqrt(Rows.squares(vector));
    return Rows.of(vector.length, k -> vector[k] / length);
  }

  /** Divides half a circle equally, or half a sphere by Fibonacci's spiral. */
  private static double[] evenDirection(int line, int count, int dimension) {
    double share = (line + 0.5) / count;
    if (dimension == 2) {
      return new double[] {StrictMath.cos(Math.PI * share), StrictMath.sin(Math.PI * share)};
    }
    double turn = line * Math.PI * (3 - Math.sqrt(5));
    double radius = Math.sqrt(1 - share * share);
    return new double[] {radius * StrictMath.cos(turn), radius * StrictMath.sin(turn), share};
  }

  /** The lines are drawn once, so that the error of this very set is the one measured. */
  private static double[] randomDirection(int line, int dimension) {
    double[] vector = new double[dimension];
    new NormalStream(0, "turning-bands").fill(line, vector);
    return normalised(vector);
  }
}
