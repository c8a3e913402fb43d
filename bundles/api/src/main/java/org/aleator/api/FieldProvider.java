package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns a study into random material properties. */
@ProviderType
public interface FieldProvider {
  /** Reads a study file and prepares its field. */
  RandomField open(Path studyFile);

  /** Prepares a study's field on every processor. */
  default RandomField open(Study study) {
    return open(study, Execution.defaults());
  }

  /** Prepares a study's field. This is the costly step; realizations are cheap afterwards. */
  RandomField open(Study study, Execution execution);
}
