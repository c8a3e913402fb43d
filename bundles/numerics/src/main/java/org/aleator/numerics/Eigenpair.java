package org.aleator.numerics;

/** An eigenvalue of a symmetric matrix, and its vector of length 1. */
public final class Eigenpair {
  public final double value;
  public final double[] vector;

  /** Wraps the vector without copying it. */
  public Eigenpair(double value, double[] vector) {
    this.value = value;
    this.vector = vector;
  }
}
