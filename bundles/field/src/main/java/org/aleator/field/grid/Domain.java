package org.aleator.field.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.Raster;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * Chooses the grid that a method works on, from a study's {@code domain} and {@code resolution} or
 * from the supports.
 */
final class Domain {
  /** The keys of {@code method} that every grid method has. */
  static final List<String> KEYS = List.of("domain", "resolution");

  /** The share of a support's variance that a chosen grid may leave to be restored. */
  private static final double LOSS = 0.008;

  private static final int SAMPLED = 64;
  private static final double MOST_CELLS = 1 << 25;

  private final Places places;
  private final Settings options;
  private final Space space;
  private final double[] origin = new double[3];
  private final double[] size = new double[3];

  /** Reads the options for some supports. */
  Domain(Places places, Settings options) {
    this.places = places;
    this.options = options;
    space = places.space();
    Optional<Settings> given = options.find("domain");
    given.ifPresent(domain -> domain.allowKeys(List.of("origin", "size")));
    if (given.isPresent() && options.find("resolution").isEmpty()) {
      throw given
          .get()
          .error(
              "A 'domain' alone does not fix the grid, so each mesh would get another ground.",
              "Add 'resolution', the side of a cell.");
    }
    for (int axis : space.axes()) {
      DoubleSummaryStatistics range =
          IntStream.range(0, places.count())
              .boxed()
              .flatMapToDouble(place -> Arrays.stream(places.range(place, axis)))
              .summaryStatistics();
      origin[axis] =
          given
              .map(
                  domain ->
                      domain.find("origin").map(corner -> space.along(corner)[axis]).orElse(0.0))
              .orElse(range.getMin());
      size[axis] =
          given
              .map(domain -> space.lengths(domain.get("size"))[axis])
              .orElse(range.getMax() - range.getMin());
    }
    double longest = Arrays.stream(size).max().orElseThrow();
    Arrays.setAll(size, axis -> size[axis] > 1e-9 * longest ? size[axis] : 0);
  }

  /** Tells whether the study chooses the grid, so that the supports' own is not used. */
  static boolean isStated(Settings options) {
    return KEYS.stream().anyMatch(key -> options.find(key).isPresent());
  }

  /** Returns the stated grid, or else the coarsest that loses little, within a number of cells. */
  Box box(List<SupportCovariance> fields, double mostCells) {
    Box box =
        options
            .find("resolution")
            .map(given -> covering(space.lengths(given)))
            .orElseGet(() -> chosen(fields, mostCells));
    if (Raster.product(box.cells) > MOST_CELLS) {
      throw options.error(
          "The grid would have " + Figures.text(Raster.product(box.cells)) + " cells.",
          "Give a larger 'resolution', which is the side of a cell.");
    }
    IntStream.range(0, places.count())
        .filter(place -> !box.holds(places, place))
        .findFirst()
        .ifPresent(
            place -> {
              throw options
                  .get("domain")
                  .error(
                      "The domain does not hold " + places.name(place) + ".",
                      "Let it cover the whole mesh.");
            });
    return box;
  }

  /** Returns a grid of about so many cells, which are as wide as long in units of θ. */
  Box isotropic(Kernel kernel, double cells) {
    return finest(Rows.of(3, axis -> 1 / kernel.frame().stretch(axis)), cells, box -> false);
  }

  private Box covering(double[] spacing) {
    return Box.covering(origin, size, Rows.of(3, axis -> size[axis] > 0 ? spacing[axis] : 0));
  }

  private Box chosen(List<SupportCovariance> fields, double mostCells) {
    int[] sampled =
        IntStream.range(0, SAMPLED)
            .map(k -> (int) ((2L * k + 1) * places.count() / (2 * SAMPLED)))
            .distinct()
            .toArray();
    double[] aspect =
        Rows.of(
            3,
            axis -> {
              double scale =
                  fields.stream()
                      .mapToDouble(field -> 1 / field.kernel().frame().stretch(axis))
                      .min()
                      .orElseThrow();
              double extent =
                  Arrays.stream(sampled)
                      .mapToObj(place -> places.range(place, axis))
                      .mapToDouble(range -> range[1] - range[0])
                      .average()
                      .orElseThrow();
              return extent > 1e-9 * size[axis]
                  ? Math.sqrt(extent * Math.max(extent, scale))
                  : scale;
            });
    return finest(
        aspect,
        mostCells,
        box -> fields.stream().allMatch(field -> losesLittle(box, field, sampled)));
  }

  /** Refines from one cell until the grid is good, or would have too many cells. */
  private Box finest(double[] aspect, double mostCells, Predicate<Box> good) {
    double step =
        IntStream.range(0, 3).mapToDouble(axis -> size[axis] / aspect[axis]).max().orElseThrow();
    Box best = covering(size);
    while (step > 0 && !good.test(best)) {
      step /= Math.pow(2, 0.25);
      double factor = step;
      Box finer =
          covering(
              Rows.of(3, axis -> size[axis] / Math.ceil(size[axis] / (factor * aspect[axis]))));
      if (Raster.product(finer.cells) > mostCells) {
        break;
      }
      best = finer;
    }
    return best;
  }

  private boolean losesLittle(Box box, SupportCovariance field, int[] sampled) {
    // Cells as large as the supports have about their variance, but not their differences.
    if (Raster.product(box.cells) < (places.averaged() ? places.count() : 2)) {
      return false;
    }
    Raster raster = box.raster(field.kernel());
    return Arrays.stream(sampled)
        .allMatch(
            place -> {
              double wanted =
                  places.isPoint(place) ? field.kernel().sill() : field.between(place, place);
              return !box.holds(places, place)
                  || Math.abs(
                          new Stencil(box, places, place).variance(raster).orElse(wanted) - wanted)
                      <= LOSS * field.between(place, place);
            });
  }
}
