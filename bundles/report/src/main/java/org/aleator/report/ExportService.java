package org.aleator.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.ResultWriters;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Exports fields with the built-in writers and any that other bundles register. */
@Component
public final class ExportService implements Exporter {
  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<ResultWriter> writers = new CopyOnWriteArrayList<>(ResultWriters.BUILT_IN);

  /** Creates the service. */
  public ExportService() {}

  @Override
  public Job to(Path folder) {
    requireFolder(folder);
    return new ExportJob(folder, List.copyOf(writers), List.of(), 0, 0, true, Execution.defaults())
        .formats(List.of("npy"));
  }

  @Override
  public List<String> write(Findings findings, Path folder, boolean withReport) throws IOException {
    requireFolder(folder);
    try {
      return FindingsExport.write(findings, folder, withReport);
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  private static void requireFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("'" + folder + "' is a file.", "Name a folder for the results.");
    }
  }
}
