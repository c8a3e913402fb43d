package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.InputException;
import org.aleator.api.Reliability;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.StudyReader;
import org.aleator.numerics.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator reliability}. */
@Command(
    name = "reliability",
    description = "Find a failure probability with your solver. Run it again to resume.",
    sortOptions = false,
    footer = "%nExample: aleator reliability examples/reliability/truss/study.yaml --out out")
final class ReliabilityCommand implements Commands.Action {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Parameters(paramLabel = "STUDY", description = "The study, in YAML or JSON.")
  private Path studyFile = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only part I of N, and write only its journal.")
  private @Nullable String shard;

  @Option(
      names = "--merge",
      paramLabel = "DIR",
      arity = "0..*",
      description = "Solve nothing; take the shards' journals in --out and in any DIR.")
  private @Nullable List<Path> merge;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Solve on Apache Spark, as with spark://host:7077.")
  private @Nullable String spark;

  @Option(
      names = "--reuse",
      description =
          "Use the journal although the method, its size, the limit or the time-out has changed.")
  private boolean reuse;

  @Option(names = "--retry-failed", description = "As --reuse, and solve the failed ones again.")
  private boolean retryFailed;

  @Option(names = "--restart", description = "Delete the journals and the failed solves first.")
  private boolean restart;

  private final StudyReader reader;
  private final ReliabilityProvider provider;
  private final Exporter exporter;

  ReliabilityCommand(StudyReader reader, ReliabilityProvider provider, Exporter exporter) {
    this.reader = reader;
    this.provider = provider;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    refuseBoth(
        merge != null && (shard != null || spark != null),
        "--merge",
        shard != null ? "--shard" : "--spark");
    refuseBoth(
        restart && (reuse || retryFailed), "--restart", reuse ? "--reuse" : "--retry-failed");
    Matcher part = SHARD.matcher(shard == null ? "1/1" : shard);
    if (!part.matches()) {
      throw new InputException("'" + shard + "' is not a shard.", "Write it like '--shard 2/8'.");
    }
    Execution execution = output.execution(terminal);
    Reliability study = provider.open(output.seeded(reader.read(studyFile)), execution);
    study.warnings().forEach(terminal::warn);
    Reliability.Job job =
        study.in(output.folder).execution(execution).log(terminal::tell).resume(resume());
    job = spark == null ? job : job.spark(spark);
    if (shard == null) {
      output.deliver(
          merge == null ? job.run() : job.merge(merge),
          study.warnings().size(),
          exporter,
          terminal);
    } else {
      int number = Integer.parseInt(part.group(1));
      int count = Integer.parseInt(part.group(2));
      // Job arrays often count from 0.
      long solves = job.runShard(number == 0 ? count : number, count);
      terminal.remark(
          "Shard "
              + shard
              + " has its "
              + Figures.count(solves, "solve")
              + " in "
              + output.folder
              + ". When all have ended, run with --merge in place of --shard.");
    }
  }

  private Reliability.Resume resume() {
    if (restart) {
      return Reliability.Resume.RESTART;
    }
    if (retryFailed) {
      return Reliability.Resume.RETRY_FAILED;
    }
    return reuse ? Reliability.Resume.REUSE : Reliability.Resume.SAME_STUDY;
  }

  private static void refuseBoth(boolean given, String first, String second) {
    if (given) {
      throw new InputException(first + " does not go with " + second + ".", "Give one of them.");
    }
  }
}
