package org.aleator.field.grid;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.Raster;

/** The spectral representation, for one field or for several with their cross-spectra. */
public final class SpectralMethod implements GeneratorMethod {
  /** Double indexing moves a wave by up to Δk/2, which turns its phase in proportion to the lag. */
  private static final double DRIFT = 0.002;

  /** Creates the method. */
  public SpectralMethod() {}

  @Override
  public String name() {
    return "spectral";
  }

  @Override
  public List<String> keys() {
    return Stream.concat(Domain.KEYS.stream(), Stream.of("period", "amplitudes", "double-indexing"))
        .toList();
  }

  /** The target's variables must be its factors. */
  @Override
  public Generator prepare(Covariance covariance, Settings options, Parallel parallel) {
    JointCovariance target = JointCovariance.of(covariance);
    int count = target.factors().size();
    boolean fixed =
        options
            .find("amplitudes")
            .map(value -> value.choice(List.of("random", "fixed")).equals("fixed"))
            .orElse(false);
    String asked =
        options
            .find("double-indexing")
            .map(value -> value.choice(List.of("none", "plain", "inverted")))
            .orElse(fixed ? "inverted" : "none");
    WaveSet.Indexing indexing =
        count == 1
            ? WaveSet.Indexing.NONE
            : WaveSet.Indexing.valueOf(asked.toUpperCase(Locale.ROOT));
    Placement placement = new Placement(target.factors(), options, Placement.USUAL_CELLS, true);
    List<Raster> rasters = IntStream.range(0, count).mapToObj(placement::raster).toList();
    Raster grid = rasters.get(0);
    int[] points =
        Periods.of(
            grid,
            options,
            target.factors().get(0).places().space(),
            axis ->
                rasters.stream()
                    .mapToDouble(
                        raster ->
                            Math.max(
                                Periods.unwrapped(raster, axis)
                                    + target.longestLag(axis)
                                        / Math.max(Double.MIN_NORMAL, grid.spacing(axis)),
                                indexing != WaveSet.Indexing.NONE
                                        && axis == WaveSet.leadingAxis(grid)
                                    ? Math.max(
                                        Periods.forDrift(raster, axis, DRIFT),
                                        indexing == WaveSet.Indexing.INVERTED
                                            ? target.longestLag(axis)
                                                / Math.max(Double.MIN_NORMAL, grid.spacing(axis))
                                                / DRIFT
                                            : 0)
                                    : 0))
                    .max()
                    .orElseThrow());
    return placement.generator(
        new WaveField(new WaveSet(target, rasters, points, indexing, parallel), grid, fixed),
        parallel);
  }
}
