package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 8, 24, 48})
  void gaussRulesIntegratePolynomialsExactly(int count) {
    assertEquals(
        1.0 / (2 * count),
        integral(GaussRule.legendre(count), x -> Math.pow(x, 2 * count - 1)),
        1e-13);
  }

  @Test
  void aGradedRuleResolvesABoundaryLayer() {
    assertEquals(1e-4, integral(GaussRule.graded(24, 1e4), x -> Math.exp(-1e4 * x)), 1e-9);
  }

  private static double integral(GaussRule rule, DoubleUnaryOperator f) {
    return IntStream.range(0, rule.size())
        .mapToDouble(i -> rule.weight(i) * f.applyAsDouble(rule.point(i)))
        .sum();
  }

  @Test
  void aTableFollowsACuspAtEveryScale() {
    RadialTable table = new RadialTable(r -> Math.exp(-r));
    for (double r = 1e-15; r < 1e12; r *= 1.01) {
      assertEquals(Math.exp(-r), table.atSquared(r * r), 1e-9);
    }
    assertEquals(-Math.log(1e-3), table.reach(1e-3), 0.15);
  }

  @Property(seed = "1", tries = 100)
  void inversionFindsTheRootOrTheNearerEnd(@ForAll @DoubleRange(min = -20, max = 20) double y) {
    assertEquals(
        Math.max(-2, Math.min(2, Math.cbrt(y))), Functions.invert(x -> x * x * x, y, -2, 2), 1e-9);
  }
}
