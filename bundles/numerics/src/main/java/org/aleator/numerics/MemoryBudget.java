package org.aleator.numerics;

import org.aleator.api.Settings;

/** Refuses work that cannot fit into the memory that Java may use, before it starts. */
public final class MemoryBudget {
  private MemoryBudget() {}

  /**
   * Checks an estimate, which must be a lower bound, so that no job that would run is refused.
   *
   * @param work what needs the memory, as the start of a sentence
   * @param less how to need less, as the end of one
   */
  public static void require(double bytes, Settings where, String work, String less) {
    double most = (double) Runtime.getRuntime().maxMemory();
    if (bytes > most) {
      throw where.error(
          work
              + " needs at least "
              + Figures.bytes(bytes)
              + " of memory, and Java may use "
              + Figures.bytes(most)
              + ".",
          "Allow more, as with ALEATOR_JAVA_OPTIONS=-Xmx"
              + (long) Math.ceil(2 * bytes / (1 << 30))
              + "g, or "
              + less
              + ".");
    }
  }
}
