package org.aleator.mesh.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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

  /** Leaves out each reading that is nearer than a distance to an earlier one that is kept. */
  public Quantity thinned(double spacing) {
    if (readings.isEmpty()) {
      return this;
    }
    KdTree tree = new KdTree(Reading.positions(readings));
    BitSet covered = new BitSet();
    List<Reading> kept = new ArrayList<>();
    for (int i = covered.nextClearBit(0); i < readings.size(); i = covered.nextClearBit(i + 1)) {
      kept.add(readings.get(i));
      // The slack keeps readings whose distance differs from the spacing by rounding alone.
      tree.within(i, spacing * spacing * (1 - 1e-6), (near, squared) -> covered.set(near));
    }
    return with(kept);
  }
}
