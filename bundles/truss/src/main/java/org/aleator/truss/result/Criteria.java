package org.aleator.truss.result;

import org.aleator.api.Settings;
import org.aleator.truss.input.TrussTest;

/**
 * When a bar counts as damaged.
 *
 * @param significance the greatest chance of any false alarm on a sound truss
 * @param tolerance the share of its nominal stiffness that a bar may lack and be intact
 */
public record Criteria(double significance, double tolerance) {
  /** Reads a test's criteria. */
  public static Criteria of(Settings test) {
    return new Criteria(
        test.find("significance")
            .map(
                value ->
                    TrussTest.between(
                        value, 1e-9, 0.5, "Give a chance above 0 and up to 0.5, such as 0.05."))
            .orElse(0.05),
        test.find("tolerance")
            .map(
                value -> TrussTest.between(value, 0, 0.9, "Give a fraction up to 0.9: 5% is 0.05."))
            .orElse(0.0));
  }

  /** Returns the level of each of some bars' tests. They share 30% of the significance. */
  double perBar(int bars) {
    return 0.3 * significance / Math.max(1, bars);
  }

  /**
   * Returns the level of each of some gauges' tests for reading too little, as at local damage.
   * They share half of the significance, since that damage leaves the faintest trace.
   */
  public double perLowGauge(int gauges) {
    return 0.5 * significance / Math.max(1, gauges);
  }

  /** Returns the level of each gauge's tests for reading too much or erratically. */
  public double perGauge(int gauges) {
    return 0.05 * significance / Math.max(1, gauges);
  }
}
