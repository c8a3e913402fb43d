package org.aleator.reliability.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.RunException;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Conversation;
import org.aleator.reliability.solver.Folders;
import org.aleator.reliability.solver.Lines;
import org.aleator.reliability.solver.Outcome;
import org.aleator.reliability.solver.WorkerJob;
import org.jspecify.annotations.Nullable;

/**
 * Solves on Apache Spark, through the optional module's driver in a process of its own. That keeps
 * Spark's libraries out of the framework.
 */
public final class SparkBackend implements Backend {
  private static final String MODULE = "aleator-spark.jar";
  private static final String DRIVER = "org.aleator.spark.Driver";
  private static final long SECONDS_TO_END = 5;
  private static final long NANOS_BEFORE_HINT = 60_000_000_000L;

  private final Model model;
  private final List<Path> files;
  private final String master;
  private final Workspace workspace;
  private final Path logFile;
  private final Consumer<String> log;
  private final Path home;
  private final List<String> command;
  private @Nullable Conversation driver;
  private boolean heard;

  /** Checks that Spark and the module are there. The driver starts with the first solve. */
  public SparkBackend(
      Model model,
      List<Path> files,
      String master,
      Workspace workspace,
      Path logFile,
      Consumer<String> log) {
    this.model = model;
    this.files = files;
    this.master = master;
    this.workspace = workspace;
    this.logFile = logFile;
    this.log = log;
    home =
        WorkerJob.home()
            .filter(any -> model.study.mesh().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        "Spark needs the distribution's folder, and a study whose mesh is a file or"
                            + " a grid.",
                        "Set the system property aleator.home, and save the host's mesh."));
    Path module =
        Optional.ofNullable(System.getenv("ALEATOR_SPARK_JAR"))
            .map(Path::of)
            .orElse(home.resolve("lib").resolve(MODULE));
    if (!Files.isRegularFile(module)) {
      throw new InputException(
          "The optional module for Spark is not at '" + module + "'.",
          "Build it with 'mvn -Pspark package', and set ALEATOR_SPARK_JAR to src/spark/target/"
              + MODULE
              + ".");
    }
    command = new ArrayList<>(submitter());
    command.addAll(
        List.of(
            "--master",
            master,
            "--deploy-mode",
            "client",
            "--class",
            DRIVER,
            module.toAbsolutePath().toString()));
  }

  private static List<String> submitter() {
    Path spark =
        Optional.ofNullable(System.getenv("SPARK_HOME"))
            .map(Path::of)
            .filter(folder -> Files.isDirectory(folder.resolve("jars")))
            .orElseThrow(
                () ->
                    new InputException(
                        "SPARK_HOME does not name a folder with Spark's 'jars'.",
                        "Set it to the cluster's installation of Spark."));
    Path script = spark.resolve("bin/spark-submit");
    return Files.isExecutable(script)
        ? List.of(script.toString())
        : List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "-cp",
            spark.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit");
  }

  @Override
  public void solve(List<Trial> trials, Listener listener)
      throws IOException, InterruptedException {
    if (driver == null) {
      command.add(Shipment.pack(model, files, home, workspace).toString());
      driver = new Conversation(new ProcessBuilder(command).redirectError(logFile.toFile()));
    }
    Map<String, Integer> open = new HashMap<>();
    IntStream.range(0, trials.size()).forEach(k -> open.put(trials.get(k).label, k));
    // An empty line ends a batch.
    driver.send(
        Stream.concat(
            trials.stream().map(trial -> Lines.request(trial.label, trial)), Stream.of("")));
    long start = System.nanoTime();
    while (!open.isEmpty()) {
      Optional<List<String>> reply = driver.receive(TimeUnit.MILLISECONDS.toNanos(TICK));
      if (reply.isPresent()) {
        take(reply.get(), open, listener);
      } else if (!heard && System.nanoTime() - start > NANOS_BEFORE_HINT) {
        log.accept("No solve has ended on " + master + " yet. If none runs, see " + logFile + ".");
        heard = true;
      }
      listener.waiting();
    }
  }

  private void take(List<String> reply, Map<String, Integer> open, Listener listener)
      throws IOException {
    if (reply.isEmpty()) {
      throw new RunException(
          "Spark ended before the run did; see " + logFile + ". Run the command again to resume.");
    }
    heard = true;
    Integer position = open.remove(reply.get(0));
    if (position != null) {
      Outcome outcome = Lines.outcome(reply);
      Path folder = workspace.resolve(reply.get(0));
      Folders.unzip(Base64.getDecoder().decode(reply.get(reply.size() - 1)), folder);
      listener.solved(position, outcome, folder);
    }
  }

  @Override
  public void close() {
    if (driver != null) {
      driver.end(SECONDS_TO_END);
    }
  }
}
