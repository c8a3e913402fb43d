package org.aleator.field.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.support.Places;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/** The grid for some fields on the same supports: the supports' own, or one laid over them. */
final class Placement {
  /** The most cells of a grid that the study does not choose, unless there are more supports. */
  static final double USUAL_CELLS = 1 << 17;

  private static final double CELLS_PER_SUPPORT = 512;

  private final List<SupportCovariance> fields;
  private final @Nullable Box box;

  /**
   * Places the grid.
   *
   * @param mostCells the limit for a grid that the study does not choose
   * @param servesPoints whether the method can work on a grid of points
   */
  Placement(
      List<SupportCovariance> fields, Settings options, double mostCells, boolean servesPoints) {
    this.fields = fields;
    SupportCovariance first = fields.get(0);
    boolean own =
        !Domain.isStated(options)
            && first.raster().filter(raster -> servesPoints || isAverages(raster)).isPresent();
    box =
        own
            ? null
            : new Domain(first.places(), options)
                .box(
                    fields,
                    Math.max(
                        Math.min(mostCells, CELLS_PER_SUPPORT * Math.max(32, first.size())),
                        4.0 * first.size()));
  }

  private static boolean isAverages(Raster raster) {
    return !raster.isPoints()
        && Arrays.stream(raster.axes()).allMatch(axis -> raster.side(axis) > 0);
  }

  /** Returns one field's grid. */
  Raster raster(int field) {
    return box == null
        ? fields.get(field).raster().orElseThrow()
        : box.raster(fields.get(field).kernel());
  }

  /** Returns where the grid lies. */
  Box box() {
    if (box != null) {
      return box;
    }
    Raster own = raster(0);
    Places places = fields.get(0).places();
    return new Box(
        Rows.of(
            3,
            axis ->
                IntStream.range(0, places.count())
                    .mapToDouble(place -> places.range(place, axis)[0])
                    .min()
                    .orElseThrow()),
        Rows.of(3, own::side),
        own.cells());
  }

  /** Returns the generator for a field on this grid. */
  GridGenerator generator(GridField field, Parallel parallel) {
    if (box == null) {
      return new GridGenerator(field, fields.stream().map(Transfer::picking).toList(), Map.of());
    }
    return generator(field, List.of(box), parallel);
  }

  /** Returns the generator for a field on this grid, followed by finer ones within it. */
  GridGenerator generator(GridField field, List<Box> boxes, Parallel parallel) {
    Box whole = boxes.get(0);
    return new GridGenerator(
        field,
        fields.stream().map(each -> Transfer.averaging(each, boxes, true, parallel)).toList(),
        Figures.map(
            "grid-origin",
            Figures.list(whole.origin),
            "grid-resolution",
            Figures.list(whole.spacing),
            "grid-cells",
            Arrays.stream(whole.cells).boxed().toList()));
  }
}
