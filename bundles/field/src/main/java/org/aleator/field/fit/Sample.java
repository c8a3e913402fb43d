package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.field.covariance.Spread;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * One property's readings, placed across and along the mesh's last axis, which is taken as
 * vertical.
 */
final class Sample {
  static final List<String> TRENDS = List.of("none", "depth", "linear");
  static final int ACROSS = 0;
  static final int ALONG = 1;

  private static final int CLUSTERS = 12;

  final List<Reading> readings;
  final double[] values;

  /** As triples about the centre: two coordinates across, and one along. */
  final double[] points;

  /** The centre of all the property's readings, as x, y and z. */
  final double[] centre;

  /** For each coordinate of {@link #points}, its axis in space or -1. */
  final int[] axes = {-1, -1, -1};

  /** The horizontal directions in which the readings spread, each over their deviation along it. */
  private final List<double[]> slopes = new ArrayList<>();

  Sample(List<Reading> readings, Space space) {
    this.readings = readings;
    values = readings.stream().mapToDouble(Reading::value).toArray();
    int[] own = space.axes();
    System.arraycopy(own, 0, axes, 0, own.length - 1);
    axes[2] = own[own.length - 1];
    centre =
        Rows.of(
            3,
            axis ->
                readings.stream()
                    .mapToDouble(each -> each.position()[axis])
                    .average()
                    .orElseThrow());
    points =
        Rows.of(
            3 * size(),
            k ->
                axes[k % 3] < 0
                    ? 0
                    : readings.get(k / 3).position()[axes[k % 3]] - centre[axes[k % 3]]);
    double[][] spread = new double[2][2];
    for (int k = 0; k < 4 * size(); k++) {
      spread[k % 2][k / 2 % 2] +=
          points[k / 4 * 3 + k % 2] * points[k / 4 * 3 + k / 2 % 2] / size();
    }
    for (Eigenpair pair : spreads(ACROSS) ? Matrices.eigenpairs(spread) : List.<Eigenpair>of()) {
      if (Math.sqrt(pair.value) > 0.05 * extent(ACROSS)) {
        slopes.add(Rows.of(3, k -> k < 2 ? pair.vector[k] / Math.sqrt(pair.value) : 0));
      }
    }
  }

  private Sample(Sample whole, int[] kept) {
    readings = Arrays.stream(kept).mapToObj(whole.readings::get).toList();
    values = Rows.pick(whole.values, kept);
    points = Rows.of(3 * kept.length, k -> whole.points[3 * kept[k / 3] + k % 3]);
    centre = whole.centre;
    System.arraycopy(whole.axes, 0, axes, 0, 3);
    slopes.addAll(whole.slopes);
  }

  int size() {
    return values.length;
  }

  private double[] coordinate(int k) {
    return IntStream.range(0, size()).mapToDouble(i -> points[3 * i + k]).sorted().toArray();
  }

  private static IntStream coordinates(int direction) {
    return direction == ALONG ? IntStream.of(2) : IntStream.of(0, 1);
  }

  /** Returns the size of the readings' box in a direction. */
  double extent(int direction) {
    return Math.sqrt(
        coordinates(direction)
            .mapToObj(this::coordinate)
            .mapToDouble(own -> Math.pow(own[own.length - 1] - own[0], 2))
            .sum());
  }

  boolean spreads(int direction) {
    return extent(direction) > 1e-6 * extent(1 - direction);
  }

  /** Returns the least step between readings in a direction in which they spread. */
  double gap(int direction) {
    double least = 1e-5 * extent(direction);
    return coordinates(direction)
        .mapToObj(this::coordinate)
        .flatMapToDouble(
            own -> IntStream.range(1, own.length).mapToDouble(i -> own[i] - own[i - 1]))
        .filter(step -> step > least)
        .min()
        .orElse(least);
  }

  /** Returns the points with those across divided by one length, and those along by another. */
  double[] scaled(double across, double along) {
    return Rows.of(points.length, k -> points[k] / (k % 3 < 2 ? across : along));
  }

  /**
   * Returns the gradient of each of a trend's functions but the constant, in the coordinates of
   * {@link #points}.
   */
  List<double[]> gradients(String trend) {
    List<double[]> gradients = new ArrayList<>();
    if (!trend.equals("none") && spreads(ALONG)) {
      gradients.add(new double[] {0, 0, 1});
    }
    gradients.addAll(trend.equals("linear") ? slopes : List.of());
    return gradients;
  }

  /** Returns the constant 1 and the functions with some gradients, each at every reading. */
  double[][] functions(List<double[]> gradients) {
    return Stream.concat(
            Stream.of(Rows.of(size(), i -> 1)),
            gradients.stream()
                .map(
                    gradient ->
                        Rows.of(size(), i -> Rows.dot(gradient, Rows.triple(points, i), 3))))
        .toArray(double[][]::new);
  }

  /**
   * Returns about so many readings: half spread evenly, and half in clusters that keep the short
   * lags.
   */
  Sample thinned(int count) {
    if (size() <= count) {
      return this;
    }
    BitSet kept = new BitSet();
    KdTree tree = new KdTree(points);
    IntStream.range(0, count / 2).forEach(k -> kept.set(Spread.index(k, size())));
    for (int cluster = 0; cluster < CLUSTERS; cluster++) {
      Arrays.stream(tree.nearest(Spread.index(cluster + 1, size()), size(), count / 2 / CLUSTERS))
          .forEach(kept::set);
    }
    return new Sample(this, kept.stream().toArray());
  }
}
