package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndicesTest {
  @Test
  void theUnionIsThatOfASortedSet() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int[] first = random.ints(random.nextInt(8), 0, 10).toArray();
      int[] second = random.ints(random.nextInt(8), 0, 10).toArray();
      assertArrayEquals(
          IntStream.concat(Arrays.stream(first), Arrays.stream(second))
              .sorted()
              .distinct()
              .toArray(),
          Indices.union(first, second));
    }
  }
}
