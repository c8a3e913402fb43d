package org.aleator.cli;

import java.util.Arrays;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.numerics.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which realizations to write. */
final class RunOptions {
  @Option(
      names = "--realizations",
      paramLabel = "N",
      description = "How many to write (default: the study's).")
  @Nullable Integer realizations;

  @Option(
      names = "--first",
      paramLabel = "K",
      description = "The index of the first one (default: 0).")
  private long first;

  /** Returns the export that the options describe; the formats are separated by commas. */
  Exporter.Job job(Exporter exporter, OutputOptions output, String formats, Execution execution) {
    Exporter.Job job =
        exporter
            .to(output.folder)
            .first(first)
            .formats(Arrays.stream(formats.split(",")).map(String::strip).toList())
            .report(!output.noReport)
            .execution(execution);
    return realizations == null ? job : job.count(realizations);
  }

  /** Returns how many are written, such as "2 realizations". */
  String counted(int ofStudy) {
    return Figures.count(realizations == null ? ofStudy : realizations, "realization");
  }
}
