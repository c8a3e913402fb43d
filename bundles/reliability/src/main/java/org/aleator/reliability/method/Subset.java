package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Columns;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.run.Runner;

/** Au and Beck's subset simulation, as the mean of independent runs. */
final class Subset implements Method {
  private static final double STICKY = 0.1;
  private static final int RUNS_FOR_SCATTER = 5;

  private final Model model;
  private final Parallel parallel;
  private final int samples;
  private final int runs;

  Subset(Model model, Parallel parallel) {
    this.model = model;
    this.parallel = parallel;
    samples = Draws.samples(model, 50);
    runs = model.options.find("runs").map(value -> (int) value.integer(1, 10_000)).orElse(1);
  }

  private List<SubsetRun> runs(Runner runner, Shard shard) {
    return IntStream.range(0, runs)
        .filter(shard::has)
        .mapToObj(number -> new SubsetRun(model, parallel, runner, samples, number))
        .toList();
  }

  @Override
  public Estimate run(Runner runner) {
    List<SubsetRun> all = runs(runner, Shard.WHOLE);
    double[] values = all.stream().mapToDouble(run -> run.probability).toArray();
    double mean = Rows.mean(values);
    double variance =
        all.stream().mapToDouble(run -> Math.pow(run.probability * run.cov, 2)).sum() / runs / runs;
    if (runs >= RUNS_FOR_SCATTER) {
      variance =
          Math.max(
              variance,
              Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum()
                  / runs
                  / (runs - 1));
    }
    Estimate estimate =
        new Estimate(
            "subset",
            mean > 0
                ? Probability.lognormal(
                    mean,
                    all.stream().mapToDouble(run -> run.ifSafe).average().orElseThrow(),
                    Math.sqrt(variance) / mean)
                : Probability.below(
                    all.stream().mapToDouble(run -> run.bound).max().orElseThrow()));
    estimate.facts.putAll(
        Figures.map(
            "samples",
            samples,
            "runs",
            runs,
            "levels",
            all.stream().mapToInt(run -> run.levels.size()).max().orElseThrow()));
    List<List<Object>> table =
        new ArrayList<>(List.of(List.of("run", "level", "margin", "probability", "acceptance")));
    for (int run = 0; run < runs; run++) {
      for (SubsetRun.Level level : all.get(run).levels) {
        table.add(
            List.of(
                run + 1,
                level.number(),
                level.margin(),
                level.probability(),
                level.number() == 0 ? "" : level.acceptance()));
      }
    }
    estimate.tables.put("levels", table);
    Columns levels = Columns.of(table);
    estimate.plots.add(
        () ->
            new Chart(
                    "The probability of each level, in each run.",
                    Chart.Axis.linear("level"),
                    Chart.Axis.log("probability"))
                .add(
                    Chart.Style.POINTS,
                    "levels",
                    levels.numbers("level"),
                    levels.numbers("probability")));
    estimate.plots.add(
        () ->
            Course.tail(
                Chart.Style.POINTS,
                levels.numbers("margin"),
                levels.numbers("probability"),
                model.limit));
    all.get(0).worst.ifPresent(trial -> estimate.shown.put("The worst realization", trial));
    if (all.stream()
        .flatMap(run -> run.levels.stream())
        .anyMatch(level -> level.acceptance() < STICKY)) {
      estimate.warnings.add(
          "The chains hardly moved at some level, so the error may exceed the CoV. Compare several"
              + " 'runs'.");
    }
    if (all.stream().anyMatch(run -> run.isFlat)) {
      estimate.warnings.add(
          "The response stopped growing towards the limit, so the levels could not reach it. Use"
              + " one that tells how near failure is.");
    }
    return estimate;
  }

  @Override
  public void runShard(Runner runner, Shard shard) {
    if (runs < shard.count()) {
      throw model.options.error(
          "The levels of subset simulation follow each other, so a shard takes whole runs, and"
              + " there "
              + (runs == 1 ? "is 1." : "are " + runs + "."),
          "Give 'runs: " + shard.count() + "', or use --spark.");
    }
    runs(runner, shard);
  }
}
