package org.aleator.field.translation;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.aleator.field.marginal.Expansion;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/** The exact spectrum of a translated Gaussian field, and how far it is from a target. */
final class ForwardMap {
  final RadialGrid grid;
  final double[] target;
  private final Expansion expansion;

  /** The share that passes unchanged. Only the rest goes through the transforms and their error. */
  private final double linear;

  ForwardMap(RadialGrid grid, Expansion expansion, double[] target) {
    this.grid = grid;
    this.expansion = expansion;
    this.target = target;
    linear = expansion.slope(expansion, 0);
  }

  /** Returns the spectrum after translation, for a Gaussian one of any variance. */
  double[] of(double[] gaussian) {
    double[] unit = grid.normalised(gaussian);
    double[] spectrum =
        grid.spectrum(
            Arrays.stream(grid.covariances(unit))
                .map(rho -> expansion.correlation(expansion, rho) - linear * rho)
                .toArray());
    Rows.add(spectrum, grid.waves, linear, unit);
    return spectrum;
  }

  double error(double[] gaussian) {
    return grid.error(of(gaussian), target, 0);
  }

  /**
   * Returns half the slope of the squared error's numerator, per unit of each shell, among spectra
   * of unit variance.
   */
  double[] slope(double[] unit) {
    double[] gaps = of(unit);
    Rows.add(gaps, grid.waves, -1, target);
    double[] correlations = grid.covariances(unit);
    double[] lagGaps = grid.covariances(gaps);
    double[] slope =
        grid.spectrum(
            Rows.of(
                correlations.length,
                m ->
                    m == 0
                        ? 0
                        : (expansion.slope(expansion, correlations[m]) - linear) * lagGaps[m]));
    Rows.add(slope, grid.waves, linear, gaps);
    return slope;
  }

  /**
   * Returns the spectrum that inverting the map lag by lag gives. It is negative where no field has
   * the target.
   */
  double[] inverse() {
    double[] spectrum =
        grid.spectrum(
            Arrays.stream(grid.covariances(target))
                .map(rho -> expansion.gaussian(expansion, rho) - rho / linear)
                .toArray());
    Rows.add(spectrum, grid.waves, 1 / linear, target);
    return spectrum;
  }

  /** Returns the nearest spectrum that is not negative and has unit variance. */
  double[] nearestValid(double[] spectrum) {
    double reach =
        Arrays.stream(spectrum).map(Math::abs).max().orElseThrow()
            + 1 / Arrays.stream(grid.shells).sum();
    DoubleFunction<double[]> raised =
        share -> Rows.of(spectrum.length, j -> Math.max(0, spectrum[j] + share * reach));
    return raised.apply(Functions.invert(share -> grid.variance(raised.apply(share)), 1, -1, 1));
  }
}
