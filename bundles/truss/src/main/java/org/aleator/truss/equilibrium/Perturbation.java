package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.LoadCase;

/**
 * The variance of the least-squares stiffnesses to first order in the errors, and their bias to
 * second order (sec. 8.5.1), for errors of unit size. A small truss sums over every reading. A
 * large one averages over random signs on all readings at once, which has the same expectation.
 */
final class Perturbation {
  private static final double WORK = 6e8;
  private static final int LEAST_PROBES = 64;

  /** A fixed number of partial sums keeps the result the same on any number of threads. */
  private static final int PARTS = 8;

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

    /** Adds the response to strain errors γ and force errors φ. */
    private void add(double[][] gamma, double[][] phi, double weight) {
      double[][] residuals = new double[strains.length][];
      double[] sum = new double[variances.length];
      for (int k = 0; k < strains.length; k++) {
        residuals[k] = equations.residual(k, fit.ea, gamma[k], phi[k]);
        equations.subtractProjection(sum, strains[k], residuals[k]);
      }
      double[] change = fit.normal.factor.solve(sum);
      Rows.add(variances, change.length, weight, Rows.product(change, change));
      Arrays.fill(sum, 0);
      for (int k = 0; k < strains.length; k++) {
        double[] before = residuals[k];
        double[] after =
            equations.residual(k, change, strains[k], Rows.of(before.length, i -> -before[i]));
        residual += weight * Rows.squares(after);
        equations.subtractProjection(sum, gamma[k], after);
        for (int bar = 0; bar < change.length; bar++) {
          products[k][bar] += weight * change[bar] * gamma[k][bar];
        }
      }
      Rows.add(second, second.length, weight, sum);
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
    double[][] noForces = new double[strains.length][equations.truss.freedomCount()];
    double[][] noStrains = new double[strains.length][bars];
    ofStrains =
        sum(
            bars * strains.length,
            seed,
            parallel,
            (sums, errors, weight) ->
                sums.add(
                    IntStream.range(0, strains.length)
                        .mapToObj(k -> Arrays.copyOfRange(errors, k * bars, (k + 1) * bars))
                        .toArray(double[][]::new),
                    noForces,
                    weight));
    ofLoads =
        sum(
            fit.readings.cases().stream().mapToInt(each -> each.loads().size()).sum(),
            ~seed,
            parallel,
            (sums, errors, weight) -> sums.add(noStrains, forceErrors(errors), weight));
    double[] ones = Rows.of(bars, bar -> 1);
    double[] sum = ofStrains.second.clone();
    for (int k = 0; k < strains.length; k++) {
      equations.subtractProjection(
          sum, strains[k], equations.residual(k, ones, ofStrains.products[k], noForces[k]));
    }
    bias = fit.normal.factor.solve(sum);
  }

  private double[][] forceErrors(double[] errors) {
    double[][] forces = new double[strains.length][equations.truss.freedomCount()];
    int next = 0;
    for (int k = 0; k < forces.length; k++) {
      for (LoadCase.Load load : fit.readings.cases().get(k).loads()) {
        load.addTo(forces[k], errors[next++]);
      }
    }
    return forces;
  }

  private interface Direction {
    void addTo(Sums sums, double[] errors, double weight);
  }

  private Sums sum(int size, long seed, Parallel parallel, Direction direction) {
    boolean exact = size <= probes;
    Sums[] parts = new Sums[PARTS];
    parallel.forEach(
        "Propagating errors",
        PARTS,
        part -> {
          parts[part] = new Sums();
          double[] errors = new double[size];
          for (int d = part; d < Math.min(size, probes); d += PARTS) {
            if (exact) {
              Arrays.fill(errors, 0);
              errors[d] = 1;
            } else {
              fillSigns(errors, new SplittableRandom(seed * 1_000_003 + d));
            }
            direction.addTo(parts[part], errors, exact ? 1 : 1.0 / probes);
          }
        });
    Arrays.stream(parts).skip(1).forEach(parts[0]::merge);
    parts[0].sampled = exact ? 0 : probes;
    return parts[0];
  }

  private static void fillSigns(double[] signs, SplittableRandom random) {
    long bits = 0;
    for (int i = 0; i < signs.length; i++) {
      bits = i % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
      signs[i] = 2 * (bits & 1) - 1;
    }
  }
}
