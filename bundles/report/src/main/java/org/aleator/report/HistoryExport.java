package org.aleator.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.api.Findings;
import org.aleator.api.LoadHistories;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.HistoryWriter;

/** Writes load histories, and what the estimators measured on them. */
final class HistoryExport {
  private HistoryExport() {}

  static List<String> write(ExportJob job, LoadHistories histories) throws IOException {
    int count = job.realizations() > 0 ? job.realizations() : histories.realizationCount();
    List<String> formats = job.writers().stream().map(ResultWriter::name).toList();
    try (Staging staging = new Staging(job.folder(), histories.inputs())) {
      HistoryWriter writer = new HistoryWriter(histories, formats, staging.folder(), count);
      DiskBudget disk =
          new DiskBudget(
              staging.folder(),
              count,
              formats.contains("npy")
                  ? (double) Double.BYTES * histories.points() * histories.channels().size()
                  : 0);
      HistoryPlots plots = new HistoryPlots(histories);
      Findings findings =
          histories.sample(
              job.firstIndex(),
              count,
              job.running(),
              history -> {
                if (job.withReport()) {
                  plots.accept(history);
                }
                try {
                  writer.write(history);
                  disk.afterRealization();
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      return FindingsExport.finish(
          findings,
          Map.of("formats", formats),
          staging,
          job.withReport(),
          "Load histories",
          () -> plots.sections(findings));
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }
}
