package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.NativeSolvers;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.RunException;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.jspecify.annotations.Nullable;

/**
 * A native library. Each thread has it in a process of its own, so that a crash or a hang fails
 * only one solve.
 */
final class LibrarySolver implements Solver {
  private final Model model;
  private final Settings options;
  private final Path file;
  private final boolean isolated;
  private final int outputCount;
  private final Queue<WorkerProcess> idle = new ConcurrentLinkedQueue<>();
  private final AtomicInteger busy = new AtomicInteger();
  private volatile NativeSolvers.@Nullable Solver loaded;

  LibrarySolver(Model model) {
    this.model = model;
    Settings given = model.options.get("library");
    options = given.isMapping() ? given : Settings.of(Map.of("file", given), given.origin());
    options.allowKeys(List.of("file", "options", "isolated"));
    file = model.study.resolve(options.get("file")).toAbsolutePath().normalize();
    if (model.field.isEmpty() || !Files.isRegularFile(file)) {
      throw given.error(
          model.field.isEmpty()
              ? "A library solves a field, and the study has none."
              : "The solver '" + file + "' does not exist.",
          model.field.isEmpty()
              ? "Add a mesh and 'regions'."
              : "Build the library, or correct the path.");
    }
    outputCount = Solvers.outputs(model).size();
    isolated =
        Solvers.flag(options, "isolated", true)
            && WorkerJob.home().isPresent()
            && model.study.mesh().isEmpty();
    if (!isolated && Double.isFinite(Timeout.of(model).seconds())) {
      throw model
          .options
          .get("timeout")
          .error(
              "A library in this process cannot be stopped.",
              "Remove 'timeout', or run it isolated, from the command line.");
    }
  }

  @Override
  public Outcome solve(Trial trial, Path folder) throws IOException, InterruptedException {
    busy.incrementAndGet();
    try {
      return isolated ? solveApart(trial) : solveHere(trial);
    } catch (InputException e) {
      throw e.at(options.origin());
    } finally {
      busy.decrementAndGet();
    }
  }

  private Outcome solveApart(Trial trial) throws IOException, InterruptedException {
    WorkerProcess worker = idle.poll();
    if (worker == null) {
      Map<String, Object> inside = new LinkedHashMap<>();
      model.options.keys().stream()
          .filter(key -> !key.equals("timeout"))
          .forEach(key -> inside.put(key, model.options.get(key)));
      inside.put("library", options.with("isolated", false));
      worker = new WorkerProcess(model, model.study.settings().with("reliability", inside));
    }
    try {
      return worker.solve(trial, Timeout.of(model));
    } finally {
      if (worker.isUsable()) {
        idle.add(worker);
      } else {
        worker.close();
      }
    }
  }

  private Outcome solveHere(Trial trial) {
    RandomField field = model.field.orElseThrow();
    try {
      double[] responses =
          library(field)
              .solve(
                  new WithVariables(
                      trial.index, model.scenario(trial), model.variables, field.layout()));
      if (responses.length <= outputCount) {
        throw model
            .options
            .get("outputs")
            .error(
                "The library gives "
                    + Figures.count(responses.length - 1, "number")
                    + " after the response.",
                "Name no more outputs than that.");
      }
      return Outcome.of(responses[0], Arrays.copyOfRange(responses, 1, 1 + outputCount));
    } catch (RunException e) {
      return Outcome.failed(
          "the library said: " + String.valueOf(e.getMessage()).replaceFirst("^[^:]*: ", ""));
    }
  }

  private synchronized NativeSolvers.Solver library(RandomField field) {
    if (loaded == null) {
      loaded =
          model
              .services
              .libraries()
              .load(
                  file,
                  field.layout(),
                  Stream.concat(field.properties().stream(), model.variables.stream()).toList(),
                  options.find("options").map(Settings::text).orElse(""));
    }
    return loaded;
  }

  /** A library gets each variable as one more property, with the same value in every row. */
  private record WithVariables(long index, Scenario scenario, List<String> variables, Layout layout)
      implements Realization {
    @Override
    public double value(String property, long id) {
      return variables.contains(property)
          ? scenario.variable(property)
          : scenario.field().value(property, id);
    }

    @Override
    public double[] values(String property) {
      return variables.contains(property)
          ? Rows.of(layout.rowCount(), row -> scenario.variable(property))
          : scenario.field().values(property);
    }

    @Override
    public DoubleBuffer view(String property) {
      return DoubleBuffer.wrap(values(property));
    }
  }

  @Override
  public List<Path> files() {
    return List.of(file);
  }

  @Override
  public void close() {
    idle.forEach(WorkerProcess::close);
    // A solve that hangs holds the library, and closing would wait for it.
    if (loaded != null && busy.get() == 0) {
      loaded.close();
    }
  }
}
