package org.aleator.field;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.Marginal;
import org.aleator.field.translation.Underlying;

/**
 * A random property of one region.
 *
 * @param label the property as messages name it
 * @param kernel the correlation that its Gaussian field should have; it may not be a valid one
 * @param tooLow what {@link #fallsTooLow} says of it
 * @param underlying the valid one that a solver found in its place
 */
record Variable(
    String name,
    String label,
    Marginal marginal,
    Correlation correlation,
    Kernel kernel,
    boolean tooLow,
    Optional<Underlying> underlying) {
  /** Returns the expansion that turns Gaussian correlations into those the study speaks of. */
  static Expansion stated(Marginal marginal, Correlation correlation) {
    return correlation.ofGaussian() ? Expansion.IDENTITY : marginal.expansion();
  }

  /** Returns the kernel that gives the study's correlation after the transform. */
  static Kernel corrected(Correlation correlation, Expansion expansion) {
    return expansion.equals(Expansion.IDENTITY)
        ? correlation.kernel()
        : Kernel.of(correlation.frame(), r -> expansion.gaussian(expansion, correlation.at(r)));
  }

  /** Tells whether a correlation falls below all that two values of a distribution can have. */
  static boolean fallsTooLow(Correlation correlation, Expansion expansion) {
    double lowest = expansion.correlation(expansion, -1);
    return IntStream.rangeClosed(1, 2000).anyMatch(k -> correlation.at(k * 0.01) < lowest - 1e-6);
  }

  /** Returns the correlation that the study asks for, by the lag in space. */
  ToDoubleFunction<double[]> target() {
    return tooLow ? correlation.kernel()::inSpace : lag -> stated(kernel.inSpace(lag));
  }

  /**
   * Returns which of Deodatis and Micaletti's checks the correlation and the distribution fail
   * together.
   */
  String incompatibility(boolean repaired) {
    if (tooLow) {
      return "first-kind";
    }
    return underlying.map(Underlying::needsNegativePower).orElse(repaired) ? "second-kind" : "none";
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
