package org.aleator.field.correlation;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.numerics.Figures;

/** Checks an extension's correlation function, whose mistakes would silently rescale a field. */
public final class ProfileCheck {
  /** The integral is taken over this many powers of e on each side of θ. */
  private static final double RANGE = 14;

  private static final int STEPS = 8000;
  private static final double TOLERANCE = 0.02;

  private static final String NO_INTEGRAL = "has no integral that 'theta' could stand for";

  private ProfileCheck() {}

  /** Returns the profile, or refuses the study's {@code correlation}. */
  public static Profile checked(Profile profile, String model, Settings correlation) {
    fault(profile, correlation.find("theta").isPresent())
        .ifPresent(
            fault -> {
              throw correlation.error(
                  "The model '" + model + "' " + fault + ".",
                  fault.equals(NO_INTEGRAL)
                      ? "Give its 'length' instead."
                      : "Correct its Profile.");
            });
    return profile;
  }

  private static Optional<String> fault(Profile profile, boolean usesTheta) {
    double theta = profile.theta();
    DoubleUnaryOperator rho = profile.correlation();
    if (!(theta > 0 && Double.isFinite(theta))) {
      return Optional.of("states a theta of " + theta + ", which is not a positive number");
    }
    double step = 2 * RANGE / STEPS;
    double integral = 0;
    double tail = 0;
    double magnitude = 0;
    for (int k = 0; k <= STEPS; k++) {
      double r = k == 0 ? 0 : theta * Math.exp(k * step - RANGE);
      double value = rho.applyAsDouble(r);
      if (!(Math.abs(k == 0 ? value - 1 : Math.max(0, Math.abs(value) - 1)) < 1e-6)) {
        return Optional.of(
            "gives the correlation " + value + " at the distance " + Figures.text(r));
      }
      integral += 2 * value * r * step;
      magnitude += 2 * Math.abs(value) * r * step;
      tail += k > STEPS * 7 / 8 ? 2 * Math.abs(value) * r * step : 0;
    }
    // With a long tail, or lobes that cancel, the stated theta only sets the unit.
    if (tail > TOLERANCE / 2 * integral || integral < 1e-4 * magnitude) {
      return usesTheta ? Optional.of(NO_INTEGRAL) : Optional.empty();
    }
    return Math.abs(integral / theta - 1) > TOLERANCE
        ? Optional.of(
            "states a theta of "
                + Figures.text(theta)
                + ", but its integral over the line is "
                + Figures.text(integral))
        : Optional.empty();
  }
}
