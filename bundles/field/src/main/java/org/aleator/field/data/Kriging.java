package org.aleator.field.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * Kriging from all readings at once, in its dual form. With C the readings' covariance, F their
 * drift functions and c an entry's covariances with them, the mean is fᵀβ + cᵀC⁻¹(z - Fβ). What
 * stays unknown of β adds rᵀr to the covariance, with r = (FᵀC⁻¹F)^-½·(f - FᵀC⁻¹c).
 */
final class Kriging {
  private static final int RUN = 64;

  final Prior prior;
  final Drift drift;
  final int[] all;
  final DenseFactor factor;

  /** z - Fβ. */
  final double[] residuals;

  /** C⁻¹(z - Fβ), and then a row of -(FᵀC⁻¹F)^-½·FᵀC⁻¹ for each drift function. */
  final double[][] duals;

  /** β, and then the rows of (FᵀC⁻¹F)^-½. */
  private final double[][] ofDrift;

  /** The mean square of the readings' whitened residuals, which the model expects to be 1. */
  final double scatter;

  Kriging(Prior prior, Parallel parallel) {
    this.prior = prior;
    drift = new Drift(prior.observations, prior.places.space());
    int count = prior.readings();
    int terms = drift.size();
    all = IntStream.range(0, count).toArray();
    factor = prior.factor(all, 0, parallel);
    double[][] functions = new double[count][];
    Arrays.setAll(
        functions, d -> drift.at(prior.datum(d).variable(), prior.datum(d).reading().position()));
    double[][] solved = new double[terms][];
    Arrays.setAll(solved, j -> factor.solve(Rows.of(count, d -> functions[d][j])));
    double[][] information = new double[terms][terms];
    for (int j = 0; j < terms; j++) {
      Rows.addCombination(information[j], terms, solved[j], functions);
    }
    double[][] root = terms == 0 ? information : Matrices.power(information, -0.5, 0);
    double[] scores = Rows.of(count, d -> prior.datum(d).score().value());
    duals = new double[1 + terms][count];
    ofDrift = new double[1 + terms][terms];
    for (int j = 0; j < terms; j++) {
      ofDrift[1 + j] = root[j];
      Rows.addCombination(
          duals[1 + j], count, Arrays.stream(root[j]).map(x -> -x).toArray(), solved);
      Rows.add(ofDrift[0], terms, -Rows.dot(duals[1 + j], scores, count), root[j]);
    }
    residuals = Rows.of(count, d -> scores[d] - Rows.dot(functions[d], ofDrift[0], terms));
    duals[0] = factor.solve(residuals);
    scatter = Rows.dot(duals[0], residuals, count) / Math.max(1, count - terms);
  }

  /** Returns an entry's mean and then its r, given its covariances with the readings. */
  double[] estimate(int entry, double[] covariances) {
    double[] estimate = fromDrift(entry);
    Arrays.setAll(estimate, j -> estimate[j] + Rows.dot(duals[j], covariances, covariances.length));
    return estimate;
  }

  private double[] fromDrift(int entry) {
    int n = prior.supports();
    double[] functions =
        drift.at(entry / n, Rows.of(3, axis -> prior.places.centre(entry % n, axis)));
    return Rows.of(duals.length, j -> Rows.dot(ofDrift[j], functions, functions.length));
  }

  /** Returns the means of all entries, and then each part of their r. */
  double[][] estimates(Parallel parallel) {
    int n = prior.supports();
    int sites = prior.kernels.get(0).size();
    // Gathered by site, so that properties measured together cost one covariance.
    double[][][][] weights =
        new double[prior.kernels.size()][prior.variables()][duals.length][sites];
    for (int u = 0; u < weights.length; u++) {
      for (int p = 0; p < prior.variables(); p++) {
        for (int j = 0; j < duals.length; j++) {
          for (int d : all) {
            weights[u][p][j][prior.datum(d).site()] +=
                prior.share(u, p, prior.datum(d).variable()) * duals[j][d];
          }
        }
      }
    }
    double[][] estimates = new double[duals.length][prior.variables() * n];
    parallel.forEach(
        "Kriging",
        (n + RUN - 1) / RUN,
        run -> {
          double[][] rows = new double[weights.length][sites];
          for (int i = run * RUN; i < Math.min(n, (run + 1) * RUN); i++) {
            for (int u = 0; u < rows.length; u++) {
              prior.kernels.get(u).from(i).fill(rows[u]);
            }
            for (int p = 0; p < prior.variables(); p++) {
              double[] estimate = fromDrift(p * n + i);
              for (int j = 0; j < estimate.length; j++) {
                for (int u = 0; u < rows.length; u++) {
                  estimate[j] += Rows.dot(weights[u][p][j], rows[u], sites);
                }
                estimates[j][p * n + i] = estimate[j];
              }
            }
          }
        });
    return estimates;
  }
}
