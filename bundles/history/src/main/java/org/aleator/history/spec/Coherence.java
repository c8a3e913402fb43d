package org.aleator.history.spec;

/**
 * The normalised cross-spectra E[X_i·conj X_j]/√(S_i·S_j) of the channels, apart from their delays.
 */
public interface Coherence {
  /** Sets {@code out} to the real and the imaginary part, for i > j and ω in rad/s. */
  void at(int i, int j, double omega, double[] out);

  /** Returns the frequencies at which it may have a corner. */
  default double[] corners() {
    return new double[0];
  }
}
