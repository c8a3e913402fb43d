package org.aleator.truss.likelihood;

import java.util.Arrays;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Noise;

/** Estimates the noise that the test does not state, by restricted maximum likelihood. */
final class NoiseEstimate {
  private static final int MOST_ROUNDS = 12;

  private NoiseEstimate() {}

  /** Returns the fit at the noise that its own residuals give. */
  static Fit settle(Fit start, Parallel parallel) {
    Fit fit = start;
    Noise noise = fit.problem.noise;
    for (int round = 0;
        round < MOST_ROUNDS && !(noise.strainStated() && noise.loadStated());
        round++) {
      Noise next = next(new Posterior(fit, parallel));
      if (Math.abs(next.strain() / noise.strain() - 1) < 0.03
          && Math.abs(next.load() - noise.load()) <= 0.05 * noise.load()) {
        break;
      }
      noise = next;
      fit = Fitter.refit(fit.problem.with(noise), fit, parallel);
    }
    return fit;
  }

  /** Each variance is its sum of squares over its share of the degrees of freedom. */
  private static Noise next(Posterior posterior) {
    Fit fit = posterior.fit;
    Noise noise = fit.problem.noise;
    double ofLoads = loadFreedom(posterior);
    double ofStrains = posterior.freedom() - ofLoads;
    double strainSquares =
        Arrays.stream(fit.cases).mapToDouble(each -> Rows.squares(each.residuals)).sum();
    double loadSquares =
        Arrays.stream(fit.cases).mapToDouble(each -> Rows.squares(each.loadErrors)).sum();
    double strain =
        noise.strainStated() || ofStrains < 0.01
            ? noise.strain()
            : Math.max(
                fit.problem.readings.resolution(),
                noise.strain() * Math.sqrt(strainSquares / ofStrains));
    // A few load cases say little, and an error common to all is unseen, so one usual error is
    // added.
    double load =
        Math.sqrt(
            (loadSquares * noise.load() * noise.load() + Noise.USUAL_LOAD * Noise.USUAL_LOAD)
                / (ofLoads + 1));
    return noise.with(strain, noise.loadStated() ? noise.load() : load);
  }

  /** Returns the number of load errors less the trace of their covariance. */
  static double loadFreedom(Posterior posterior) {
    double[] byCase = new double[posterior.fit.cases.length];
    posterior.information.parallel.forEach(
        byCase.length,
        k -> {
          CaseFit each = posterior.fit.cases[k];
          int count = each.loadErrors.length;
          for (int p = 0; p < count; p++) {
            int load = p;
            double[] own = each.loadFactor.whiten(Rows.of(count, q -> q == load ? 1 : 0));
            double[] coupled = new double[posterior.information.matrix.length];
            Rows.addCombination(coupled, coupled.length, own, posterior.information.absorbed[k]);
            byCase[k] += 1 - Rows.squares(own) - Rows.squares(posterior.factor.whiten(coupled));
          }
        });
    return Math.max(0, Arrays.stream(byCase).sum());
  }
}
