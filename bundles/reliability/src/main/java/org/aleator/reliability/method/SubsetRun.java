package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;

/**
 * One run of subset simulation. Its chains move by v = √(1 - σ²)·u + σ·ξ, which keeps the normal
 * distribution in any dimension (Papaioannou et al. 2015).
 */
final class SubsetRun {
  private static final int STATES_PER_SEED = 10;
  private static final int MOST_LEVELS = 16;
  private static final double BEST_ACCEPTANCE = 0.44;

  final List<Level> levels = new ArrayList<>();
  double probability = 1;
  double ifSafe;
  double cov;

  /** The upper bound, if no failure was seen. */
  double bound;

  boolean isFlat;

  /** The first run's solved state with the largest margin. */
  Optional<Trial> worst = Optional.empty();

  private final Model model;
  private final Parallel parallel;
  private final Runner runner;
  private final int samples;
  private final int run;
  private double spread = 0.6;

  /** The probability that the margin exceeds a value, from the states of one level. */
  record Level(int number, double margin, double probability, double acceptance) {}

  /**
   * A solve that failed has an infinite margin. The ancestor is the sample of level 0 that the
   * state stems from.
   */
  private record State(int position, int chain, int ancestor, double margin) {}

  /** One level's states. Only those that can seed the next level keep their normals. */
  private final class Population {
    private final List<State> states = new ArrayList<>();
    private final NavigableMap<State, Trial> best =
        new TreeMap<>(Comparator.comparingDouble(State::margin).thenComparingInt(State::position));
    private double acceptance = 1;

    void add(int chain, int ancestor, double margin, Trial trial) {
      State state = new State(states.size(), chain, ancestor, margin);
      states.add(state);
      best.put(state, trial);
      if (best.size() > samples / STATES_PER_SEED + 1) {
        best.pollFirstEntry();
      }
    }

    List<State> beyond(double threshold) {
      return states.stream().filter(state -> state.margin > threshold).toList();
    }

    int chains() {
      return states.stream().mapToInt(State::chain).max().orElseThrow() + 1;
    }

    /**
     * Returns the squared CoV of the share beyond a threshold, from the scatter between the chains.
     */
    double squaredCov(double threshold) {
      double hits = beyond(threshold).size();
      double[] sums = new double[chains()];
      states.forEach(
          state -> sums[state.chain] += (state.margin > threshold ? 1 : 0) - hits / samples);
      return Rows.squares(sums) / (hits * hits);
    }
  }

  SubsetRun(Model model, Parallel parallel, Runner runner, int samples, int run) {
    this.model = model;
    this.parallel = parallel;
    this.runner = runner;
    this.samples = samples;
    this.run = run;
    Population level = first();
    double squaredCov = 0;
    while (true) {
      // The first state that is left out sets the threshold, as the last one taken would bias the
      // share.
      double threshold =
          levels.size() == MOST_LEVELS - 1 ? 0 : Math.min(0, level.best.firstKey().margin);
      List<State> beyond = level.beyond(threshold);
      worst =
          level.best.descendingMap().entrySet().stream()
              .filter(state -> run == 0 && Double.isFinite(state.getKey().margin))
              .map(Map.Entry::getValue)
              .findFirst();
      bound = probability * Probability.unseen(level.chains());
      probability *= (double) beyond.size() / samples;
      levels.add(new Level(levels.size(), threshold, probability, level.acceptance));
      if (beyond.isEmpty()) {
        isFlat = threshold < 0;
        return;
      }
      squaredCov += level.squaredCov(threshold);
      if (threshold == 0) {
        conclude(beyond, squaredCov);
        return;
      }
      level = next(level, beyond, threshold);
    }
  }

  /**
   * The sum over the levels leaves out their correlation. The scatter between the ancestors'
   * families includes it.
   */
  private void conclude(List<State> failures, double squaredCov) {
    double[] shares = new double[samples];
    failures.forEach(state -> shares[state.ancestor] += 1.0 / failures.size());
    cov = Math.sqrt(Math.max(squaredCov, Rows.squares(shares) - 1.0 / samples));
    ifSafe =
        probability
            * failures.stream().filter(state -> Double.isFinite(state.margin)).count()
            / failures.size();
  }

  private double[] margins(List<Trial> trials) {
    List<Outcome> outcomes = runner.solve(trials);
    return Rows.of(
        trials.size(),
        k ->
            outcomes.get(k).hasFailed()
                ? Double.POSITIVE_INFINITY
                : model.limit.margin(outcomes.get(k).response, model.scenario(trials.get(k))));
  }

  private Population first() {
    runner.begin("Run " + (run + 1) + ", level 0", samples);
    List<Trial> trials =
        IntStream.range(0, samples).mapToObj(k -> Trial.of((long) run * samples + k)).toList();
    double[] margins = margins(trials);
    Population level = new Population();
    IntStream.range(0, samples).forEach(k -> level.add(k, k, margins[k], trials.get(k)));
    return level;
  }

  private Population next(Population earlier, List<State> seeds, double threshold) {
    String stem = "run-" + (run + 1) + "-level-" + levels.size();
    runner.begin("Run " + (run + 1) + ", level " + levels.size(), samples - seeds.size());
    NormalStream stream = model.stream(stem);
    Trial[] current = seeds.stream().map(earlier.best::get).toArray(Trial[]::new);
    double[] margins = seeds.stream().mapToDouble(State::margin).toArray();
    Population level = new Population();
    IntStream.range(0, current.length)
        .forEach(
            chain -> level.add(chain, seeds.get(chain).ancestor, margins[chain], current[chain]));
    int accepted = 0;
    for (int step = 1; level.states.size() < samples; step++) {
      int first = level.states.size();
      Trial[] proposed = new Trial[Math.min(current.length, samples - first)];
      parallel.forEach(
          proposed.length,
          chain ->
              proposed[chain] =
                  Trial.at(
                      Trial.numbered(stem, first + chain),
                      moved(model.normals(current[chain]), stream, first + chain)));
      double[] found = margins(List.of(proposed));
      int before = accepted;
      for (int chain = 0; chain < proposed.length; chain++) {
        if (found[chain] > threshold) {
          current[chain] = proposed[chain];
          margins[chain] = found[chain];
          accepted++;
        }
        level.add(chain, seeds.get(chain).ancestor, margins[chain], current[chain]);
      }
      spread =
          Math.min(
              1,
              spread
                  * StrictMath.exp(
                      ((double) (accepted - before) / proposed.length - BEST_ACCEPTANCE)
                          / Math.sqrt(step)));
    }
    level.acceptance = (double) accepted / (samples - seeds.size());
    return level;
  }

  private double[] moved(double[] normals, NormalStream stream, int number) {
    double[] moved = new double[normals.length];
    stream.fill(number, moved);
    double kept = Math.sqrt(1 - spread * spread);
    for (int k = 0; k < moved.length; k++) {
      moved[k] = kept * normals[k] + spread * moved[k];
    }
    return moved;
  }
}
