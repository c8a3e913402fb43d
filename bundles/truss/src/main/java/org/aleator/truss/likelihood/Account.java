package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.spi.Parallel;
import org.aleator.truss.model.Readings;
import org.aleator.truss.result.GaugeFault;

/**
 * A fit, and the gauges that it does not take at their word.
 *
 * @param faults by bar; a scaled gauge has a free gain, and the others are left out
 */
record Account(Fit fit, Map<Integer, Account.Fault> faults) {
  /** What is wrong at a gauge, and the fall in χ² that showed it. */
  record Fault(GaugeFault kind, double gain, double ratio) {}

  Account with(Fit other) {
    return new Account(other, faults);
  }

  Account with(Fit other, int bar, Fault fault) {
    Map<Integer, Fault> more = new TreeMap<>(faults);
    more.put(bar, fault);
    return new Account(other, more);
  }

  /** Returns the account that trusts one gauge again, given all readings. */
  Account trusting(int bar, Readings all, Parallel parallel) {
    Map<Integer, Fault> fewer = new TreeMap<>(faults);
    fewer.remove(bar);
    int[] scaled = Arrays.stream(fit.problem.freeGains).filter(fewer::containsKey).toArray();
    int[] left =
        fewer.keySet().stream()
            .mapToInt(each -> each)
            .filter(each -> !fit.problem.hasFreeGain(each))
            .toArray();
    return new Account(
        Fitter.refit(fit.problem.with(all.without(left)).withGains(scaled), fit, parallel), fewer);
  }
}
