package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that finds distributions, trends and correlations from site data. */
@ProviderType
public interface SiteFitter {
  /** Fits one CSV, GEF or AGS4 file, or what a YAML or JSON file describes. */
  Findings fit(Path file);

  /** Fits on every processor. */
  default Findings fit(Study request) {
    return fit(request, Execution.defaults());
  }

  /** Fits what a request describes. Its documents hold a study that is conditioned on the data. */
  Findings fit(Study request, Execution execution);
}
