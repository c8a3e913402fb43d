package org.aleator.api;

import java.nio.DoubleBuffer;
import org.osgi.annotation.versioning.ProviderType;

/** One immutable outcome of a field: every property on every row of its {@link Layout}. */
@ProviderType
public interface Realization {
  /** Returns the realization's index, or -1 if it came from a host's own normals. */
  long index();

  /** Returns the rows of its field. */
  Layout layout();

  /**
   * Returns a property of one element (or node, with {@code support: nodes}).
   *
   * @throws InputException if the property or id is unknown, or the id's region lacks the property
   */
  double value(String property, long id);

  /** Returns a new array of a property by row. It holds NaN where a region lacks the property. */
  double[] values(String property);

  /** Returns the same as {@link #values} as a read-only view, without copying. */
  DoubleBuffer view(String property);
}
