package org.aleator.field;

/**
 * The sizes of error above which a field warns. Every error is in the summary, whatever its size.
 */
final class Limits {
  /** Of a correlation that was repaired, or that trends change. */
  static final double CORRELATION = 0.005;

  /** Of a spectrum that a solver found, by Bocchini's eq. 3.16. */
  static final double SPECTRUM = 0.02;

  /** Of the correlation that goes with it. */
  static final double SOLVED_CORRELATION = 0.02;

  /** Of a property's value, in standard deviations. */
  static final double TRANSFORM = 0.01;

  /** Of the variance of an element average, as a share. */
  static final double VARIANCE = 0.02;

  /** Of the share of negative values in a normal property with a positive mean. */
  static final double NEGATIVE_SHARE = 1e-4;

  private Limits() {}
}
