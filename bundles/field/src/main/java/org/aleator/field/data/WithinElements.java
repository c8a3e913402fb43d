package org.aleator.field.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SiteCovariance;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/**
 * How much the Gaussian field still varies about its mean within an element, given the readings in
 * and around it. An element's average of a property that is not normal depends on that.
 */
final class WithinElements {
  private static final int POINTS = 32;
  private static final int MOST_READINGS = 64;

  /** Readings within this many radii of an element's centroid count. */
  private static final double NEAR = 2.5;

  private WithinElements() {}

  /** Returns the mean square departure by entry. */
  static double[] variances(Kriging kriging, Parallel parallel) {
    Prior prior = kriging.prior;
    int n = prior.supports();
    double[] within = Rows.of(prior.variables() * n, entry -> 1 - prior.mixture.variance(entry));
    double[] positions = prior.positions(kriging.all);
    KdTree tree = new KdTree(positions);
    parallel.forEach(
        n,
        i -> {
          double[] centre = prior.support(i);
          double reach = NEAR * prior.kernels.get(0).from(i).radius();
          IntPredicate isNear =
              d ->
                  Rows.squares(Rows.of(3, axis -> positions[3 * d + axis] - centre[axis]))
                      < reach * reach;
          int[] found = tree.nearest(centre, prior.readings(), 1);
          while (isNear.test(found[found.length - 1])
              && found.length < Math.min(prior.readings(), 8 * MOST_READINGS)) {
            found = tree.nearest(centre, prior.readings(), 8 * found.length);
          }
          int[] near = Arrays.stream(found).filter(isNear).sorted().toArray();
          if (near.length > 0) {
            int count = Math.min(MOST_READINGS, near.length);
            correct(
                kriging,
                i,
                IntStream.range(0, count).map(k -> near[k * near.length / count]).toArray(),
                within);
          }
        });
    return within;
  }

  /**
   * Readings turn part of each point's variance into a known departure, whose square takes its
   * place.
   */
  private static void correct(Kriging kriging, int support, int[] readings, double[] within) {
    Prior prior = kriging.prior;
    DenseFactor factor = prior.factor(readings, kriging.factor.jitter(), Serial.INSTANCE);
    double[] data = factor.whiten(Rows.pick(kriging.residuals, readings));
    double[][][] covariances = new double[prior.variables()][POINTS][readings.length];
    double[] weights = new double[POINTS];
    // Each kernel's cloud is in its own frame, so the first one's is carried over through space.
    double[] first = prior.kernels.get(0).from(support).cloud(POINTS);
    for (int u = 0; u < prior.kernels.size(); u++) {
      SiteCovariance.View view = prior.kernels.get(u).from(support);
      double[] cloud = prior.kernels.get(u).carried(first, prior.kernels.get(0));
      for (int k = 0; k < POINTS; k++) {
        weights[k] = cloud[4 * k + 3];
        for (int j = 0; j < readings.length; j++) {
          Observations.Datum datum = prior.datum(readings[j]);
          double covariance = view.at(datum.site(), cloud, k);
          for (int p = 0; p < covariances.length; p++) {
            covariances[p][k][j] += prior.share(u, p, datum.variable()) * covariance;
          }
        }
      }
    }
    for (int p = 0; p < covariances.length; p++) {
      double[] average = new double[readings.length];
      Rows.addCombination(average, average.length, weights, covariances[p]);
      for (int k = 0; k < POINTS; k++) {
        Rows.add(covariances[p][k], average.length, -1, average);
        double[] whitened = factor.whiten(covariances[p][k]);
        double departure = Rows.dot(whitened, data, data.length);
        within[p * prior.supports() + support] +=
            weights[k] * (departure * departure - Rows.squares(whitened));
      }
    }
  }
}
