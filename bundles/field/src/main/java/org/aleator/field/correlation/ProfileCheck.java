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

  private ProfileCheck() {}

  /** Returns the profile, or refuses the study's {@code correlation}. */
  public static Profile checked(Profile profile, String model, Settings correlation) {
    fault(profile)
        .ifPresent(
            fault -> {
              throw correlation.error(
                  "The model '" + model + "' " + fault + ".", "Correct its Profile.");
            });
    return profile;
  }

  private static Optional<String> fault(Profile profile) {
    double theta = profile.theta();
    DoubleUnaryOperator rho = profile.correlation();
    if (!(theta > 0 && Double.isFinite(theta))) {
      return Optional.of("states a theta of " + theta + ", which is not a positive number");
    }
    double step = 2 * RANGE / STEPS;
    double integral = 0;
    double tail = 0;
    for (int k = 0; k <= STEPS; k++) {
      double r = k == 0 ? 0 : theta * Math.exp(k * step - RANGE);
      double value = rho.applyAsDouble(r);
      if (!(Math.abs(k == 0 ? value - 1 : Math.max(0, Math.abs(value) - 1)) < 1e-6)) {
        return Optional.of(
            "gives the correlation " + value + " at the distance " + Figures.text(r));
      }
      integral += 2 * value * r * step;
      tail += k > STEPS * 7 / 8 ? 2 * Math.abs(value) * r * step : 0;
    }
    // A function with a long tail may have no integral; its theta then only sets the unit.
    return tail < TOLERANCE / 10 * Math.abs(integral) && Math.abs(integral / theta - 1) > TOLERANCE
        ? Optional.of(
            "states a theta of "
                + Figures.text(theta)
                + ", but its integral over the line is "
                + Figures.text(integral))
        : Optional.empty();
  }
}
