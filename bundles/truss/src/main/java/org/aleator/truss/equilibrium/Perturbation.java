package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;

/**
 * The variance of the least-squares stiffnesses to first order in the errors, and their bias to
 * second order (sec. 8.5.1), for errors of unit size. A small truss sums over every reading. A
 * large one averages over random signs on all readings at once, which has the same expectation.
 */
final class Perturbation {
  private static final double WORK = 6e8;
  private static final int LEAST_PROBES = 48;

  /** A fixed number of partial sums keeps the result the same on any number of threads. */
  private static final int PARTS = 4;

  private static final int BATCH = 6;

  private final LeastSquares fit;
  private final Equations equations;
  private final double[][] strains;
  private final int probes;

  final Sums ofStrains;
  final Sums ofLoads;
  final double[] bias;

  /** Sums over the directions of one kind of error. */
  final class Sums {
    final double[] variances = new double[fit.ea.length];

    /** The squared residuals that remain after the fit. */
    double residual;

    /** The random directions, or 0 if the sum is exact. */
    int sampled;

    /** Σ S₁∘γ by load case, and -Σ γ∘B·R₁: the parts of the second-order equation. */
    private final double[][] products = new double[strains.length][fit.ea.length];

    private final double[] second = new double[fit.ea.length];

    /** Adds the response to a batch of errors, each given by load case and then by bar or load. */
    private void add(
        double[][][] errors, double[][][] residuals, boolean inStrains, double weight) {
      double[][] changes = new double[errors.length][variances.length];
      for (int b = 0; b < errors.length; b++) {
        for (int k = 0; k < strains.length; k++) {
          disturb(k, errors[b][k], inStrains, residuals[b][k]);
          equations.subtractProjection(changes[b], strains[k], residuals[b][k], 1);
        }
      }
      fit.normal.factor.solveInPlace(changes);
      for (int b = 0; b < errors.length; b++) {
        Rows.add(variances, variances.length, weight, Rows.product(changes[b], changes[b]));
        for (int k = 0; k < strains.length; k++) {
          equations.addBarForces(k, changes[b], strains[k], residuals[b][k]);
          residual += weight * Rows.squares(residuals[b][k]);
          if (inStrains) {
            addSecondOrder(k, errors[b][k], changes[b], residuals[b][k], weight);
          }
        }
      }
    }

    /** Only strain errors γ cause a bias, since the stiffnesses are linear in the loads. */
    private void addSecondOrder(
        int k, double[] gamma, double[] change, double[] remaining, double weight) {
      equations.subtractProjection(second, gamma, remaining, weight);
      for (int bar = 0; bar < change.length; bar++) {
        products[k][bar] += weight * change[bar] * gamma[bar];
      }
    }

    private void merge(Sums part) {
      residual += part.residual;
      Rows.add(variances, variances.length, 1, part.variances);
      Rows.add(second, second.length, 1, part.second);
      for (int k = 0; k < products.length; k++) {
        Rows.add(products[k], second.length, 1, part.products[k]);
      }
    }
  }

  Perturbation(LeastSquares fit, long seed, Parallel parallel) {
    this.fit = fit;
    equations = fit.equations;
    strains = fit.normal.strains;
    int bars = fit.ea.length;
    probes =
        (int)
            Math.max(
                LEAST_PROBES,
                WORK / (30.0 * bars * strains.length + 2.0 * equations.order.entries()));
    ofStrains = sum(true, seed, parallel);
    ofLoads = sum(false, ~seed, parallel);
    double[] ones = Rows.of(bars, bar -> 1);
    double[] sum = ofStrains.second.clone();
    for (int k = 0; k < strains.length; k++) {
      equations.subtractProjection(
          sum,
          strains[k],
          equations.residual(
              k, ones, ofStrains.products[k], new double[equations.truss.freedomCount()]),
          1);
    }
    bias = fit.normal.factor.solve(sum);
  }

  /**
   * Sets the residual that errors in a load case's strains, or else its loads, cause before the
   * fit.
   */
  private void disturb(int k, double[] errors, boolean inStrains, double[] residual) {
    Arrays.fill(residual, 0);
    if (inStrains) {
      equations.addBarForces(k, fit.ea, errors, residual);
      return;
    }
    for (int p = 0; p < errors.length; p++) {
      fit.readings.cases().get(k).loads().get(p).addTo(residual, errors[p]);
    }
    equations.dropUnused(k, residual);
  }

  private Sums sum(boolean inStrains, long seed, Parallel parallel) {
    int[] counts =
        fit.readings.cases().stream()
            .mapToInt(each -> inStrains ? fit.ea.length : each.loads().size())
            .toArray();
    boolean exact = Arrays.stream(counts).sum() <= probes;
    int directions = exact ? Arrays.stream(counts).sum() : probes;
    Sums[] parts = new Sums[PARTS];
    parallel.forEach(
        "Propagating errors",
        PARTS,
        part -> {
          parts[part] = new Sums();
          double[][][] errors = new double[BATCH][][];
          Arrays.setAll(
              errors, b -> Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new));
          double[][][] work = new double[BATCH][counts.length][equations.truss.freedomCount()];
          for (int first = part * BATCH; first < directions; first += PARTS * BATCH) {
            double[][][] batch = Arrays.copyOf(errors, Math.min(BATCH, directions - first));
            for (int b = 0; b < batch.length; b++) {
              if (exact) {
                fillUnit(batch[b], first + b);
              } else {
                fillSigns(batch[b], new SplittableRandom(seed * 1_000_003 + first + b));
              }
            }
            parts[part].add(batch, work, inStrains, exact ? 1 : 1.0 / probes);
          }
        });
    Arrays.stream(parts).skip(1).forEach(parts[0]::merge);
    parts[0].sampled = exact ? 0 : probes;
    return parts[0];
  }

  private static void fillUnit(double[][] errors, int place) {
    int next = 0;
    for (double[] row : errors) {
      for (int i = 0; i < row.length; i++) {
        row[i] = next++ == place ? 1 : 0;
      }
    }
  }

  private static void fillSigns(double[][] errors, SplittableRandom random) {
    long bits = 0;
    for (double[] row : errors) {
      for (int i = 0; i < row.length; i++) {
        bits = i % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
        row[i] = 2 * (bits & 1) - 1;
      }
    }
  }
}
