package org.aleator.field;

import java.util.stream.IntStream;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.Marginal;
import org.aleator.numerics.Figures;

/**
 * A random property of one region.
 *
 * @param label the property as messages name it
 * @param kernel the correlation that its Gaussian field should have; it may not be a valid one
 */
record Variable(
    String name, String label, Marginal marginal, Correlation correlation, Kernel kernel) {
  /** Returns the expansion that turns Gaussian correlations into those the study speaks of. */
  static Expansion stated(Marginal marginal, Correlation correlation) {
    return correlation.ofGaussian() ? Expansion.IDENTITY : marginal.expansion();
  }

  /** Returns the kernel that gives the study's correlation after the transform. */
  static Kernel corrected(String label, Correlation correlation, Expansion expansion) {
    double lowest = expansion.correlation(expansion, -1);
    double trough =
        IntStream.rangeClosed(1, 2000).mapToDouble(k -> correlation.at(k * 0.01)).min().orElse(0);
    if (trough < lowest - 1e-6) {
      throw correlation
          .settings()
          .error(
              "The correlation of "
                  + label
                  + " falls to "
                  + Figures.text(trough)
                  + ", but its distribution can only reach "
                  + Figures.text(lowest)
                  + " to 1.",
              "Use a model that oscillates less, or 'of: gaussian'.");
    }
    return expansion.equals(Expansion.IDENTITY)
        ? correlation.kernel()
        : Kernel.of(correlation.frame(), r -> expansion.gaussian(expansion, correlation.at(r)));
  }

  /** Tells whether the kernel is the study's model itself, which is known to be valid. */
  boolean isUncorrected() {
    return stated(marginal, correlation).equals(Expansion.IDENTITY);
  }

  /** Returns the stated correlation where the Gaussian one is {@code gaussian}. */
  double stated(double gaussian) {
    Expansion expansion = stated(marginal, correlation);
    return expansion.correlation(expansion, gaussian);
  }

  /** Returns how much the trends change the correlation from that of the median shape. */
  double trendEffect() {
    return correlation.ofGaussian()
        ? 0
        : marginal.expansions().stream()
            .flatMapToDouble(
                shape ->
                    IntStream.range(1, 20)
                        .mapToDouble(
                            k ->
                                Math.abs(shape.correlation(shape, k / 20.0) - stated(k / 20.0))
                                    + shape.remainder()))
            .max()
            .orElse(0);
  }
}
