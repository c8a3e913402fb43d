package org.aleator.api.truss;

import java.nio.file.Path;
import org.aleator.api.Execution;
import org.aleator.api.Study;
import org.osgi.annotation.versioning.ProviderType;

/** The service that chooses the loads and gauges of a truss test. */
@ProviderType
public interface TestPlanner {
  /** Reads a truss's file and plans its test. */
  TestPlan plan(Path testFile);

  /** Plans a test on every processor. */
  default TestPlan plan(Study test) {
    return plan(test, Execution.defaults());
  }

  /** Plans a first test or, if the study has {@code strains}, the loads to add to it. */
  TestPlan plan(Study test, Execution execution);
}
