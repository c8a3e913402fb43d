package org.aleator.field.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.api.Realization;
import org.aleator.field.support.Places;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Plot;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Rows;

/**
 * The correlogram and the spectrum along lines in one direction. The targets are the exact
 * expectations for the places that the lines meet.
 */
final class Transects implements Check {
  private static final int MOST_STATIONS = 32;
  private static final int FEWEST_STATIONS = 4;
  private static final int LINES = 4;

  private final Subject subject;
  private final int axis;
  private final double spacing;
  private final int stations;
  private final List<int[]> lines;
  private final Map<Integer, PlaceLaw> laws = new HashMap<>();
  private final Comparison correlogram = new Comparison();
  private final Comparison spectrum = new Comparison();

  private Transects(Subject subject, int axis, double spacing, List<int[]> lines) {
    this.subject = subject;
    this.axis = axis;
    this.spacing = spacing;
    this.lines = lines;
    stations = lines.get(0).length;
  }

  /** Returns nothing if the region is too short. */
  static Optional<Check> along(Subject subject, int axis) {
    Places places = subject.law().places();
    double pitch = subject.pitch(axis);
    DoubleSummaryStatistics range =
        IntStream.range(0, places.count())
            .mapToDouble(place -> places.centre(place, axis))
            .summaryStatistics();
    double length = range.getMax() - range.getMin();
    double spacing = pitch;
    while (MOST_STATIONS * (spacing + pitch) <= length
        && subject.remaining(axis, 3 * spacing) > 0.5) {
      spacing += pitch;
    }
    int stations = (int) Math.min(MOST_STATIONS, length / spacing + 1.001);
    if (stations < FEWEST_STATIONS) {
      return Optional.empty();
    }
    List<int[]> lines = new ArrayList<>();
    for (int anchor : subject.probes(LINES)) {
      double start =
          Math.max(
              range.getMin(),
              Math.min(
                  range.getMax() - (stations - 1) * spacing,
                  places.centre(anchor, axis) - Math.floor(stations / 2.0) * spacing));
      lines.add(nearest(places, anchor, axis, start, spacing, stations));
    }
    return Optional.of(new Transects(subject, axis, spacing, lines));
  }

  /** Returns the place nearest to each station. One with none near it takes the anchor. */
  private static int[] nearest(
      Places places, int anchor, int axis, double start, double spacing, int stations) {
    int[] line = new int[stations];
    double[] best = Rows.of(stations, station -> Double.POSITIVE_INFINITY);
    double[] through = Rows.of(3, k -> places.centre(anchor, k));
    double perSpacing = 1 / spacing;
    int first = (axis + 1) % 3;
    int second = (axis + 2) % 3;
    Arrays.fill(line, anchor);
    for (int place = 0; place < places.count(); place++) {
      double along = (places.centre(place, axis) - start) * perSpacing;
      if (along <= -1 || along >= stations) {
        continue;
      }
      double u = places.centre(place, first) - through[first];
      double v = places.centre(place, second) - through[second];
      int above = (int) (along + 1);
      for (int station = Math.max(0, above - 1);
          station <= Math.min(stations - 1, above);
          station++) {
        double gap = (along - station) * spacing;
        double squared = gap * gap + u * u + v * v;
        if (squared < best[station] && Math.abs(along - station) < 1) {
          best[station] = squared;
          line[station] = place;
        }
      }
    }
    return line;
  }

  private PlaceLaw law(int place) {
    return laws.computeIfAbsent(place, own -> new PlaceLaw(subject, own));
  }

  /** The products of the standardised values at two stations, as the mean over the lines. */
  private double[][] products(Function<int[], DenseFactor.Entries> ofLine) {
    double[][] products = Rows.triangle(stations);
    for (int[] line : lines) {
      DenseFactor.Entries entries = ofLine.apply(line);
      for (int i = 0; i < stations; i++) {
        for (int j = 0; j <= i; j++) {
          products[i][j] += entries.at(i, j) / lines.size();
        }
      }
    }
    return products;
  }

  private double[] byLag(double[][] products) {
    return Rows.of(
        stations / 2 + 1,
        lag ->
            IntStream.range(lag, stations)
                .mapToDouble(i -> products[i][i - lag])
                .average()
                .orElseThrow());
  }

  private double wave(int k) {
    return 2 * Math.PI * (k + 1) / (stations * spacing);
  }

  /** The periodogram through a sine window. */
  private double[] byWave(double[][] products) {
    double[] window = Rows.of(stations, i -> Math.sin(Math.PI * (i + 0.5) / stations));
    double[] sums =
        Rows.of(
            stations,
            lag ->
                IntStream.range(lag, stations)
                    .mapToDouble(i -> window[i] * window[i - lag] * products[i][i - lag])
                    .sum());
    return Rows.of(
        stations / 2,
        k ->
            spacing
                / (Math.PI * stations)
                * IntStream.range(0, stations)
                    .mapToDouble(
                        lag -> (lag == 0 ? 1 : 2) * sums[lag] * Math.cos(wave(k) * lag * spacing))
                    .sum());
  }

  @Override
  public void accept(Realization realization) {
    double[][] products =
        products(
            line -> {
              double[] scores =
                  Rows.of(
                      stations, i -> law(line[i]).standardised(subject.read(realization, line[i])));
              return (i, j) -> scores[i] * scores[j];
            });
    correlogram.add(byLag(products));
    spectrum.add(byWave(products));
  }

  @Override
  public List<Plot> plots() {
    double[][] target =
        products(
            line ->
                (i, j) ->
                    law(line[i])
                        .correlation(law(line[j]), subject.correlation(line[i], subject, line[j])));
    String name = Space.axisName(axis);
    return List.of(
        correlogram.draw(
            new Chart(
                "The correlogram of "
                    + subject.law().name()
                    + " along "
                    + name
                    + ". The target is that of the mesh's values, after any averaging.",
                "lag along " + name,
                "correlation"),
            Rows.of(stations / 2 + 1, lag -> lag * spacing),
            byLag(target)),
        spectrum.draw(
            new Chart(
                "The spectrum of "
                    + subject.law().name()
                    + " along "
                    + name
                    + " for a variance of 1, as "
                    + stations
                    + " stations resolve it.",
                Chart.Axis.log("wave number, radians per unit length"),
                Chart.Axis.log("two-sided density")),
            Rows.of(stations / 2, this::wave),
            byWave(target)));
  }
}
