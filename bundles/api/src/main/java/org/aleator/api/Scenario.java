package org.aleator.api;

import java.nio.DoubleBuffer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One outcome of all that is random in a reliability study. Each part is computed when first asked
 * for.
 */
@ProviderType
public interface Scenario {
  /** Returns the standard normals behind it, as a read-only view. */
  DoubleBuffer normals();

  /** Returns the field's realization, and refuses a study without regions. */
  Realization field();

  /** Returns the load histories' realization, and refuses a study without any. */
  History history();

  /** Returns a scalar variable, and refuses an unknown name. */
  double variable(String name);
}
