package org.aleator.field.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Realization;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Plot;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Two linked properties against each other. */
final class CrossPlot implements Check {
  private static final int MOST_POINTS = 800;

  /** The radius that holds 95% of a pair of standard normals. */
  private static final double RADIUS = 2.448;

  private final Subject first;
  private final Subject second;
  private final int[] places;
  private final List<PlaceLaw> firstLaws;
  private final List<PlaceLaw> secondLaws;
  private final List<double[]> points = new ArrayList<>();
  private final Comparison correlation = new Comparison();

  CrossPlot(Subject first, Subject second) {
    this.first = first;
    this.second = second;
    places = first.probes(60);
    firstLaws = Arrays.stream(places).mapToObj(place -> new PlaceLaw(first, place)).toList();
    secondLaws = Arrays.stream(places).mapToObj(place -> new PlaceLaw(second, place)).toList();
  }

  private double[] standardised(int k, double one, double other) {
    return new double[] {firstLaws.get(k).standardised(one), secondLaws.get(k).standardised(other)};
  }

  @Override
  public void accept(Realization realization) {
    List<double[]> own =
        IntStream.range(0, places.length)
            .mapToObj(
                k ->
                    standardised(
                        k, first.read(realization, places[k]), second.read(realization, places[k])))
            .toList();
    points.addAll(points.size() < MOST_POINTS ? own : List.of());
    correlation.add(
        new double[] {
          own.stream().mapToDouble(point -> point[0] * point[1]).average().orElseThrow()
        });
  }

  @Override
  public List<Plot> plots() {
    String caption =
        "Each value less its mean, over its deviation. The correlation is "
            + Figures.text(correlation.mean(0), 2)
            + (Double.isNaN(correlation.reach(0))
                ? ""
                : " ± " + Figures.text(correlation.reach(0), 1));
    List<double[]> outline = new ArrayList<>();
    if (first.hasTarget()) {
      double[] gaussian =
          Rows.of(places.length, k -> first.correlation(places[k], second, places[k]));
      caption +=
          ", against a target of "
              + Figures.text(
                  Rows.mean(
                      Rows.of(
                          places.length,
                          k -> firstLaws.get(k).correlation(secondLaws.get(k), gaussian[k]))),
                  2);
      for (int step = 0; step <= 60; step++) {
        double angle = step * Math.PI / 30;
        outline.add(
            standardised(
                0,
                first.value(places[0], RADIUS * Math.cos(angle)),
                second.value(places[0], RADIUS * Math.cos(angle - Math.acos(gaussian[0])))));
      }
    }
    return List.of(
        new Chart(
                caption + ".",
                first.law().name() + ", standardised",
                second.law().name() + ", standardised")
            .add(Chart.Style.POINTS, "values", column(points, 0), column(points, 1))
            .add(Chart.Style.DASHED, "should hold 95%", column(outline, 0), column(outline, 1)));
  }

  private static double[] column(List<double[]> pairs, int which) {
    return pairs.stream().mapToDouble(pair -> pair[which]).toArray();
  }
}
