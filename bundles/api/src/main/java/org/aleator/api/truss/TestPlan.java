package org.aleator.api.truss;

import java.util.List;
import java.util.OptionalDouble;
import org.aleator.api.Findings;
import org.osgi.annotation.versioning.ProviderType;

/** The loads to apply and the bars to gauge. */
@ProviderType
public interface TestPlan extends Findings {
  /** Returns the names of the chosen load cases. */
  List<String> loadCases();

  /** Returns the ids of the bars to gauge. */
  List<Long> gauges();

  /**
   * Returns the expected standard deviation of a bar's stiffness as a share of it, or nothing if
   * the test cannot give that stiffness.
   */
  OptionalDouble expectedError(long bar);
}
