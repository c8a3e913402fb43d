package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.support.Places;
import org.aleator.numerics.Ranking;

/** Measures the error of covariances from clouds, against far finer clouds for sample pairs. */
final class CloudError {
  private static final int PROBES = 6;
  private static final int[] NEIGHBOUR_RANKS = {1, 2, 3, 5, 12, 40};
  private static final int SCREENED = 256;
  private static final int REFINEMENT = 16;
  private static final int MOST_POINTS = 1024;

  private final SupportCovariance covariance;
  private final Places places;
  private final Footprint[] footprints;
  private final Kernel kernel;

  CloudError(SupportCovariance covariance, Places places, Footprint[] footprints) {
    this.covariance = covariance;
    this.places = places;
    this.footprints = footprints;
    kernel = covariance.kernel();
  }

  /** Probes the elements with the worst estimates, the largest ones, and some spread widely. */
  double measure(Parallel parallel) {
    int count = footprints.length;
    int[] probes =
        Stream.of(
                Ranking.largest(count, PROBES, i -> footprints[i].estimate),
                Ranking.largest(count, PROBES / 2, i -> -footprints[i].variance),
                spread(PROBES))
            .flatMapToInt(Arrays::stream)
            .distinct()
            .toArray();
    double[] errors = new double[probes.length];
    parallel.forEach(probes.length, k -> errors[k] = around(probes[k]));
    return Arrays.stream(errors).max().orElse(0);
  }

  private double around(int probe) {

    double[] own = finer(probe);
    double worst = 0;
    for (int other : partners(probe, own)) {
      double scale = Math.sqrt(footprints[probe].variance * footprints[other].variance);
      if (other != probe && scale > 0) {
        double reference =
            kernel.between(
                own,
                finer(other),
                lag(probe, other, 0),
                lag(probe, other, 1),
                lag(probe, other, 2));
        worst = Math.max(worst, Math.abs(covariance.between(probe, other) - reference) / scale);
      }
    }
    // Where even the finer cloud cannot resolve the kernel, only the estimate is left.
    boolean resolved = kernel.between(own, own, 0, 0, 0) < 1.25 * footprints[probe].variance;
    return resolved || footprints.length == 1 ? worst : Math.max(worst, footprints[probe].estimate);
  }

  private int[] spread(int count) {
    return IntStream.range(0, count).map(k -> Spread.index(k, footprints.length)).toArray();
  }

  /** A cusp hurts neighbours most. A smooth kernel errs further out, so that is searched too. */
  private int[] partners(int probe, double[] finer) {
    int last = NEIGHBOUR_RANKS[NEIGHBOUR_RANKS.length - 1];
    int[] nearest = Ranking.largest(footprints.length, last + 1, i -> -squaredDistance(probe, i));
    IntStream near =
        Arrays.stream(NEIGHBOUR_RANKS).map(rank -> nearest[Math.min(rank, nearest.length - 1)]);
    if (!kernel.isSmooth()) {
      return near.toArray();
    }
    int[] screened =
        IntStream.concat(
                Arrays.stream(spread(SCREENED)),
                Arrays.stream(
                    Ranking.largest(footprints.length, SCREENED, i -> footprints[i].estimate)))
            .distinct()
            .toArray();
    double[] changes =
        Arrays.stream(screened).mapToDouble(other -> change(probe, finer, other)).toArray();
    int[] worst = Ranking.largest(screened.length, 2 * PROBES, k -> changes[k]);
    return IntStream.concat(near, Arrays.stream(worst).map(k -> screened[k])).toArray();
  }

  /** Returns how far refining the probe's cloud moves its covariance with another element. */
  private double change(int probe, double[] finer, int other) {
    double[] cloud = footprints[other].coarse;
    double x = lag(probe, other, 0);
    double y = lag(probe, other, 1);
    double z = lag(probe, other, 2);
    return Math.abs(
        kernel.between(finer, cloud, x, y, z)
            - kernel.between(footprints[probe].fine, cloud, x, y, z));
  }

  private double[] finer(int place) {
    if (places.isPoint(place)) {
      return footprints[place].fine;
    }
    int size =
        Math.min(MOST_POINTS, REFINEMENT * Integer.highestOneBit(footprints[place].size() + 1));
    return new Clouds(places.element(place), kernel.frame()).of(size);
  }

  private double lag(int from, int to, int axis) {
    return covariance.position(to, axis) - covariance.position(from, axis);
  }

  private double squaredDistance(int from, int to) {
    double x = lag(from, to, 0);
    double y = lag(from, to, 1);
    double z = lag(from, to, 2);
    return x * x + y * y + z * z;
  }
}
