package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SemidefiniteFactorTest {
  /** A chain of unit springs; each block joins two neighbours. */
  private static SparseCholesky chain(int springs, double[] floors) {
    int[][] blocks =
        IntStream.range(0, springs).mapToObj(i -> new int[] {i, i + 1}).toArray(int[][]::new);
    return new SparseCholesky(
        new Dissection(springs + 1, blocks, Rows.of(3 * springs, i -> i % 3 == 0 ? i : 0)),
        spring -> new double[][] {{1}, {-1, 1}},
        floors,
        Serial.INSTANCE);
  }

  @Test
  void aHeldChainStretchesByOnePerSpring() {
    int springs = 6000;
    double[] moves =
        chain(springs, Rows.of(springs + 1, i -> i == 0 ? Double.POSITIVE_INFINITY : 0))
            .solve(Rows.of(springs + 1, i -> i == springs ? 1 : 0));
    assertArrayEquals(Rows.of(springs + 1, i -> i), moves, 1e-5);
  }

  @Test
  void aFreeChainHasOneDependentVariable() {
    SparseCholesky factor = chain(100, Rows.of(101, i -> 1e-9));
    assertEquals(1, IntStream.range(0, 101).filter(factor::isDependent).count());
  }

  @Property(seed = "1", tries = 25)
  void theSparseFactorSolvesAnySumOfBlocks(
      @ForAll @IntRange(min = 2, max = 80) int size, @ForAll long seed) {
    Random random = new Random(seed);
    int[][] blocks =
        IntStream.range(0, 2 * size)
            .mapToObj(b -> new int[] {b % size, (b + 1 + random.nextInt(size - 1)) % size})
            .toArray(int[][]::new);
    double[] couplings = random.doubles(blocks.length, -1, 1).toArray();
    double[] x = random.doubles(size).toArray();
    double[] product = new double[size];
    for (int b = 0; b < blocks.length; b++) {
      product[blocks[b][0]] += 2 * x[blocks[b][0]] + couplings[b] * x[blocks[b][1]];
      product[blocks[b][1]] += 3 * x[blocks[b][1]] + couplings[b] * x[blocks[b][0]];
    }
    SparseCholesky factor =
        new SparseCholesky(
            new Dissection(size, blocks, random.doubles(3L * blocks.length).toArray()),
            b -> new double[][] {{2}, {couplings[b], 3}},
            new double[size],
            Serial.INSTANCE);
    assertArrayEquals(x, factor.solve(product), 1e-12);
  }

  @Property(seed = "1", tries = 25)
  void thePivotedFactorFindsTheRankOfAGramMatrix(
      @ForAll @IntRange(min = 1, max = 9) int rank,
      @ForAll @IntRange(max = 4) int surplus,
      @ForAll long seed) {
    Random random = new Random(seed);
    int size = rank + surplus;
    double[][] vectors =
        Stream.generate(() -> random.doubles(rank, -1, 1).toArray())
            .limit(size)
            .toArray(double[][]::new);
    double[][] gram =
        Arrays.stream(vectors)
            .map(row -> Rows.of(size, j -> Rows.dot(row, vectors[j], rank)))
            .toArray(double[][]::new);
    PivotedCholesky factor = new PivotedCholesky(gram, Rows.of(size, i -> 1e-11));
    assertEquals(rank, factor.rank());
    assertEquals(surplus, factor.dependent().length);
    double[] x = factor.solve(gram[0]);
    assertArrayEquals(gram[0], Rows.of(size, i -> Rows.dot(gram[i], x, size)), 1e-9);
  }

  @Test
  void theInverseDiagonalOfATwoByTwoMatrix() {
    PivotedCholesky factor = PivotedCholesky.of(new double[][] {{4}, {1, 2}});
    assertArrayEquals(new double[] {2.0 / 7, 4.0 / 7}, Rows.of(2, factor::inverseDiagonal), 1e-14);
  }
}
