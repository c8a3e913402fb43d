package org.aleator.api.spi;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A family of correlation functions. Anisotropy, rotation and the nugget are added around it. */
@ConsumerType
public interface CorrelationModel {
  /** Returns the name that {@code model} takes. */
  String name();

  /** Returns the further keys that it reads from {@code correlation}. */
  default List<String> keys() {
    return List.of();
  }

  /**
   * Returns the function for a study's {@code correlation} mapping.
   *
   * @throws org.aleator.api.InputException if it is not a valid correlation in that many dimensions
   */
  Profile profile(Settings correlation, int dimension);

  /**
   * A correlation function of distance, in units of the model's {@code length}.
   *
   * @param correlation ρ(r) for r ≥ 0, with ρ(0) = 1
   * @param theta the integral of ρ(|r|) over the whole line, which is checked; or 1 if that is 0 or
   *     infinite, and studies must then give {@code length}
   * @param distance how a lag becomes r
   */
  record Profile(DoubleUnaryOperator correlation, double theta, Distance distance) {}

  /** How a lag, scaled along each axis of anisotropy, becomes one distance. */
  enum Distance {
    /** √(x² + y² + z²). */
    EUCLIDEAN,
    /** |x| + |y| + |z|. */
    SEPARABLE,
    /** The distance along the last axis plus the Euclidean distance across it. */
    LAYERED
  }
}
