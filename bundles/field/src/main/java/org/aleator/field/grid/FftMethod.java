package org.aleator.field.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SupportCovariance;

/**
 * Fenton's FFT method: independent Gaussian Fourier coefficients on a padded grid. Their variances
 * are the spectrum's, or those that the coefficients of the true field have, which gives the exact
 * variance at any period.
 */
final class FftMethod extends GridMethod {
  /** The covariance formulation loses the share τ/M of the covariance at lag τ. */
  private static final double DRIFT = 0.005;

  FftMethod() {
    super("fft", "formulation", "period");
  }

  @Override
  Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel) {
    boolean spectral =
        options
            .find("formulation")
            .map(value -> value.choice(List.of("spectral", "covariance")).equals("spectral"))
            .orElse(true);
    return onGrid(
        target,
        options,
        parallel,
        raster -> {
          int[] points =
              Periods.of(
                  raster,
                  options,
                  target.places().space(),
                  axis ->
                      Math.max(
                          Periods.unwrapped(raster, axis),
                          spectral ? 0 : Periods.forDrift(raster, axis, DRIFT)));
          if (IntStream.range(0, 3).anyMatch(axis -> points[axis] < raster.cells(axis))) {
            throw options
                .get("period")
                .error("The period is shorter than the grid.", "Give a longer one, or none.");
          }
          WavePowers waves = new WavePowers(raster, points, new double[3], parallel);
          return new Torus(
              raster.cells(), points, spectral ? waves.ofSpectrum() : waves.ofWindow());
        });
  }
}
