package org.aleator.reliability.method;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Limit;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;
import org.aleator.reliability.solver.Solvers;

/** Counts the failures among samples, and gives the response's moments. */
final class MonteCarlo implements Method {
  private final Sets sets;
  private final Limit limit;
  private final Draws draws;
  private final List<String> quantities = new ArrayList<>(List.of("response"));

  MonteCarlo(Model model, Sets sets, Parallel parallel) {
    this.sets = sets;
    limit = model.limit;
    draws = new Draws(model, parallel);
    quantities.addAll(Solvers.outputs(model));
    if (!sets.isRandom()) {
      draws.refuseTarget("a sampling in sets");
    }
  }

  private final class Count implements Draws.Tally {
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Course course = new Course();
    private final BitSet beyond = new BitSet();
    private long failures;
    private long unsolved;

    @Override
    public Trial trial(long number) {
      return sets.trial(number);
    }

    @Override
    public void add(Trial trial, Outcome outcome, double margin) {
      beyond.set(outcomes.size(), margin > 0);
      outcomes.add(outcome);
      course.add(trial, margin, 1);
      failures += margin > 0 ? 1 : 0;
      unsolved += outcome.hasFailed() ? 1 : 0;
    }

    @Override
    public long failures() {
      return failures + unsolved;
    }

    @Override
    public double cov() {
      return Math.sqrt(1.0 / failures() - 1.0 / outcomes.size());
    }

    List<Object> row(int number) {
      Outcome outcome = outcomes.get(number);
      List<Object> row =
          new ArrayList<>(
              List.of(
                  number,
                  outcome.hasFailed() ? "unsolved" : beyond.get(number) ? "fails" : "safe"));
      IntStream.range(0, quantities.size())
          .forEach(k -> row.add(outcome.hasFailed() ? "" : value(outcome, k)));
      return row;
    }
  }

  private static double value(Outcome outcome, int quantity) {
    return quantity == 0 || outcome.hasFailed() ? outcome.response : outcome.outputs[quantity - 1];
  }

  @Override
  public Estimate run(Runner runner) {
    Count count = new Count();
    List<String> missed = draws.run(runner, sets.samples, Shard.WHOLE, count);
    runner.requireResponse();
    int samples = count.outcomes.size();
    Estimate estimate =
        new Estimate("monte-carlo", Probability.binomial(count.failures, count.unsolved, samples));
    count.course.illustrate(estimate, limit);
    count.course.worst().ifPresent(trial -> estimate.shown.put("The worst realization", trial));
    estimate.warnings.addAll(missed);
    estimate.warnings.addAll(sets.warnings);
    if (samples > 1
        && count.outcomes.stream()
                .mapToDouble(outcome -> outcome.response)
                .filter(Double::isFinite)
                .distinct()
                .limit(2)
                .count()
            == 1) {
      estimate.warnings.add(
          "Every solve gave the same response. Check that the solver reads the realization, and"
              + " that a load reaches what is watched.");
    }
    if (count.unsolved > 0) {
      estimate.warnings.add("The moments are those of the solves that gave a response.");
    }
    Map<String, Map<String, Object>> moments = new LinkedHashMap<>();
    IntStream.range(0, quantities.size())
        .forEach(
            k ->
                moments.put(
                    quantities.get(k),
                    Moments.of(
                        Rows.of(samples, number -> value(count.outcomes.get(number), k)),
                        (int) sets.size)));
    estimate.facts.putAll(
        Figures.map(
            "samples",
            samples,
            "failures",
            count.failures,
            "sampling",
            sets.name,
            "set-size",
            sets.size,
            "moments",
            moments));
    estimate.tables.put("moments", Moments.table(moments));
    List<Object> header =
        Stream.<Object>concat(
                Stream.of(sets.isRandom() ? "realization" : "sample", "state"), quantities.stream())
            .toList();
    estimate.tables.put(
        "responses",
        new AbstractList<>() {
          @Override
          public List<Object> get(int row) {
            return row == 0 ? header : count.row(row - 1);
          }

          @Override
          public int size() {
            return samples + 1;
          }
        });
    return estimate;
  }

  @Override
  public void runShard(Runner runner, Shard shard) {
    draws.refuseTarget("shards, as none sees the others' results");
    draws.run(runner, sets.samples, shard, new Count());
  }
}
