package org.aleator.field.marginal;

import java.util.List;
import org.aleator.api.Settings;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** A mean, deviation or coefficient of variation that may change with position. */
interface Trend {
  /** Returns the value at a point, or its mean over an element. */
  double at(Places places, int place);

  /** Returns how far {@link #at} may be from the true mean over an element. */
  default double error(Places places, int place) {
    return 0;
  }

  /** Returns a trend that is the same everywhere. */
  static Trend constant(double value) {
    return (places, place) -> value;
  }

  /** Reads a number, {@code {value, gradient}} or {@code {table, surface, axis}}. */
  static Trend of(Settings settings, Space space) {
    if (!settings.isMapping()) {
      return constant(settings.number());
    }
    settings.allowKeys(List.of("value", "gradient", "table", "surface", "axis"));
    if (settings.find("table").isPresent()) {
      return new DepthTable(settings, space);
    }
    settings.allowKeys(List.of("value", "gradient"));
    double value = settings.get("value").number();
    if (settings.find("gradient").isEmpty()) {
      return constant(value);
    }
    double[] gradient = settings.get("gradient").numbers();
    int[] axes =
        space
            .axesFor(gradient.length)
            .orElseThrow(
                () ->
                    settings
                        .get("gradient")
                        .error(
                            "The gradient has "
                                + Figures.count(gradient.length, "number")
                                + ", but the mesh extends along "
                                + space.axisNames()
                                + ".",
                            "Give one per axis."));
    return (places, place) -> {
      double sum = value;
      for (int k = 0; k < axes.length; k++) {
        sum += gradient[k] * places.centre(place, axes[k]);
      }
      return sum;
    };
  }
}
