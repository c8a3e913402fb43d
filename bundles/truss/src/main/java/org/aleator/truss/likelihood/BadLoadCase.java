package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;
import org.aleator.truss.equilibrium.LeastSquares;
import org.aleator.truss.model.Readings;
import org.aleator.truss.result.Screening;
import org.aleator.truss.result.Tails;

/**
 * A load case whose readings do not go with its loads, as after a slip in a sign or a node.
 *
 * @param gain its readings over the strains that the other cases predict
 */
record BadLoadCase(int index, double gain) {

  /** Returns the case without which the fit is far better than without any one gauge. */
  static Optional<BadLoadCase> find(GaugeRound round, Screening screening, Parallel parallel) {
    Fit fit = round.base.fit();
    Readings readings = fit.problem.readings;
    int count = readings.caseCount();
    int freedom = round.scan.posterior.freedom();
    if (count < 3 || (fit.problem.noise.strainStated() && !Tails.misfits(fit.chiSquare, freedom))) {
      return Optional.empty();
    }
    double[] oddness = Rows.of(count, k -> Math.abs(screening.ratioOf(k) - 1));
    IntStream odd =
        Arrays.stream(Ranking.largest(count, 2, k -> Double.isNaN(oddness[k]) ? 1 : oddness[k]))
            .filter(k -> !(oddness[k] < 0.3));
    IntStream poor =
        Arrays.stream(Ranking.largest(count, 2, k -> fit.cases[k].chiSquare()))
            .filter(k -> fit.cases[k].chiSquare() > 1.5 * fit.chiSquare / count);
    double toBeat =
        Math.min(
                fit.chiSquare / 10,
                round.trials.stream()
                    .mapToDouble(trial -> trial.account().fit().chiSquare / 4)
                    .min()
                    .orElse(fit.chiSquare))
            / freedom;
    Optional<BadLoadCase> worst = Optional.empty();
    for (int suspect : IntStream.concat(odd, poor).distinct().toArray()) {
      Problem rest = fit.problem.with(readings.ofCases(k -> k != suspect));
      Fit without =
          Fitter.first(
                  new Fit(
                      rest,
                      new LeastSquares(rest.readings, rest.centre, parallel).usable(),
                      parallel),
                  parallel)
              .fit();
      int left = new Posterior(without, parallel).freedom();
      double variance = Math.max(without.chiSquare / left, 1e-3);
      if (left >= 3
          && freedom > left
          && variance < toBeat
          && (fit.chiSquare - without.chiSquare) / (freedom - left)
              > variance * Tails.fisher(Tails.MISFIT, freedom - left, left)) {
        toBeat = variance;
        double[] strains =
            without.analysis.strains(readings.cases().get(suspect).forces(readings.truss()));
        double[] predicted =
            Rows.of(strains.length, bar -> readings.has(suspect, bar) ? strains[bar] : 0);
        worst =
            Optional.of(
                new BadLoadCase(
                    suspect,
                    Rows.dot(predicted, readings.filled()[suspect], strains.length)
                        / Rows.squares(predicted)));
      }
    }
    return worst;
  }
}
