package org.aleator.reliability.method;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;

/**
 * Solves independent samples block by block, until there are enough. The blocks do not depend on
 * the threads.
 */
final class Draws {
  private static final int SMALLEST_BLOCK = 32;

  /** With fewer, the CoV itself is too uncertain to stop at. */
  private static final int LEAST_FAILURES = 10;

  private final Model model;
  private final Parallel parallel;
  private final Optional<Settings> target;

  /** Follows the samples in their order. */
  interface Tally {
    Trial trial(long number);

    /** The margin is NaN if the solve failed. */
    void add(Trial trial, Outcome outcome, double margin);

    long failures();

    double cov();
  }

  Draws(Model model, Parallel parallel) {
    this.model = model;
    this.parallel = parallel;
    target = model.options.find("target-cov");
    target
        .filter(value -> value.positive() >= 1)
        .ifPresent(
            value -> {
              throw value.error("'target-cov' is a fraction.", "Write 10% as 0.1.");
            });
  }

  static int samples(Model model, int least) {
    return model
        .options
        .find("samples")
        .map(value -> (int) value.integer(least, 10_000_000))
        .orElse(model.options.find("target-cov").isPresent() ? 1_000_000 : 1000);
  }

  void refuseTarget(String why) {
    target.ifPresent(
        value -> {
          throw value.error(
              "'target-cov' does not go with " + why + ".", "Remove it, and give 'samples'.");
        });
  }

  /** Returns the warning of a missed target, if any. */
  List<String> run(Runner runner, long samples, Shard shard, Tally tally) {
    runner.begin("Solving", (samples + shard.count() - 1) / shard.count());
    // A block's normals take at most 128 MB.
    long largest =
        Math.max(SMALLEST_BLOCK, Math.min(1 << 14, (1 << 24) / model.normalCount()))
            * (long) shard.count();
    for (long first = 0; first < samples && !isEnough(tally); ) {
      long end =
          Math.min(
              samples,
              first
                  + (target.isPresent()
                      ? Math.min(largest, Math.max(SMALLEST_BLOCK, first / 10))
                      : largest));
      long[] numbers = LongStream.range(first, end).filter(shard::has).toArray();
      Trial[] trials = new Trial[numbers.length];
      parallel.forEach(trials.length, k -> trials[k] = tally.trial(numbers[k]));
      List<Outcome> outcomes = runner.solve(List.of(trials));
      for (int k = 0; k < trials.length; k++) {
        tally.add(
            trials[k],
            outcomes.get(k),
            model.limit.margin(outcomes.get(k).response, model.scenario(trials[k])));
      }
      first = end;
    }
    return target
        .filter(any -> !isEnough(tally))
        .map(
            value ->
                "The CoV did not reach "
                    + value.text()
                    + " in "
                    + Figures.count(samples, "sample")
                    + ". Raise 'samples', and add --reuse to keep these.")
        .stream()
        .toList();
  }

  private boolean isEnough(Tally tally) {
    return target.isPresent()
        && tally.failures() >= LEAST_FAILURES
        && tally.cov() <= target.get().number();
  }
}
