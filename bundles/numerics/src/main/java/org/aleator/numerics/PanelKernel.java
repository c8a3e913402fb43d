package org.aleator.numerics;

/**
 * Applies panels. Implementations do the same multiplications and additions in the same order, and
 * none fuses them, so they agree in every bit.
 */
interface PanelKernel {
  /** Applies a panel to a work array with the given lanes per row. */
  void apply(Panel panel, double[] work, int lanes);

  /** Applies the panel's transpose. */
  void applyTransposed(Panel panel, double[] work, int lanes);
}
