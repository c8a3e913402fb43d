package org.aleator.reliability;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Reliability;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.mesh.text.StudyInputs;
import org.aleator.numerics.Figures;
import org.aleator.reliability.method.Estimate;
import org.aleator.reliability.method.Method;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.StudyFiles;
import org.aleator.reliability.run.Backend;
import org.aleator.reliability.run.FailedSolves;
import org.aleator.reliability.run.Fingerprint;
import org.aleator.reliability.run.Journal;
import org.aleator.reliability.run.LocalBackend;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.run.SparkBackend;
import org.aleator.reliability.run.Unchanged;
import org.aleator.reliability.run.Workspace;
import org.aleator.reliability.solver.Solver;
import org.aleator.reliability.solver.Solvers;

/** One run of a job: opens its journal, solver and backend, and closes them whatever happens. */
final class Run {
  final Method method;

  private final ReliabilityJob job;
  private final Model model;
  private final Path journalFile;
  private final Optional<List<Path>> merged;
  private final Solver solver;
  private final String solverName;
  private final List<Path> files;

  /** Checks the study's method and solver, before anything is written. */
  Run(ReliabilityJob job, String journalName, Optional<List<Path>> merged) throws IOException {
    this.job = job;
    this.merged = merged;
    model = job.study().model();
    journalFile = job.folder().resolve(journalName);
    method = Method.of(model, job.study().service().pool.workers(job.running()));
    if (job.hostSolver().isPresent() && job.master().isPresent()) {
      throw new InputException(
          "A host's own solver cannot be sent to Spark.",
          "Put it in a bundle in the distribution, and name it as the study's 'service'.");
    }
    solver =
        job.hostSolver().isPresent()
            ? Solvers.of(model, job.hostSolver().get())
            : Solvers.open(model, job.study().service().solvers);
    solverName = job.hostSolver().map(ResponseSolver::name).orElseGet(() -> Solvers.kind(model));
    files =
        Stream.concat(StudyFiles.of(model).stream(), solver.files().stream()).distinct().toList();
  }

  <T> T perform(BiFunction<Run, Runner, T> work) throws IOException {
    Runner.Watcher watcher =
        new Runner.Watcher(
            job.running().progress(),
            job.listener(),
            new Unchanged(withPrograms(solver.files())),
            () -> job.study().service().stopped);
    Fingerprint fingerprint = Fingerprint.of(model, withPrograms(files), solverName);
    boolean created = createFolder();
    try (Journal journal =
            new Journal(journalFile, merged.orElse(List.of()), fingerprint, job.mode());
        Workspace workspace = new Workspace(journalFile);
        solver;
        Backend backend = backend(workspace)) {
      FailedSolves failed = new FailedSolves(model, job.folder());
      if (journal.earlierCount() > 0) {
        job.listener()
            .accept("Found " + Figures.count(journal.earlierCount(), "finished solve") + ".");
      } else if (merged.isEmpty()
          && journalFile.endsWith("journal.txt")
          && job.mode() != Reliability.Resume.RETRY_FAILED) {
        failed.clear();
      }

      return work.apply(this, new Runner(journal, backend, failed, watcher));
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    } finally {
      if (created && journalFile.endsWith("journal.txt")) {
        Workspace.removeIfEmpty(job.folder());
      }
    }
  }

  private List<Path> withPrograms(List<Path> others) {
    return Stream.concat(others.stream(), solver.programs().stream()).toList();
  }

  private boolean createFolder() {
    Path folder = job.folder().toAbsolutePath().normalize();
    for (Settings copied :
        model
            .options
            .find("files")
            .map(given -> given.isList() ? given.items() : List.of(given))
            .orElse(List.of())) {
      if (folder.startsWith(model.study.resolve(copied).toAbsolutePath().normalize())) {
        throw copied.error(
            "The output folder lies inside '"
                + copied.text()
                + "', which is copied for each solve.",
            "Choose another.");
      }
    }
    boolean created = !Files.exists(folder);
    if (!(folder.toFile().mkdirs() || Files.isDirectory(folder)) || !Files.isWritable(folder)) {
      throw new InputException(
          "Cannot write to the folder '" + job.folder() + "'.", "Choose another.");
    }
    return created;
  }

  private Backend backend(Workspace workspace) {
    if (merged.isPresent()) {
      return Backend.none();
    }
    return job.master()
        .<Backend>map(
            master ->
                new SparkBackend(
                    model,
                    files,
                    master,
                    workspace,
                    job.folder().resolve("spark.log"),
                    job.listener()))
        .orElseGet(() -> new LocalBackend(solver, workspace, job.running().threads()));
  }

  Reliability.Result findings(Runner runner) {
    Estimate estimate = method.run(runner);
    runner.requireResponse();
    return Conclusion.of(
        model,
        estimate,
        runner,
        solverName.isEmpty() ? "java" : solverName,
        solver.warnings(),
        StudyInputs.of(model.study, files));
  }
}
