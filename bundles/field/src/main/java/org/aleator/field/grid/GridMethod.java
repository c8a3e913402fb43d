package org.aleator.field.grid;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;

/** A method that makes a field on a grid, and so serves any mesh. */
public abstract class GridMethod implements GeneratorMethod {
  private final String name;
  private final List<String> keys;

  GridMethod(String name, String... ownKeys) {
    this.name = name;
    keys = Stream.concat(Domain.KEYS.stream(), Stream.of(ownKeys)).toList();
  }

  /** Returns those that only a study chooses. */
  public static List<GeneratorMethod> further() {
    return List.of(
        new FftMethod(),
        new SubdivisionMethod(),
        new TurningBandsMethod(),
        new MovingAverageMethod());
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> keys() {
    return keys;
  }

  @Override
  public final Generator prepare(Covariance target, Settings options, Parallel parallel) {
    return prepareOn((SupportCovariance) target, options, parallel);
  }

  abstract Generator prepareOn(SupportCovariance target, Settings options, Parallel parallel);

  /** Places the usual grid, and builds a field on it. */
  static Generator onGrid(
      SupportCovariance target,
      Settings options,
      Parallel parallel,
      Function<Raster, GridField> build) {
    Placement placement = new Placement(List.of(target), options, Placement.USUAL_CELLS, true);
    return placement.generator(build.apply(placement.raster(0)), parallel);
  }
}
