package org.aleator.field.marginal;

/**
 * A family of distributions: value = location + scale·form(z), with up to two shape coordinates.
 */
interface Family {
  /** One member. Near any shape (u, v) that {@link #fit} returns, every other is valid too. */
  record Law(double location, double scale, double u, double v) {}

  /** Returns the member with these moments, or raises an error that gives the reachable range. */
  Law fit(double mean, double std);

  /** Returns the form with a shape. */
  Form form(double u, double v);

  /**
   * Returns the mean of the forms with first coordinate u, or any constant if it is the same for
   * all.
   */
  default double formMean(double u) {
    return 0;
  }

  /** Refuses a mean outside the family's range. */
  default void checkMean(double mean) {}
}
