package org.aleator.field.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.numerics.Figures;

/** A parameter with its 95% interval. An end that the data leave open is infinite. */
record Estimate(double value, double low, double high) {
  /** The standard deviations from a normal variable's mean to the ends of its interval. */
  static final double Z95 = 1.959964;

  /** Returns a value that the data say nothing about. */
  static Estimate assumed(double value) {
    return new Estimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  boolean isBounded() {
    return Double.isFinite(low + high);
  }

  String status() {
    return isBounded()
        ? "estimated"
        : Double.isFinite(low) ? "at-least" : Double.isFinite(high) ? "at-most" : "not-determined";
  }

  /** Returns the interval in words. */
  String interval() {
    if (isBounded()) {
      return Figures.text(low) + " to " + Figures.text(high);
    }
    return Double.isFinite(low)
        ? "at least " + Figures.text(low)
        : Double.isFinite(high) ? "at most " + Figures.text(high) : "not determined";
  }

  Map<String, Object> summary() {
    Map<String, Object> summary =
        new LinkedHashMap<>(
            Figures.map("value", value, "low", low, "high", high, "status", status()));
    summary.values().removeIf(entry -> entry instanceof Double number && number.isInfinite());
    return Collections.unmodifiableMap(summary);
  }
}
