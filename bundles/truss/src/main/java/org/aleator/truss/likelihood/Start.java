package org.aleator.truss.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.truss.equilibrium.LeastSquares;
import org.aleator.truss.genetic.StiffnessSearch;
import org.aleator.truss.model.Readings;
import org.aleator.truss.result.GaugeFault;
import org.aleator.truss.result.Screening;

/** The first fit: from the best of several starts, and without the gauges that are plainly bad. */
final class Start {
  /** Restoring a reversed gauge must raise χ² by this much for the suspicion to stand. */
  private static final double CLEAR_RISE = 50;

  Account account;

  /** Where the other start led, if there were two. */
  final List<Fit> others = new ArrayList<>();

  final Fitter fitter;
  final String kind;

  Start(Problem problem, Screening screening, long seed, Parallel parallel) {
    Readings all = problem.readings;
    Map<Integer, GaugeFault> suspects = screening.suspects(problem.noise.strain());
    Problem trusted =
        problem.with(all.without(suspects.keySet().stream().mapToInt(bar -> bar).toArray()));
    LeastSquares balance = new LeastSquares(trusted.readings, problem.centre, parallel);
    Fit balanced = new Fit(trusted, balance.usable(), parallel);
    Fit nominal = new Fit(trusted, problem.centre, parallel);
    Fitter local =
        Fitter.first(balanced.chiSquare < nominal.chiSquare ? balanced : nominal, parallel);
    Fitter best = local;
    boolean missing = trusted.readings.count() < all.caseCount() * problem.centre.length;
    int[] open =
        IntStream.range(0, problem.centre.length)
            .filter(bar -> missing && !balance.isUsable(bar))
            .toArray();
    if (open.length > 0) {
      Fitter global =
          new Fitter(
              new Fit(
                  local.fit().problem,
                  StiffnessSearch.forStart()
                      .run(
                          balanced.analysis, trusted.readings, open, problem.centre, seed, parallel)
                      .ea,
                  parallel),
              parallel);
      best = global.fit().chiSquare < local.fit().chiSquare - 0.01 ? global : local;
      others.add((best.equals(global) ? local : global).fit());
    }
    fitter = best;
    kind = open.length > 0 ? "genetic" : "least-squares";
    account = new Account(best.fit(), Map.of());
    for (Map.Entry<Integer, GaugeFault> suspect : suspects.entrySet()) {
      account =
          account.with(
              best.fit(),
              suspect.getKey(),
              new Account.Fault(
                  suspect.getValue(), all.gain(suspect.getKey(), best.fit().strains()), 0));
    }
    suspects.forEach((bar, fault) -> confirm(bar, fault, all, parallel));
  }

  /** Damage near by can also silence or reverse a bar. Then the fit to the other gauges says so. */
  private void confirm(int bar, GaugeFault fault, Readings all, Parallel parallel) {
    Fit fit = account.fit();
    boolean stillOdd =
        Screening.fault(all, bar, fit.strains(), fit.problem.noise.strain())
            .equals(Optional.of(fault));
    if (stillOdd && fault == GaugeFault.DEAD && !isCompatibilityBound(bar)) {
      return;
    }
    Account restored = account.trusting(bar, all, parallel);
    boolean implausible = restored.fit().ea[bar] > 5 * fit.problem.centre[bar];
    if (!stillOdd || (restored.fit().chiSquare < fit.chiSquare + CLEAR_RISE && !implausible)) {
      account = restored;
    }
  }

  /** Tells whether other bars could shield this one, which they cannot in a determinate truss. */
  private boolean isCompatibilityBound(int bar) {
    return account.fit().analysis.influence(bar)[bar] * account.fit().ea[bar] < 1 - 1e-6;
  }
}
