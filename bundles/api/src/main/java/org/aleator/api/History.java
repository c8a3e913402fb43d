package org.aleator.api;

import java.nio.DoubleBuffer;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One immutable realization of every channel of a history study. */
@ProviderType
public interface History {
  /** Returns its index, or -1 if it came from a host's own normals. */
  long index();

  /** Returns a copy of a channel's values. */
  double[] values(String channel);

  /** Returns the same as {@link #values} as a read-only view, without copying. */
  DoubleBuffer view(String channel);

  /** Returns what this realization missed, such as an iteration that did not converge. */
  List<String> warnings();
}
