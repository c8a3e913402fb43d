package org.aleator.history;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.api.Settings;
import org.aleator.history.estimate.Assessment;
import org.aleator.history.estimate.Estimators;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.spec.Targets;
import org.aleator.mesh.text.PlainFindings;
import org.aleator.mesh.text.Requests;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.WorkerPool;

/** A history study that is ready to realize. */
final class PreparedHistories implements LoadHistories {
  private final Targets targets;
  private final WorkerPool pool;
  private final long seed;
  private final int realizationCount;
  private final String method;
  private final Pipeline pipeline;
  private final Estimators estimators;

  private record Measured(Realized history, Estimators.Measurement measurement) {}

  PreparedHistories(Targets targets, WorkerPool pool, Execution execution) {
    this.targets = targets;
    this.pool = pool;
    Settings study = targets.inputs.study.settings();
    seed = TopLevel.seed(study);
    realizationCount = TopLevel.realizations(study);
    Method chosen = new Method(targets);
    method = chosen.name;
    pipeline = new Pipeline(targets, chosen.simulator(pool.workers(execution)));
    estimators = new Estimators(targets, pipeline.names);
  }

  @Override
  public List<String> channels() {
    return targets.inputs.study.settings().get("channels").keys();
  }

  @Override
  public double step() {
    return targets.axis.step;
  }

  @Override
  public int points() {
    return targets.axis.points;
  }

  @Override
  public int realizationCount() {
    return realizationCount;
  }

  @Override
  public Realized realization(long index) {
    return new Realized(index, streams(index));
  }

  @Override
  public History realization(double[] normals) {
    Requests.normals(normals, normalCount());
    double[][] parts = new double[targets.channels.size()][];
    for (int i = 0, at = 0; i < parts.length; at += parts[i++].length) {
      parts[i] = Arrays.copyOfRange(normals, at, at + pipeline.simulator.normalCount(i));
    }
    return new Realized(-1, parts);
  }

  private double[][] streams(long index) {
    Requests.index(index);
    return pipeline.normals(seed, index);
  }

  @Override
  public int normalCount() {
    return IntStream.range(0, targets.channels.size()).map(pipeline.simulator::normalCount).sum();
  }

  @Override
  public double[] normals(long index) {
    return Arrays.stream(streams(index)).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public Findings sample(long first, int count, Execution execution, Consumer<History> consumer) {
    Requests.range(first, count);
    Assessment assessment = new Assessment(estimators);
    MissLog log = new MissLog();
    pool.workers(execution)
        .inOrder(
            count,
            place -> {
              Realized history = realization(first + place);
              return new Measured(history, estimators.measure(history.signals, place));
            },
            measured -> {
              assessment.add(measured.measurement);
              measured.history.misses.forEach(miss -> log.add(measured.history.index, miss));
              consumer.accept(measured.history);
              execution.progress().update("Sampling", measured.history.index - first + 1, count);
            });
    Map<String, Object> summary =
        new LinkedHashMap<>(Figures.map("realizations", count, "first", first));
    summary.putAll(summary());
    summary.put("estimates", assessment.summary());
    Map<String, List<List<Object>>> tables = assessment.tables();
    pipeline.kernels().ifPresent(table -> tables.put("kernels", table));
    String headline =
        (method.equals("none") ? "Records" : Figures.count(count, "realization"))
            + " of "
            + Figures.count(channels().size(), "channel")
            + " with "
            + points()
            + " points, "
            + Figures.text(step(), 6)
            + " s apart"
            + (method.equals("none") ? "." : " (method " + method + ").");
    return new PlainFindings(
        headline,
        Stream.concat(warnings().stream(), log.warnings(count).stream()).toList(),
        Collections.unmodifiableMap(summary),
        Collections.unmodifiableMap(tables),
        inputs());
  }

  @Override
  public List<Path> inputs() {
    return targets.inputs.files();
  }

  @Override
  public List<String> warnings() {
    return targets.inputs.warnings();
  }

  @Override
  public Map<String, Object> summary() {
    return Figures.map(
        "seed",
        seed,
        "step",
        step(),
        "points",
        points(),
        "method",
        method,
        "simulation",
        pipeline.simulator.summary(),
        "channels",
        pipeline.summary());
  }

  private final class Realized implements History {
    private final long index;
    private final List<Miss> misses = new ArrayList<>();
    private final double[][] signals;

    Realized(long index, double[][] normals) {
      this.index = index;
      signals = pipeline.run(normals, misses::add);
    }

    @Override
    public long index() {
      return index;
    }

    @Override
    public double[] values(String channel) {
      return signal(channel).clone();
    }

    @Override
    public DoubleBuffer view(String channel) {
      return DoubleBuffer.wrap(signal(channel)).asReadOnlyBuffer();
    }

    private double[] signal(String channel) {
      int at = pipeline.names.indexOf(channel);
      if (at < 0) {
        throw Settings.of(Map.of("channel", channel)).get("channel").unknown(channels());
      }
      return signals[at];
    }

    @Override
    public List<String> warnings() {
      return misses.stream().map(Miss::sentence).toList();
    }
  }
}
