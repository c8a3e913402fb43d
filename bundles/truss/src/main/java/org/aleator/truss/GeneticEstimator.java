package org.aleator.truss;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.equilibrium.LeastSquares;
import org.aleator.truss.genetic.LeaveOneOut;
import org.aleator.truss.genetic.StiffnessSearch;
import org.aleator.truss.likelihood.Likelihood;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.MonteCarlo;
import org.aleator.truss.result.Spread;

/**
 * The {@code genetic} estimator (ch. 9): equilibrium for the bars that it determines, and the
 * genetic search for the rest. A search always returns numbers, so the likelihood says which mean
 * anything.
 */
final class GeneticEstimator {
  private final StiffnessSearch search;
  private final Likelihood likelihood;
  private final double[] centre;
  private final Diagnosis diagnosis;
  private final long seed;
  private final Parallel parallel;

  GeneticEstimator(
      StiffnessSearch search,
      Likelihood likelihood,
      double[] centre,
      Diagnosis diagnosis,
      long seed,
      Parallel parallel) {
    this.search = search;
    this.likelihood = likelihood;
    this.centre = centre;
    this.diagnosis = diagnosis;
    this.seed = seed;
    this.parallel = parallel;
  }

  /** Replaces the likelihood's numbers by its own. */
  void run(MonteCarlo monteCarlo) {
    for (int account = 0; account < likelihood.accountCount(); account++) {
      Readings readings = likelihood.readings(account);
      int[] uneven = likelihood.scaledGauges(account);
      LeastSquares balance = new LeastSquares(readings, centre, parallel);
      int[] open =
          IntStream.range(0, centre.length)
              .filter(bar -> !balance.isUsable(bar) || Arrays.binarySearch(uneven, bar) >= 0)
              .toArray();
      StiffnessSearch.Found found =
          search.run(
              new Analysis(readings.truss(), balance.usable()),
              readings.without(uneven),
              open,
              centre,
              seed,
              parallel);
      Spread[] spreads =
          monteCarlo.spreads(
              readings,
              likelihood.noise(),
              found.ea,
              (other, sample) ->
                  search.run(
                          new Analysis(other.truss(), balance.usableFor(other)),
                          other.without(uneven),
                          open,
                          centre,
                          seed + sample + 1,
                          Serial.INSTANCE)
                      .ea,
              diagnosis);
      if (account == 0) {
        describe(found, open, spreads);
        leaveOneOut(readings, balance, found);
      }
      Explanation explanation = diagnosis.explanations.get(account);
      for (int bar = 0; bar < spreads.length; bar++) {
        Spread own = spreads[bar];
        int index = bar;
        // A search stuck at a bound seems sure of itself, so the interval also holds the
        // likelihood's.
        explanation.spread(bar).ifPresent(best -> explanation.set(index, own.holding(best)));
      }
    }
  }

  private void describe(StiffnessSearch.Found found, int[] open, Spread[] spreads) {
    Truss truss = diagnosis.test().truss();
    diagnosis.facts.remove("start");
    diagnosis.facts.put(
        "search",
        Figures.map(
            "bars",
            truss.ids(open),
            "fitness",
            search.fitness().key(),
            "generations",
            found.history.size(),
            "stalled",
            found.stalled));
    diagnosis.facts.put("convergence", found.history);
    int[] astray =
        IntStream.range(0, spreads.length)
            .filter(
                bar ->
                    diagnosis
                        .explanations
                        .get(0)
                        .spread(bar)
                        .filter(
                            best ->
                                Math.abs(best.value() - found.ea[bar])
                                    > 4 * Math.max(best.std(), spreads[bar].std()))
                        .isPresent())
            .toArray();
    if (astray.length > 0) {
      diagnosis.warnings.add(
          "The genetic estimate is far from the best fit for "
              + truss.barNames(astray)
              + ", and the intervals are widened by the gap. Use 'likelihood', or a larger"
              + " population.");
    }
  }

  private void leaveOneOut(Readings readings, LeastSquares balance, StiffnessSearch.Found found) {
    int[] blind = likelihood.blind();
    double[] atGauges = balance.usable();
    int[] bars =
        Arrays.stream(readings.gauged())
            .filter(bar -> balance.isUsable(bar) && Arrays.binarySearch(blind, bar) < 0)
            .toArray();
    new LeaveOneOut(
            search,
            readings,
            Rows.of(centre.length, bar -> balance.isUsable(bar) ? atGauges[bar] : found.ea[bar]),
            bars,
            centre,
            seed,
            parallel)
        .addTo(diagnosis);
  }
}
