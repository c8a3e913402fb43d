package org.aleator.field.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.SiteCovariance;
import org.aleator.field.covariance.Spread;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Rows;

/**
 * Measures conditioned realizations against kriging from all readings with finer element integrals.
 * It looks at small clusters of entries: half beside readings, and half spread over the region.
 */
final class KrigingProbe {
  private static final int CLUSTERS = 16;
  private static final int MEMBERS = 8;

  /**
   * The largest errors, in the unconditioned standard deviations of the Gaussian values.
   *
   * @param covariance of the realizations
   * @param deviation of the standard deviation that is written
   */
  record Errors(double mean, double deviation, double covariance) {
    /**
     * Returns both errors that neighbourhoods cause as one; a root magnifies that of a small
     * variance.
     */
    double ofVariances() {
      return Math.max(covariance, deviation / 3);
    }
  }

  private final Prior prior;
  private final int[][] clusters;
  private final double[][] means;
  private final double[][][] covariances;

  KrigingProbe(Kriging kriging, Parallel parallel) {
    prior = kriging.prior;
    int n = prior.supports();
    KdTree tree = new KdTree(Rows.of(3 * n, k -> prior.support(k / 3)[k % 3]));
    clusters = new int[CLUSTERS][];
    for (int c = 0; c < CLUSTERS; c++) {
      int reading = Spread.index(c / 2 + 1, prior.readings());
      double[] centre =
          c % 2 == 0 ? prior.positions(new int[] {reading}) : prior.support(Spread.index(c / 2, n));
      int[] near = tree.nearest(centre, n, 4 * MEMBERS);
      int first = c / 2;
      // The first few touch each other, and the rest lie ever farther off.
      clusters[c] =
          IntStream.range(0, MEMBERS)
              .map(
                  k ->
                      (first + k) % prior.variables() * n
                          + near[Math.min(near.length - 1, k * k / 2)])
              .distinct()
              .toArray();
    }
    means = new double[CLUSTERS][];
    covariances = new double[CLUSTERS][][];
    List<SiteCovariance> refined = prior.kernels.stream().map(SiteCovariance::refined).toList();
    parallel.forEach("Measuring the error", CLUSTERS, c -> solve(c, kriging, refined));
  }

  private void solve(int cluster, Kriging kriging, List<SiteCovariance> refined) {
    int[] entries = clusters[cluster];
    double[][] estimates = new double[entries.length][];
    double[][] whitened = new double[entries.length][];
    means[cluster] = new double[entries.length];
    for (int a = 0; a < entries.length; a++) {
      double[] row =
          prior
              .toReadings(entries[a] % prior.supports(), kriging.all, refined)[
              entries[a] / prior.supports()];
      double[] estimate = kriging.estimate(entries[a], row);
      means[cluster][a] = estimate[0];
      estimates[a] = Arrays.copyOfRange(estimate, 1, estimate.length);
      whitened[a] = kriging.factor.whiten(row);
    }
    covariances[cluster] = new double[entries.length][];
    Arrays.setAll(
        covariances[cluster],
        a ->
            Rows.of(
                entries.length,
                b ->
                    prior.between(entries[a], entries[b])
                        - Rows.dot(whitened[a], whitened[b], prior.readings())
                        + Rows.dot(estimates[a], estimates[b], estimates[a].length)));
  }

  Errors measure(double[] mean, ResidualMap map, Parallel parallel) {
    double[][] errors = new double[3][CLUSTERS];
    parallel.forEach(
        "Measuring the error",
        CLUSTERS,
        c -> {
          int[] entries = clusters[c];
          double[][] exact = covariances[c];
          double[][] found = map.covariance(entries);
          double[] scales =
              Rows.of(
                  entries.length,
                  a ->
                      Math.sqrt(
                          Math.max(
                              1e-12, Math.max(exact[a][a], prior.mixture.variance(entries[a])))));
          for (int a = 0; a < entries.length; a++) {
            errors[0][c] =
                Math.max(errors[0][c], Math.abs(mean[entries[a]] - means[c][a]) / scales[a]);
            errors[1][c] =
                Math.max(
                    errors[1][c],
                    Math.abs(
                            Math.sqrt(map.variances[entries[a]])
                                - Math.sqrt(Math.max(0, exact[a][a])))
                        / scales[a]);
            for (int b = 0; b <= a; b++) {
              errors[2][c] =
                  Math.max(
                      errors[2][c], Math.abs(found[a][b] - exact[a][b]) / (scales[a] * scales[b]));
            }
          }
        });
    double[] worst = Rows.of(3, k -> Arrays.stream(errors[k]).max().orElseThrow());
    return new Errors(worst[0], worst[1], worst[2]);
  }
}
