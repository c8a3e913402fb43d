package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PairSumsTest {
  private static final DoubleUnaryOperator EXPONENTIAL = r -> 0.9 * Math.exp(-2 * r);

  private static double direct(double[][] clouds, double[] centres, int i, int j) {
    double sum = 0;
    for (int a = 0; a < clouds[i].length; a += 4) {
      for (int b = 0; b < clouds[j].length; b += 4) {
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
          squared +=
              Math.pow(
                  centres[3 * i + axis]
                      + clouds[i][a + axis]
                      - centres[3 * j + axis]
                      - clouds[j][b + axis],
                  2);
        }
        sum += clouds[i][a + 3] * clouds[j][b + 3] * EXPONENTIAL.applyAsDouble(Math.sqrt(squared));
      }
    }
    return sum;
  }

  private static double[] cloud(Random random, double size) {
    int points = 1 + random.nextInt(11);
    return Rows.of(4 * points, k -> k % 4 == 3 ? 1.0 / points : size * random.nextDouble());
  }

  @Property(seed = "1", tries = 40)
  void sumsAreThoseOfEveryPairAndVectorsChangeNoBit(
      @ForAll @IntRange(min = 1, max = 14) int count, @ForAll long seed) {
    assertEquals("VectorPairs", Vectors.PAIRS.getClass().getSimpleName());
    Random random = new Random(seed);
    double size = Math.exp(random.nextDouble(-6, -0.5));
    double[][] clouds =
        Stream.generate(() -> cloud(random, size / 4)).limit(count).toArray(double[][]::new);
    double[] centres = random.doubles(3L * count, 1000, 1000 + size).toArray();
    double[][] scalar = Rows.triangle(count);
    double[][] vector = Rows.triangle(count);
    assertTrue(new PairSums(EXPONENTIAL, new ScalarPairs()).fill(clouds, centres, scalar));
    assertTrue(new PairSums(EXPONENTIAL).fill(clouds, centres, vector));
    assertArrayEquals(scalar, vector);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        assertEquals(
            direct(clouds, centres, i, j), scalar[i][j], Math.min(PairSums.TOLERANCE, 1e-3 * size));
      }
    }
  }

  @Test
  void declinesWhereNoPolynomialFits() {
    double[][] points = {{0, 0, 0, 1}, {0, 0, 0, 1}};
    double[][] sums = Rows.triangle(2);
    PairSums kinked = new PairSums(r -> Math.max(0, 1 - 2 * r));
    assertFalse(kinked.fill(points, new double[] {0, 0, 0, 0.6, 0, 0}, sums));
    assertFalse(
        new PairSums(r -> Math.exp(-Math.sqrt(r)))
            .fill(points, new double[] {0, 0, 0, 0.01, 0, 0}, sums));
    assertTrue(kinked.fill(points, new double[] {0, 0, 0, 0.3, 0, 0}, sums));
    assertEquals(0.4, sums[1][0], PairSums.TOLERANCE);
  }
}
