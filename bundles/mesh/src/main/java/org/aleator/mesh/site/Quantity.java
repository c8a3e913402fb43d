package org.aleator.mesh.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleator.numerics.Figures;
import org.aleator.numerics.KdTree;

/**
 * The readings of one property.
 *
 * @param unit as the study or the first file states it; empty if none does
 * @param error the measurement error's standard deviation, or 0
 * @param relative whether the error is a share of the reading
 */
public record Quantity(
    String name, String unit, List<Reading> readings, double error, boolean relative) {
  /** Returns this quantity with other readings. */
  public Quantity with(List<Reading> others) {
    return new Quantity(name, unit, List.copyOf(others), error, relative);
  }

  /** Returns the values. */
  public double[] values() {
    return readings.stream().mapToDouble(Reading::value).toArray();
  }

  /** Returns the standard deviation of a reading's measurement error. */
  public double errorAt(double value) {
    return relative ? error * Math.abs(value) : error;
  }

  /**
   * Tells whether it is positive but for a few zeros, as a cone gives before it meets the ground.
   */
  public boolean hasStrayZeros() {
    long zeros = readings.stream().filter(each -> each.value() == 0).count();
    return zeros > 0
        && zeros <= 0.05 * readings.size()
        && readings.stream().allMatch(each -> each.value() >= 0);
  }

  /** Leaves out stray zeros, with a warning. */
  public Quantity withoutStrayZeros(List<String> warnings) {
    if (!hasStrayZeros()) {
      return this;
    }
    List<Reading> zeros = readings.stream().filter(each -> each.value() == 0).toList();
    warnings.add(
        "'"
            + name
            + "' is positive but for "
            + Figures.count(zeros.size(), "zero")
            + ", the first at "
            + zeros.get(0).origin()
            + ". Zeros are left out as void.");
    return with(readings.stream().filter(each -> each.value() != 0).toList());
  }

  /**
   * Leaves out readings until none is nearer than a distance to another of its quantity. Quantities
   * that were read together keep the same places.
   */
  public static List<Quantity> thinned(List<Quantity> quantities, double spacing) {
    Set<List<Double>> taken = new HashSet<>();
    List<Quantity> thinned = new ArrayList<>();
    for (Quantity quantity : quantities) {
      thinned.add(quantity.readings.isEmpty() ? quantity : quantity.thinned(spacing, taken));
      thinned.get(thinned.size() - 1).readings.forEach(reading -> taken.add(reading.spot()));
    }
    return thinned;
  }

  private Quantity thinned(double spacing, Set<List<Double>> preferred) {
    KdTree tree = new KdTree(Reading.positions(readings));
    BitSet covered = new BitSet();
    BitSet kept = new BitSet();
    for (int k = 0; k < 2 * readings.size(); k++) {
      int i = k % readings.size();
      if (!covered.get(i) && (k >= readings.size() || preferred.contains(readings.get(i).spot()))) {
        kept.set(i);
        // The slack keeps readings whose distance differs from the spacing by rounding alone.
        tree.within(i, spacing * spacing * (1 - 1e-6), (near, squared) -> covered.set(near));
      }
    }
    return with(kept.stream().mapToObj(readings::get).toList());
  }
}
