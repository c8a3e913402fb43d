package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Compares with brute force on a coarse lattice, where ties and repeated points are common. */
class NeighbourSearchTest {
  private static double[] points(int count, long seed) {
    return new Random(seed).ints(3L * count, 0, 6).asDoubleStream().toArray();
  }

  private static double squared(double[] points, int a, int b) {
    return IntStream.range(0, 3)
        .mapToDouble(k -> Math.pow(points[3 * a + k] - points[3 * b + k], 2))
        .sum();
  }

  @Property(seed = "1", tries = 100)
  void findsTheNearestPredecessors(
      @ForAll @IntRange(min = 1, max = 400) int count, @ForAll long seed) {
    double[] points = points(count, seed);
    int limit = new Random(seed).nextInt(count);
    double[] expected =
        IntStream.range(0, limit)
            .mapToDouble(i -> squared(points, count - 1, i))
            .sorted()
            .limit(9)
            .toArray();
    int[] found = new KdTree(points).nearest(count - 1, limit, 9);
    assertArrayEquals(
        expected, Arrays.stream(found).mapToDouble(i -> squared(points, count - 1, i)).toArray());
    assertTrue(Arrays.stream(found).allMatch(i -> i < limit));
  }

  @Property(seed = "1", tries = 30)
  void ordersFromCoarseToFine(@ForAll @IntRange(min = 1, max = 150) int count, @ForAll long seed) {
    double[] points = points(count, seed);
    int[] order = MaxMinOrder.of(points, points.length / 3, Serial.INSTANCE);
    assertEquals(count, Arrays.stream(order).distinct().count());
    double[] gaps = new double[count];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int chosen : order) {
      assertEquals(Arrays.stream(gaps).max().orElseThrow(), gaps[chosen]);
      Arrays.setAll(gaps, i -> Math.min(gaps[i], squared(points, i, chosen)));
    }
  }
}
