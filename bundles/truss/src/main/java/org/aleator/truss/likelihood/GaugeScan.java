package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;

/**
 * For every gauge at once, the likelihood ratio of a free gain, with the model linearised at a fit.
 */
final class GaugeScan {
  /** A gain that is less certain than this cannot show local damage. */
  private static final double BLIND = 0.25;

  final Posterior posterior;

  /** The gauges whose gain is 1 in the fit. */
  final int[] gauges;

  /** How much χ² would fall, by gauge. */
  final double[] ratios;

  final double[] gains;

  /** The standard deviation of each gain; infinite if a stiffness could stand in for it. */
  final double[] deviations;

  GaugeScan(Fit fit, Parallel parallel) {
    Problem problem = fit.problem;
    gauges =
        Arrays.stream(problem.readings.gauged()).filter(bar -> !problem.hasFreeGain(bar)).toArray();
    int[] columns =
        IntStream.concat(Arrays.stream(problem.freeGains), Arrays.stream(gauges)).toArray();
    Information information = new Information(fit, columns, parallel);
    posterior = new Posterior(fit, information);
    double[] gradient = Rows.product(fit.gradient(columns), information.scales);
    double[] pull = posterior.factor.whiten(gradient);
    ratios = new double[gauges.length];
    gains = new double[gauges.length];
    deviations = new double[gauges.length];
    information.parallel.forEach(
        gauges.length,
        c -> {
          int j = pull.length + c;
          double[] shared = posterior.factor.whiten(information.matrix[j]);
          double own = information.matrix[j][j] - Rows.squares(shared);
          boolean testable = own > 100 * information.floor(j);
          double score = testable ? gradient[j] - Rows.dot(shared, pull, pull.length) : 0;
          ratios[c] = testable ? score * score / own : 0;
          gains[c] = testable ? 1 + score / own : 1;
          deviations[c] = testable ? 1 / Math.sqrt(own) : Double.POSITIVE_INFINITY;
        });
  }

  int testableCount() {
    return (int) Arrays.stream(deviations).filter(Double::isFinite).count();
  }

  /** Returns the gauged bars in which local damage could not be seen. */
  int[] blind() {
    return IntStream.range(0, gauges.length)
        .filter(c -> deviations[c] > BLIND)
        .map(c -> gauges[c])
        .toArray();
  }
}
