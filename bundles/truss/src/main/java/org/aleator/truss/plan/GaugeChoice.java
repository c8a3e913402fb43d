package org.aleator.truss.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.likelihood.Information;

/**
 * Chooses gauges for given loads: it removes the least useful one at a time, then tries exchanges,
 * and restarts them from shaken choices. It keeps Z = J·Σ for every possible reading, so that a
 * gauge's effect is a low-rank update.
 */
final class GaugeChoice {
  private static final int MOST_SWEEPS = 3;
  private static final int MOST_RESTARTS = 100;
  private static final int WALK = 5;
  private static final int PARALLEL_FROM = 100;

  /** The operations that the restarts may take. */
  private static final double WORK = 3e8;

  private final Forecast forecast;
  private final int[] sites;
  private final Parallel parallel;

  /**
   * J and Z by site, load case and unknown. The unknowns are the stiffnesses, then the load errors.
   */
  private final double[][][] jacobian;

  private final double[][][] products;
  private final boolean[] gauged;
  private final BitSet essential = new BitSet();
  private double[] variances = new double[0];

  GaugeChoice(Forecast forecast, int[] loads, int[] sites, Parallel parallel) {
    this.forecast = forecast;
    this.sites = sites;
    this.parallel = sites.length < PARALLEL_FROM ? Serial.INSTANCE : parallel;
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
    // A plan that loses no bar needs these, although dropping one may look cheap on the way.
    double lost = Math.floor(forecast.score(variances));
    IntStream.range(0, sites.length)
        .filter(site -> forecast.score(variancesAfter(update(site), site)) >= lost + 1)
        .forEach(essential::set);
    if (essential.cardinality() >= budget) {
      essential.clear();
    }
    for (int count = sites.length; count > budget; count--) {
      parallel.report("Choosing gauges", sites.length - count, sites.length - budget);
      toggle(best(true));
    }
    exchange();
    boolean[] best = gauged.clone();
    double least = forecast.score(variances);
    Random random = new Random(0);
    double perRound =
        (double) MOST_SWEEPS
            * budget
            * sites.length
            * Math.pow(jacobian[0].length, 2)
            * jacobian[0][0].length;
    for (int round = 0; round < Math.min(MOST_RESTARTS, WORK / perRound); round++) {
      shake(budget, random);
      exchange();
      refresh();
      double score = forecast.score(variances);
      if (score < least) {
        least = score;
        best = gauged.clone();
      }
      // A walk that may go uphill for a while leaves deeper traps than one that always returns.
      if (round % WALK == WALK - 1) {
        System.arraycopy(best, 0, gauged, 0, best.length);
        refresh();
      }
    }
    System.arraycopy(best, 0, gauged, 0, best.length);
    essential.clear();
    exchange();
    return IntStream.range(0, sites.length)
        .filter(site -> gauged[site])
        .map(site -> sites[site])
        .toArray();
  }

  /** Gauges the worst known bar and a few others, and removes as many of the rest. */
  private void shake(int budget, Random random) {
    int worst =
        forecast
            .targets[
            Ranking.largest(forecast.targets.length, 1, k -> variances[forecast.targets[k]])[0]];
    int[] added =
        IntStream.concat(
                IntStream.of(Arrays.binarySearch(sites, worst)),
                random.ints(sites.length, 0, sites.length))
            .filter(site -> site >= 0 && !gauged[site])
            .distinct()
            .limit(Math.min(budget - essential.cardinality(), 2 + random.nextInt(3)))
            .toArray();
    int[] old = movable();
    Arrays.stream(added).forEach(this::toggle);
    for (int count = 0; count < added.length; count++) {
      toggle(
          old[
              Ranking.largest(
                  old.length,
                  1,
                  k ->
                      gauged[old[k]]
                          ? -forecast.roughScore(variancesAfter(update(old[k]), old[k]))
                          : Double.NEGATIVE_INFINITY)[0]]);
    }
  }

  private int[] movable() {
    return IntStream.range(0, sites.length)
        .filter(site -> gauged[site] && !essential.get(site))
        .toArray();
  }

  private void exchange() {
    boolean changed = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
      refresh();
      changed = false;
      for (int site : movable()) {
        double before = forecast.score(variances);
        toggle(site);
        int other = best(false);
        boolean better = forecast.score(variancesAfter(update(other), other)) < before * (1 - 1e-6);
        toggle(better ? other : site);
        changed |= better;
      }
    }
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
                gauged[site] == amongGauged && !essential.get(site)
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
