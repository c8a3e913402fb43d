package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
  @Test
  void itIsWithinTwoUlpOfTheStrictFunction() {
    Random random = new Random(1);
    for (int k = 0; k < 1_000_000; k++) {
      double x = Math.scalb(random.nextDouble(-750, 750), -random.nextInt(20));
      double exact = StrictMath.exp(x);
      assertEquals(exact, Exponential.of(x), Double.isFinite(exact) ? 2 * Math.ulp(exact) : 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {0, 710, -746, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void itsEndsAreExact(double x) {
    assertEquals(StrictMath.exp(x), Exponential.of(x));
  }
}
