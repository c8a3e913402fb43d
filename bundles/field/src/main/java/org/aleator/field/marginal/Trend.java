package org.aleator.field.marginal;

import java.util.List;
import org.aleator.api.Settings;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** A mean, deviation or coefficient of variation that may change with position. */
interface Trend {
  /** Returns the value at x, y and z. */
  double at(double[] point);

  /**
   * Tells whether the trend has no kink within a place, and refuses a place that it does not cover.
   */
  default boolean isLinearOn(Places places, int place) {
    return true;
  }

  /**
   * Returns, for each kink within an element, its value and the share of the element's height that
   * it rules.
   */
  default List<double[]> kinksIn(Places places, int place) {
    return List.of();
  }

  /** Tells whether the trend is stated at a point. */
  default boolean covers(double[] point) {
    return true;
  }

  /** A trend that is the same everywhere. */
  record Constant(double value) implements Trend {
    @Override
    public double at(double[] point) {
      return value;
    }
  }

  /** Returns a trend that is the same everywhere. */
  static Trend constant(double value) {
    return new Constant(value);
  }

  /**
   * Reads a number, {@code {value, gradient or growth, origin}} or {@code {table, surface, axis}}.
   */
  static Trend of(Settings settings, Space space) {
    if (!settings.isMapping()) {
      return constant(settings.number());
    }
    settings.allowKeys(
        List.of("value", "gradient", "growth", "origin", "table", "surface", "axis"));
    if (settings.find("table").isPresent()) {
      return new DepthTable(settings, space);
    }
    boolean grows = settings.find("growth").isPresent();
    String key = grows ? "growth" : "gradient";
    settings.allowKeys(List.of("value", key, "origin"));
    double value = settings.get("value").number();
    if (settings.find(key).isEmpty()) {
      return constant(value);
    }
    double[] rates = settings.get(key).numbers();
    int[] axes =
        space
            .axesFor(rates.length)
            .orElseThrow(
                () ->
                    settings
                        .get(key)
                        .error(
                            "The "
                                + key
                                + " has "
                                + Figures.count(rates.length, "number")
                                + ", but the mesh extends along "
                                + space.axisNames()
                                + ".",
                            "Give one per axis."));
    double[] origin = settings.find("origin").map(space::along).orElse(new double[3]);
    return point -> {
      double sum = grows ? 0 : value;
      for (int k = 0; k < axes.length; k++) {
        sum += rates[k] * (point[axes[k]] - origin[axes[k]]);
      }
      return grows ? value * Math.exp(sum) : sum;
    };
  }
}
