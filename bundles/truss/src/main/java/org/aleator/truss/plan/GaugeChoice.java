package org.aleator.truss.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;
import org.aleator.truss.likelihood.Information;

/**
 * Chooses gauges for given loads: it removes the least useful one at a time, then tries exchanges.
 * It keeps Z = J·Σ for every possible reading, so that a gauge's effect is a low-rank update.
 */
final class GaugeChoice {
  private static final int MOST_SWEEPS = 3;

  private final Forecast forecast;
  private final int[] sites;
  private final Parallel parallel;

  /**
   * J and Z by site, load case and unknown. The unknowns are the stiffnesses, then the load errors.
   */
  private final double[][][] jacobian;

  private final double[][][] products;
  private final boolean[] gauged;
  private double[] variances = new double[0];

  GaugeChoice(Forecast forecast, int[] loads, int[] sites, Parallel parallel) {
    this.forecast = forecast;
    this.sites = sites;
    this.parallel = parallel;
    Information information = new Information(forecast.fit(loads, sites), parallel);
    int bars = forecast.barCount();
    int[] starts = new int[loads.length + 1];
    for (int k = 0; k < loads.length; k++) {
      starts[k + 1] = starts[k] + information.jacobianRow(k, sites[0]).length - bars;
    }
    jacobian = new double[sites.length][loads.length][];
    for (int site = 0; site < sites.length; site++) {
      for (int k = 0; k < loads.length; k++) {
        double[] row = information.jacobianRow(k, sites[site]);
        jacobian[site][k] = new double[bars + starts[loads.length]];
        System.arraycopy(row, 0, jacobian[site][k], 0, bars);
        System.arraycopy(row, bars, jacobian[site][k], bars + starts[k], row.length - bars);
      }
    }
    products = new double[sites.length][loads.length][];
    gauged = new boolean[sites.length];
    Arrays.fill(gauged, true);
  }

  /** Returns the bars to gauge. */
  int[] choose(int budget) {
    refresh();
    for (int count = sites.length; count > budget; count--) {
      toggle(best(true));
    }
    boolean changed = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
      refresh();
      changed = false;
      for (int site : IntStream.range(0, sites.length).filter(each -> gauged[each]).toArray()) {
        double before = forecast.score(variances);
        toggle(site);
        int other = best(false);
        boolean better = forecast.score(variancesAfter(update(other), other)) < before * (1 - 1e-6);
        toggle(better ? other : site);
        changed |= better;
      }
    }
    return IntStream.range(0, sites.length)
        .filter(site -> gauged[site])
        .map(site -> sites[site])
        .toArray();
  }

  /** Computes Z afresh, which also clears the rounding of the updates. */
  private void refresh() {
    double[][] rows =
        IntStream.range(0, sites.length)
            .filter(site -> gauged[site])
            .boxed()
            .flatMap(site -> Arrays.stream(jacobian[site]))
            .toArray(double[][]::new);
    double[][] information = Rows.triangle(rows[0].length);
    parallel.forEach(
        information.length,
        j -> {
          information[j][j] =
              j < forecast.barCount() ? 1 / (Forecast.UNKNOWN * Forecast.UNKNOWN) : 1;
          Rows.addGramRow(information[j], j, 1, rows, 0);
        });
    PivotedCholesky factor = PivotedCholesky.of(information);
    variances = Rows.of(forecast.barCount(), factor::inverseDiagonal);
    parallel.forEach(
        sites.length, site -> Arrays.setAll(products[site], k -> factor.solve(jacobian[site][k])));
  }

  /** Returns W such that Σ changes by ±WᵀW when a gauge is removed or added. */
  private double[][] update(int site) {
    double[][] small = Rows.triangle(jacobian[site].length);
    for (int k = 0; k < small.length; k++) {
      for (int l = 0; l <= k; l++) {
        small[k][l] =
            (k == l ? 1 : 0)
                - sign(site)
                    * Rows.dot(jacobian[site][k], products[site][l], products[site][l].length);
      }
      small[k][k] = Math.max(small[k][k], 0) + 1e-12;
    }
    return new PivotedCholesky(small, new double[small.length]).whitenRows(products[site]);
  }

  private double sign(int site) {
    return gauged[site] ? 1 : -1;
  }

  private double[] variancesAfter(double[][] update, int site) {
    double[] after = variances.clone();
    for (double[] row : update) {
      Rows.add(after, after.length, sign(site), Rows.product(row, row));
    }
    return after;
  }

  /** Returns the best site to toggle among those that are gauged, or among those that are not. */
  private int best(boolean amongGauged) {
    double[] scores = new double[sites.length];
    parallel.forEach(
        sites.length,
        site ->
            scores[site] =
                gauged[site] == amongGauged
                    ? forecast.score(variancesAfter(update(site), site))
                    : Double.POSITIVE_INFINITY);
    return Ranking.largest(scores.length, 1, site -> -scores[site])[0];
  }

  private void toggle(int site) {
    double[][] update = update(site);
    double sign = sign(site);
    variances = variancesAfter(update, site);
    parallel.forEach(
        sites.length,
        other -> {
          for (int k = 0; k < update.length; k++) {
            double[] row = jacobian[other][k];
            Rows.addCombination(
                products[other][k],
                row.length,
                Rows.of(update.length, l -> sign * Rows.dot(row, update[l], row.length)),
                update);
          }
        });
    gauged[site] = !gauged[site];
  }
}
