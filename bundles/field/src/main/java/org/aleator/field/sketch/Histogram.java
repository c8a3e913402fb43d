package org.aleator.field.sketch;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Realization;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Plot;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/**
 * The density of a property over a region. Its target allows for averaging, trends and site data,
 * place by place.
 */
final class Histogram implements Check {
  private static final int BINS = 30;
  private static final int PLACES = 300;
  private static final double STEP = 0.08;

  private final Subject subject;
  private final int[] places;
  private final Comparison counts = new Comparison();
  private final double low;
  private final double width;

  Histogram(Subject subject) {
    this.subject = subject;
    places = subject.probes(PLACES);
    low = Arrays.stream(places).mapToDouble(place -> subject.value(place, -3)).min().orElseThrow();
    width =
        (Arrays.stream(places).mapToDouble(place -> subject.value(place, 3)).max().orElseThrow()
                - low)
            / BINS;
  }

  @Override
  public void accept(Realization realization) {
    double[] density = new double[BINS];
    for (int place : places) {
      spread(density, subject.read(realization, place), subject.read(realization, place), 1);
    }
    counts.add(density);
  }

  /** Shares a probability evenly between two values. */
  private void spread(double[] density, double from, double to, double probability) {
    double first = (from - low) / width;
    double last = (to - low) / width;
    for (int bin = (int) Math.max(0, Math.floor(first)); bin <= Math.min(BINS - 1, last); bin++) {
      double share =
          last > first ? (Math.min(last, bin + 1) - Math.max(first, bin)) / (last - first) : 1;
      density[bin] += share * probability / (places.length * width);
    }
  }

  @Override
  public List<Plot> plots() {
    if (!(width > 0)) {
      return List.of();
    }
    double[] target = new double[BINS];
    for (int place : places) {
      double[] values = Rows.of(101, k -> subject.value(place, STEP * (k - 50)));
      for (int k = 0; k < 100; k++) {
        spread(target, values[k], values[k + 1], STEP * Functions.normalDensity(STEP * (k - 49.5)));
      }
    }
    return List.of(
        counts.draw(
            new Chart(
                "The histogram at "
                    + Figures.count(places.length, "place")
                    + "."
                    + (subject.hasTarget()
                        ? ""
                        : " The field is conditioned, so it has no one correlogram or spectrum."),
                subject.law().name(),
                "probability density"),
            Rows.of(BINS, bin -> low + (bin + 0.5) * width),
            target));
  }
}
