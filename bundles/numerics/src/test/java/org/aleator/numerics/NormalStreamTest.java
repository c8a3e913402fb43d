package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalStreamTest {
  private static final int COUNT = 200_000;

  private static double[] draw(NormalStream stream, long index) {
    double[] normals = new double[COUNT];
    stream.fill(index, normals);
    return normals;
  }

  /** E[z^k] is 0, 1, 0, 3, and the variance of z^k is 1, 2, 15, 96. */
  @ParameterizedTest
  @CsvSource({"1, 0, 1", "2, 1, 2", "3, 0, 15", "4, 3, 96"})
  void hasTheMomentsOfANormal(int power, double expected, double variance) {
    double moment =
        Arrays.stream(draw(new NormalStream(1, "clay"), 0)).map(z -> Math.pow(z, power)).sum()
            / COUNT;
    assertEquals(expected, moment, 4 * Math.sqrt(variance / COUNT));
  }

  @Test
  void everyPartOfTheKeyGivesAnIndependentStream() {
    double[] base = draw(new NormalStream(1, "ab", "c"), 0);
    assertArrayEquals(base, draw(new NormalStream(1, "ab", "c"), 0));
    for (double[] other :
        List.of(
            draw(new NormalStream(2, "ab", "c"), 0),
            draw(new NormalStream(1, "ab", "c"), 1),
            draw(new NormalStream(0, "ab", "c"), 1),
            draw(new NormalStream(1, "a", "bc"), 0))) {
      assertEquals(0, Cholesky.dot(base, other, COUNT) / COUNT, 4 / Math.sqrt(COUNT));
    }
  }
}
