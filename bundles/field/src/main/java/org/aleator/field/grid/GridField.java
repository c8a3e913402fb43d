package org.aleator.field.grid;

import java.util.Map;

/** A linear map from standard normals to every cell of a grid. */
public interface GridField {
  /** Returns the number of normals. */
  int normalCount();

  /**
   * Returns the weight of one of several fields' noise in another's, for what a grid is too coarse
   * to hold.
   */
  default double noiseWeight(int field, int source) {
    return field == source ? 1 : 0;
  }

  /** Tells whether the covariance of two cells depends on their lag alone. */
  default boolean isStationary() {
    return false;
  }

  /** Returns working space for one thread. */
  Worker worker();

  /** Returns what {@code summary.json} says about it. */
  Map<String, Object> summary();

  /** Both maps use only the first {@link #normalCount} entries of {@code normals}. */
  interface Worker {
    /** Sets the cells. */
    void apply(double[] normals, double[] cells);

    /** Sets the normals by the transposed map. */
    void applyTransposed(double[] cells, double[] normals);
  }
}
