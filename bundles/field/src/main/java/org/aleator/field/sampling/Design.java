package org.aleator.field.sampling;

import java.util.List;

/** Gives the standard normals of any realization directly. */
@FunctionalInterface
public interface Design {
  /** Fills in the normals of one of a study's Gaussian fields. */
  void fill(long index, int field, double[] normals);

  /**
   * Returns the number of consecutive realizations that are balanced together; 1 if there is no
   * such number.
   */
  default long setSize() {
    return 1;
  }

  /** Returns what a user must know, in sentences. */
  default List<String> warnings() {
    return List.of();
  }
}
