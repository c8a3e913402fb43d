package org.aleator.api.truss;

import java.nio.file.Path;
import org.aleator.api.Execution;
import org.aleator.api.Study;
import org.osgi.annotation.versioning.ProviderType;

/** The service that finds each bar's stiffness and damage from static strains. */
@ProviderType
public interface TrussIdentifier {
  /** Reads a truss test's file and identifies it. */
  Identification identify(Path testFile);

  /** Identifies a truss test on every processor. */
  default Identification identify(Study test) {
    return identify(test, Execution.defaults());
  }

  /** Identifies a truss test, which has the keys of a test's file. */
  Identification identify(Study test, Execution execution);
}
