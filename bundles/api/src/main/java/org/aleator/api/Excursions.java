package org.aleator.api;

import org.osgi.annotation.versioning.ProviderType;

/** The service that measures where a field's realizations pass thresholds. */
@ProviderType
public interface Excursions {
  /**
   * Measures {@code count} realizations from index {@code first}. The summary has the means beside
   * their theory, and the table {@code excursions} has each realization.
   *
   * @param thresholds what a study holds under {@code excursions}
   */
  Findings analyse(
      RandomField field, Settings thresholds, long first, int count, Execution execution);
}
