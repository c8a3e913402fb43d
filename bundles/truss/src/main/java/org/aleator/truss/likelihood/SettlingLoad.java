package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;

/**
 * The load that best tells rival accounts apart.
 *
 * @param separation the χ² by which the wrong account is expected to miss, for the closest rival
 */
public record SettlingLoad(LoadCase load, double separation) {
  private static final int MOST_REFITS = 6;

  /** With this separation, the wrong account misses by more than a tie in 49 tests of 50. */
  private static final double ENOUGH = 25;

  /** Tells whether the load is expected to settle the question. */
  public boolean settles() {
    return separation >= ENOUGH;
  }

  static SettlingLoad among(
      List<LoadCase> candidates, Fit best, List<Fit> rivals, Parallel parallel) {
    double[] promise = new double[candidates.size()];
    parallel.forEach(
        promise.length,
        c ->
            promise[c] =
                rivals.stream()
                    .mapToDouble(rival -> difference(best, rival, candidates.get(c)))
                    .min()
                    .orElse(0));
    return Arrays.stream(Ranking.largest(promise.length, MOST_REFITS, c -> promise[c]))
        .mapToObj(candidates::get)
        .map(
            load ->
                new SettlingLoad(
                    load,
                    rivals.stream()
                        .mapToDouble(rival -> separation(best, rival, load, parallel))
                        .min()
                        .orElse(0)))
        .max(Comparator.comparingDouble(SettlingLoad::separation))
        .orElseThrow();
  }

  /** Returns what an account's gauges would read under a load, with NaN where it has none. */
  private static double[] predicted(Fit fit, LoadCase load) {
    double[] strains = fit.analysis.strains(load.forces(fit.analysis.truss()));
    return Rows.of(
        strains.length,
        bar -> fit.problem.readings.countOf(bar) > 0 ? fit.gains[bar] * strains[bar] : Double.NaN);
  }

  private static double difference(Fit best, Fit rival, LoadCase load) {
    double[] gap = predicted(best, load);
    Rows.add(gap, gap.length, -1, predicted(rival, load));
    return Arrays.stream(gap).filter(Double::isFinite).map(each -> each * each).sum();
  }

  /**
   * Refits the rival to its old readings and to what the best account predicts for the new load.
   */
  private static double separation(Fit best, Fit rival, LoadCase load, Parallel parallel) {
    double[] expected = predicted(best, load);
    Readings old = rival.problem.readings;
    Readings more =
        old.plus(
            load,
            Rows.of(expected.length, bar -> old.countOf(bar) > 0 ? expected[bar] : Double.NaN));
    return Math.max(
        0, Fitter.refit(rival.problem.with(more), rival, parallel).chiSquare - rival.chiSquare);
  }
}
