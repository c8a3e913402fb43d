package org.aleator.field.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * The readings as compressive sensing takes them: on the cells where every quantity was read, and
 * standardised.
 */
public final class SensedReadings {
  private static final int FEWEST = 5;
  private static final int MOST = 2000;

  /** Readings that span less of the mesh along an axis leave it to extrapolation. */
  private static final double SPANNED = 0.5;

  /**
   * How a quantity is standardised: (x - mean)/deviation, where x is the value or its logarithm.
   */
  public record Scale(boolean logarithmic, double mean, double deviation) {}

  final SensingGrid grid;
  final int[] cells;
  final double[][] values;
  private final List<Scale> scales = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Lays a grid over the supports and the readings.
   *
   * @param logarithmic the quantities whose logarithm is modelled
   */
  public SensedReadings(
      List<Quantity> quantities,
      Set<String> logarithmic,
      Places supports,
      Settings options,
      Settings data) {
    List<Reading> readings = quantities.stream().flatMap(each -> each.readings().stream()).toList();
    if (readings.stream().map(Reading::spot).distinct().count() < FEWEST) {
      throw tooFew(data);
    }
    requireSpread(readings, supports, data);
    grid = new SensingGrid(supports, readings, options);
    List<Map<Integer, Double>> byCell =
        quantities.stream()
            .map(
                quantity ->
                    quantity.readings().stream()
                        .collect(
                            Collectors.groupingBy(
                                reading -> grid.cell(reading.position()),
                                Collectors.averagingDouble(
                                    reading -> modelled(reading, quantity.name(), logarithmic)))))
            .toList();
    cells =
        byCell.get(0).keySet().stream()
            .filter(cell -> byCell.stream().allMatch(own -> own.containsKey(cell)))
            .mapToInt(cell -> cell)
            .sorted()
            .toArray();
    if (cells.length < FEWEST) {
      throw tooFew(data);
    }
    if (cells.length > MOST) {
      throw data.error(
          "The readings lie in "
              + cells.length
              + " cells, but compressive sensing takes at most "
              + MOST
              + ".",
          "Thin them with 'spacing', or 'fit' a model to them.");
    }
    values = new double[quantities.size()][];
    for (int p = 0; p < values.length; p++) {
      Map<Integer, Double> own = byCell.get(p);
      String name = quantities.get(p).name();
      double[] read =
          Arrays.stream(cells).mapToDouble(cell -> own.getOrDefault(cell, 0.0)).toArray();
      Scale scale = new Scale(logarithmic.contains(name), Rows.mean(read), Rows.deviation(read));
      if (scale.deviation <= 1e-12 * Math.abs(scale.mean)) {
        throw data.error("All readings of '" + name + "' are equal.", "Give it as a constant.");
      }
      scales.add(scale);
      values[p] = Rows.of(read.length, m -> (read[m] - scale.mean) / scale.deviation);
      if (HoleSpacing.isTooWide(grid, cells, values[p])) {
        warnings.add(
            "neighbouring holes differ in '"
                + name
                + "' about as much as distant ones, or are too few to tell. The ground may vary"
                + " over less than their spacing, and the deviations between them then be too small"
                + " by a factor of up to 1.7. Add holes, or 'fit' a model.");
      }
      if (own.size() > cells.length) {
        warnings.add(
            "'"
                + name
                + "' was read at "
                + Figures.count(own.size() - cells.length, "place")
                + " where another property was not. Those readings are left out, since all"
                + " properties share one basis.");
      }
    }
  }

  private static InputException tooFew(Settings data) {
    return data.error(
        "Compressive sensing needs at least " + FEWEST + " cells in which every property was read.",
        "Give more readings, or one property per study; or state a distribution and a correlation,"
            + " and use another method.");
  }

  private static double modelled(Reading reading, String name, Set<String> logarithmic) {
    if (logarithmic.contains(name) && reading.value() <= 0) {
      throw new InputException(
          reading.origin(),
          "The reading "
              + Figures.text(reading.value(), 8)
              + " of the lognormal property '"
              + name
              + "' is not above 0.",
          "Correct it, list it under 'void', or use 'distribution: normal'.");
    }
    return logarithmic.contains(name) ? Math.log(reading.value()) : reading.value();
  }

  private void requireSpread(List<Reading> readings, Places supports, Settings data) {
    for (int axis : supports.space().axes()) {
      DoubleSummaryStatistics read =
          readings.stream().mapToDouble(each -> each.position()[axis]).summaryStatistics();
      DoubleSummaryStatistics mesh =
          IntStream.range(0, supports.count())
              .boxed()
              .flatMapToDouble(i -> Arrays.stream(supports.range(i, axis)))
              .summaryStatistics();
      double extent = mesh.getMax() - mesh.getMin();
      if (read.getMax() - read.getMin() < 0.01 * extent) {
        throw data.error(
            "The readings do not spread along "
                + Space.axisName(axis)
                + ", so they cannot tell how the ground varies that way.",
            "Add soundings, or state a correlation and use another method.");
      }
      if (Math.min(read.getMax(), mesh.getMax()) - Math.max(read.getMin(), mesh.getMin())
          < SPANNED * extent) {
        warnings.add(
            "the readings span less than half of the region along "
                + Space.axisName(axis)
                + "; beyond them the cosines extrapolate. Check the coordinates, or use kriging.");
      }
    }
  }

  /** Returns how a quantity is standardised. */
  public Scale scale(int quantity) {
    return scales.get(quantity);
  }

  /** Returns what a user must know, each as the end of a sentence. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
