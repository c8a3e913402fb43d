package org.aleator.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that writes results to a folder, as the commands do. */
@ProviderType
public interface Exporter {
  /**
   * Starts describing an export. Unless changed, it writes the study's number of realizations from
   * index 0 as {@code npy}, with a report.
   */
  Job to(Path folder);

  /**
   * Writes the tables of an analysis, {@code summary.json} and, if wanted, {@code report.html}.
   * None appears under its final name until all are complete.
   *
   * @return the warnings in {@code summary.json}: those of the analysis, then the export's own
   */
  List<String> write(Findings findings, Path folder, boolean withReport) throws IOException;

  /** An immutable description of an export; each method returns a changed copy. */
  @ProviderType
  interface Job {
    /** Sets the index of the first realization. */
    Job first(long index);

    /** Sets the number of realizations. */
    Job count(int realizations);

    /** Sets the formats, and refuses an unknown one. */
    Job formats(List<String> names);

    /** Sets whether {@code report.html} is written. */
    Job report(boolean wanted);

    /** Sets the threads and the progress listener. */
    Job execution(Execution execution);

    /**
     * Writes the files. None appears under its final name until all are complete.
     *
     * @return the warnings in {@code summary.json}: the field's, then the export's own
     */
    List<String> write(RandomField field) throws IOException;

    /**
     * As for a field, in the formats {@code npy}, {@code csv}, {@code calculix} and {@code abaqus}.
     */
    List<String> write(LoadHistories histories) throws IOException;
  }
}
