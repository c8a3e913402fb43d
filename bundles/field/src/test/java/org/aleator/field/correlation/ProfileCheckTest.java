package org.aleator.field.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel.Distance;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;

class ProfileCheckTest {
  private static Profile checked(DoubleUnaryOperator rho, double theta, String scale) {
    return ProfileCheck.checked(
        new Profile(rho, theta, Distance.EUCLIDEAN), "own", Settings.of(Map.of(scale, 3)));
  }

  /** The integrals over the line are 4, and 2/(1 + 20²). */
  @Test
  void slowAndOscillatingFunctionsAreHeldToTheirIntegrals() {
    DoubleUnaryOperator slow = r -> Math.pow(1 + r, -1.5);
    assertEquals(4, checked(slow, 4, "theta").theta());
    Fields.assertRefused("its integral over the line is", () -> checked(slow, 1, "theta"));
    assertEquals(
        2 / 401.0, checked(r -> Math.exp(-r) * Math.cos(20 * r), 2 / 401.0, "theta").theta());
  }

  @Test
  void aFunctionWhoseIntegralIsZeroOrInfiniteNeedsALength() {
    for (DoubleUnaryOperator rho :
        List.<DoubleUnaryOperator>of(r -> (1 - r) * Math.exp(-r), r -> 1 / (1 + r))) {
      assertEquals(1, checked(rho, 1, "length").theta());
      Fields.assertRefused("Give its 'length'", () -> checked(rho, 1, "theta"));
    }
  }
}
