package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.Findings;
import org.aleator.api.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a folder. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "S", description = "Replaces the file's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads compute (default: one per processor).")
  private int threads = Execution.defaults().threads();

  @Option(names = "--no-report", description = "Leave out report.html.")
  boolean noReport;

  Execution execution(Terminal terminal) {
    return new Execution(threads, terminal);
  }

  Study seeded(Study study) {
    return seed == null ? study : study.with("seed", seed);
  }

  /** Writes an analysis's files, then prints its warnings and its outcome. */
  void deliver(Findings findings, Exporter exporter, Terminal terminal) throws IOException {
    deliver(findings, 0, exporter, terminal);
  }

  /** Does the same, when the first {@code told} warnings are printed already. */
  void deliver(Findings findings, int told, Exporter exporter, Terminal terminal)
      throws IOException {
    exporter.write(findings, folder, !noReport).stream().skip(told).forEach(terminal::warn);
    terminal.result(findings.headline());
    terminal.remark(
        "Wrote "
            + Stream.concat(
                    findings.documents().keySet().stream(),
                    findings.tables().keySet().stream().map(name -> name + ".csv"))
                .collect(Collectors.joining(", "))
            + " to "
            + folder
            + ".");
  }
}
