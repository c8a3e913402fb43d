package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns a study with a {@code reliability} section into a failure probability. */
@ProviderType
public interface ReliabilityProvider {
  /** Reads a study file and prepares it. */
  Reliability open(Path studyFile);

  /** Prepares a study on every processor. */
  default Reliability open(Study study) {
    return open(study, Execution.defaults());
  }

  /** Prepares a study's field, histories and variables. Nothing is solved yet. */
  Reliability open(Study study, Execution execution);
}
