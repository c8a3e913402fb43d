package org.aleator.truss.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.truss.model.Readings;
import org.aleator.truss.result.Criteria;

/**
 * Finds bad gauges and local damage one at a time, then tries other gauges in the place of each.
 */
final class GaugeSearch {
  private static final int MOST_FAULTS = 25;

  private final Readings all;
  private final Criteria criteria;
  private final Parallel parallel;

  /** The last round, which found nothing more; its base is the best account. */
  GaugeRound last;

  /** Accounts that blame another gauge and fit about as well. */
  final List<Account> rivals = new ArrayList<>();

  /** Continues from a first round on some of the readings {@code all}. */
  GaugeSearch(GaugeRound first, Readings all, Criteria criteria, Parallel parallel) {
    this.all = all;
    this.criteria = criteria;
    this.parallel = parallel;
    last = first;
    List<Integer> found = new ArrayList<>();
    while (last.best().isPresent() && found.size() < MOST_FAULTS) {
      found.add(last.best().orElseThrow().bar());
      last = roundAfter(last.best().orElseThrow().account());
    }
    if (found.size() == 1 && first.base.fit().problem.noise.strainStated()) {
      first.rivals().forEach(rival -> rivals.add(rival.account()));
      return;
    }
    for (int pass = 0; pass < 3; pass++) {
      if (review(found)) {
        break;
      }
    }
  }

  private GaugeRound roundAfter(Account account) {
    return new GaugeRound(
        account.with(NoiseEstimate.settle(account.fit(), parallel)), criteria, parallel);
  }

  /** Tests each find again given the others, and tells whether all of them stood. */
  private boolean review(List<Integer> found) {
    rivals.clear();
    boolean stood = true;
    for (Integer bar : List.copyOf(found)) {
      GaugeRound round = new GaugeRound(last.base.trusting(bar, all, parallel), criteria, parallel);
      Optional<GaugeRound.Trial> best = round.best();
      boolean tied =
          best.isPresent()
              && Stream.concat(best.stream(), round.rivals().stream())
                  .anyMatch(trial -> trial.bar() == bar);
      if (tied) {
        Stream.concat(best.stream(), round.rivals().stream())
            .filter(trial -> trial.bar() != bar)
            .forEach(trial -> rivals.add(trial.account()));
        continue;
      }
      found.remove(bar);
      best.ifPresent(trial -> found.add(trial.bar()));
      last = roundAfter(best.map(GaugeRound.Trial::account).orElse(round.base));
      stood = false;
    }
    return stood;
  }

  /** Tells whether the search stopped at its limit with more to find. */
  boolean exhausted() {
    return last.best().isPresent();
  }
}
