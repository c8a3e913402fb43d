package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeneticSearchTest {
  private static final GeneticSearch SEARCH = new GeneticSearch(100, 2, 0.8, 2000, 100, 1e-6);

  /** Rastrigin's function has a local minimum near every whole point, and its least at 0. */
  private static double rastrigin(double[] x) {
    return Arrays.stream(x)
        .map(each -> each * each + 10 * (1 - Math.cos(2 * Math.PI * each)))
        .sum();
  }

  @Property(seed = "1", tries = 10)
  void itLeavesALocalMinimumAndNeverLosesItsBest(@ForAll long seed) {
    GeneticSearch.Result result =
        SEARCH.minimise(
            GeneticSearchTest::rastrigin, new double[] {3, -4}, -5, 5, seed, Serial.INSTANCE);
    assertArrayEquals(new double[2], result.best(), 1e-3);
    assertEquals(
        result.history().stream().sorted(Comparator.reverseOrder()).toList(), result.history());
  }

  @Test
  void itStaysWithinItsBoundsAndStalls() {
    GeneticSearch.Result result =
        SEARCH.minimise(x -> x[0] - x[1], new double[2], -1, 2, 1, Serial.INSTANCE);
    assertArrayEquals(new double[] {-1, 2}, result.best());
    assertTrue(result.stalled());
  }

  @Test
  void theLimitOnGenerationsIsNoStall() {
    GeneticSearch.Result result =
        SEARCH
            .limitedTo(7)
            .minimise(
                GeneticSearchTest::rastrigin, new double[] {3, -4}, -5, 5, 1, Serial.INSTANCE);
    assertEquals(7, result.history().size());
    assertFalse(result.stalled());
  }
}
