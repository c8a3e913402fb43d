package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns a history study into random load histories. */
@ProviderType
public interface HistoryProvider {
  /** Prepares a YAML or JSON study, or one that holds only the record in a CSV or AT2 file. */
  default LoadHistories open(Path file) {
    return open(read(file));
  }

  /** Prepares a study's histories on every processor. */
  default LoadHistories open(Study study) {
    return open(study, Execution.defaults());
  }

  /** Prepares a study's histories. */
  LoadHistories open(Study study, Execution execution);

  /** Returns the study in a YAML or JSON file, or one that runs every estimator on a record. */
  Study read(Path file);
}
