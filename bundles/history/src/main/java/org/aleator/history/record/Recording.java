package org.aleator.history.record;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.history.signal.Moments;
import org.aleator.history.signal.ReverseArrangements;
import org.aleator.numerics.Figures;

/** One evenly sampled, measured signal. */
public final class Recording {
  /** The fewest points of a record or a history. */
  public static final int FEWEST_POINTS = 16;

  private final String label;
  private final double start;
  private final double step;
  private final double[] values;
  private final String unit;
  private final Moments moments;

  Recording(String label, double start, double step, double[] values, String unit) {
    this.start = start;
    this.label = label;
    this.step = step;
    this.values = values;
    this.unit = unit;
    moments = Moments.of(values);
  }

  /** Returns its file and column, as messages name them. */
  public String label() {
    return label;
  }

  /** Returns the time between two points. */
  public double step() {
    return step;
  }

  /** Returns the number of points. */
  public int points() {
    return values.length;
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the moments of the values. */
  public Moments moments() {
    return moments;
  }

  /** Refuses a time step that is not its own, allowing for rounded times. */
  public void requireStep(double wanted, Settings where) {
    if (Math.abs(step / wanted - 1) * (values.length - 1) > 0.3) {
      throw where.error(
          "The record "
              + label
              + " has the time step "
              + Figures.text(step, 8)
              + ", not "
              + Figures.text(wanted, 8)
              + ".",
          "Give the study that step, or resample the record.");
    }
  }

  /** Refuses a record that does not start with this one. */
  public void requireSameStart(Recording other, Settings where) {
    if (Math.abs(start - other.start) > step / 3) {
      throw where.error(
          "The record "
              + label
              + " starts at "
              + Figures.text(start, 12)
              + " s, and "
              + other.label
              + " at "
              + Figures.text(other.start, 12)
              + " s.",
          "Cut them to the same start.");
    }
  }

  /** Returns what {@code summary.json} says about it. */
  public Map<String, Object> summary() {
    Map<String, Object> summary =
        new LinkedHashMap<>(Figures.map("source", label, "step", step, "points", values.length));
    if (!unit.isEmpty()) {
      summary.put("unit-in-file", unit);
    }
    summary.putAll(moments.summary());
    summary.put("reverse-arrangements", ReverseArrangements.ofSignal(values));
    summary.put("reverse-arrangements-of-mean", ReverseArrangements.ofMean(values));
    return Collections.unmodifiableMap(summary);
  }
}
