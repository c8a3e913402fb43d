package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.HistoryProvider;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator history}. */
@Command(
    name = "history",
    description = "Write random load histories, or analyse a measured record.",
    sortOptions = false,
    footer = "%nExample: aleator history examples/history/sea.yaml --out out")
final class HistoryCommand implements Commands.Action {
  @Parameters(
      paramLabel = "STUDY",
      description = "The study, in YAML or JSON; or a record, in CSV or PEER AT2.")
  private Path file = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Mixin private RunOptions run = new RunOptions();

  @Option(
      names = "--format",
      paramLabel = "LIST",
      description = "Any of npy, csv, calculix and abaqus, separated by commas (default: npy).")
  private String formats = "npy";

  private final HistoryProvider provider;
  private final Exporter exporter;

  HistoryCommand(HistoryProvider provider, Exporter exporter) {
    this.provider = provider;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Execution execution = output.execution(terminal);
    Exporter.Job job = run.job(exporter, output, formats, execution);
    LoadHistories histories = provider.open(output.seeded(provider.read(file)), execution);
    histories.warnings().forEach(terminal::warn);
    job.write(histories).stream().skip(histories.warnings().size()).forEach(terminal::warn);
    terminal.remark(
        "Wrote "
            + run.counted(histories.realizationCount())
            + " of "
            + Figures.count(histories.channels().size(), "channel")
            + " with "
            + histories.points()
            + " points to "
            + output.folder
            + " (method "
            + histories.summary().get("method")
            + ").");
  }
}
