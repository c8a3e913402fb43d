package org.aleator.field.sketch;

import java.util.ArrayList;
import java.util.List;
import org.aleator.mesh.plot.Chart;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * A curve that each realization gives, against its expectation. The values within a realization are
 * correlated, so the band comes from the scatter between realizations.
 */
final class Comparison {
  private static final int LEAST_FOR_BAND = 5;

  private final List<double[]> curves = new ArrayList<>();

  void add(double[] curve) {
    curves.add(curve);
  }

  double mean(int point) {
    return curves.stream().mapToDouble(curve -> curve[point]).average().orElse(Double.NaN);
  }

  /** Returns half the 95% band, with Student's factor nearly; NaN from too few realizations. */
  double reach(int point) {
    int count = curves.size();
    return count < LEAST_FOR_BAND
        ? Double.NaN
        : (1.96 + 3.2 / (count - 1))
            * Rows.deviation(Rows.of(count, k -> curves.get(k)[point]))
            / Math.sqrt(count);
  }

  Chart draw(Chart chart, double[] xs, double[] target) {
    double[] reach = Rows.of(xs.length, this::reach);
    return chart
        .band(
            "95% sampling band",
            xs,
            Rows.of(xs.length, k -> target[k] - reach[k]),
            Rows.of(xs.length, k -> target[k] + reach[k]))
        .add(Chart.Style.DASHED, "target", xs, target)
        .add(
            Chart.Style.POINTS,
            Figures.count(curves.size(), "realization"),
            xs,
            Rows.of(xs.length, this::mean));
  }
}
