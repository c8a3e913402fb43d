package org.aleator.field.correlation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;

/**
 * An entry of {@code cross-spectra}: how the waves of a second Gaussian field follow those of a
 * first, as S₂₁/√(S₁₁S₂₂) = γ·exp(-decay·|k|)·exp(-i·(k·lag + phase)).
 */
public final class Coherence {
  private final DoubleUnaryOperator magnitude;
  private final DoubleUnaryOperator phase;
  private final double[] lag = new double[3];

  /** Reads an entry. */
  public Coherence(Settings entry, Study study, Space space) {
    entry.allowKeys(List.of("properties", "coherence", "file", "decay", "lag"));
    if (entry.find("coherence").isPresent() == entry.find("file").isPresent()) {
      throw entry.error(
          "A cross-spectrum needs either 'coherence' or 'file'.", "Give exactly one of them.");
    }
    double decay = entry.find("decay").map(Settings::positive).orElse(0.0);
    if (entry.find("file").isPresent()) {
      // In more dimensions, a phase of |k| has no direction.
      WaveTable table =
          new WaveTable(
              entry.get("file"),
              study,
              List.of("coherence"),
              space.dimension() == 1 ? List.of("phase") : List.of());
      table.requireWithin("coherence", -1, 1);
      magnitude = k -> table.at("coherence", k) * Math.exp(-decay * k);
      phase = k -> table.at("phase", k);
    } else {
      double value = entry.get("coherence").number();
      if (Math.abs(value) > 1) {
        throw entry
            .get("coherence")
            .error("A coherence cannot be " + Figures.text(value) + ".", "Give one from -1 to 1.");
      }
      magnitude = k -> value * Math.exp(-decay * k);
      phase = k -> 0;
    }
    entry.find("lag").ifPresent(given -> System.arraycopy(space.along(given), 0, lag, 0, 3));
  }

  /** Returns the complex coherence at a wave vector whose first component is positive. */
  public Complex at(double[] k) {
    double length = Math.sqrt(Rows.squares(k));
    double angle = -Rows.dot(k, lag, 3) - phase.applyAsDouble(length);
    return new Complex(Math.cos(angle), Math.sin(angle)).multiply(magnitude.applyAsDouble(length));
  }

  /** Returns how far the second field lags behind the first along an axis. */
  public double lag(int axis) {
    return lag[axis];
  }
}
