package org.aleator.history.gaussian;

import java.util.Map;
import java.util.function.Consumer;

/** A map from standard normals to the channels of a study's targets. Threads may share it. */
public interface Simulator {
  /** Returns how many normals a channel takes. */
  int normalCount(int channel);

  /**
   * Returns each channel's values, and may overwrite the normals.
   *
   * @param misses hears what this realization missed
   */
  double[][] simulate(double[][] normals, Consumer<Miss> misses);

  /** Returns its settings and its errors. */
  Map<String, Object> summary();

  /** Tells whether its histories join up at their ends. */
  default boolean isPeriodic() {
    return false;
  }
}
