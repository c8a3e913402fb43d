package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WaveSumTest {
  /** A torus with random powers, and a corner of it. */
  private record Case(int[] cells, int[] points, double[] powers) {
    static Case of(int axes, long seed) {
      Random random = new Random(seed);
      int[] points = random.ints(axes, 2, axes == 2 ? 100 : 40).map(Hartley::fastSize).toArray();
      int[] cells = Arrays.stream(points).map(count -> 1 + random.nextInt(count)).toArray();
      Case own = new Case(cells, points, random.doubles(product(points)).toArray());
      for (int wave = 0; wave < own.powers.length; wave++) {
        own.powers[wave] = own.powers[own.opposite(wave)];
      }
      return own;
    }

    int opposite(int wave) {
      int opposite = 0;
      for (int axis = 0, stride = 1; axis < points.length; stride *= points[axis++]) {
        opposite += Math.floorMod(-(wave / stride), points[axis]) * stride;
      }
      return opposite;
    }

    double covariance(int from, int to) {
      double sum = 0;
      for (int wave = 0; wave < powers.length; wave++) {
        double turns = 0;
        for (int axis = 0, k = wave, a = from, b = to; axis < points.length; axis++) {
          turns += (double) (k % points[axis]) * (a % cells[axis] - b % cells[axis]) / points[axis];
          k /= points[axis];
          a /= cells[axis];
          b /= cells[axis];
        }
        sum += powers[wave] * Math.cos(2 * Math.PI * turns);
      }
      return sum;
    }

    WaveSum sum(Butterflies butterflies) {
      return new WaveSum(cells, points, wave -> powers[wave], butterflies);
    }
  }

  private static int product(int[] counts) {
    return Arrays.stream(counts).reduce(1, (a, b) -> a * b);
  }

  @Property(seed = "1", tries = 40)
  void theCovarianceIsTheSumOfCosines(
      @ForAll @IntRange(min = 2, max = 3) int axes, @ForAll long seed) {
    Case own = Case.of(axes, seed);
    WaveSum sum = own.sum(new ScalarButterflies());
    WaveSum.Workspace worker = sum.new Workspace();
    Random random = new Random(seed);
    double[] column = new double[product(own.cells)];
    double[] normals = new double[sum.normalCount()];
    int from = random.nextInt(column.length);
    column[from] = 1;
    worker.applyTransposed(column, normals);
    assertEquals(own.covariance(from, from), Rows.squares(normals), 1e-8);
    worker.apply(normals, column);
    random
        .ints(20, 0, column.length)
        .forEach(to -> assertEquals(own.covariance(from, to), column[to], 1e-8));
  }

  @Property(seed = "1", tries = 20)
  void theTransposeIsTheAdjointAndNoBitDependsOnVectorsOrEarlierSums(
      @ForAll @IntRange(min = 2, max = 3) int axes, @ForAll long seed) {
    assertEquals("VectorButterflies", Vectors.BUTTERFLIES.getClass().getSimpleName());
    Case own = Case.of(axes, seed);
    WaveSum sum = own.sum(new ScalarButterflies());
    WaveSum.Workspace used = sum.new Workspace();
    Random random = new Random(seed);
    double[] normals = random.doubles(sum.normalCount(), -1, 1).toArray();
    double[] weights = random.doubles(product(own.cells), -1, 1).toArray();
    double[] backward = normals.clone();
    double[] scalar = weights.clone();
    double[] vector = weights.clone();
    used.applyTransposed(weights, backward);
    used.apply(normals, scalar);
    own.sum(Vectors.BUTTERFLIES).new Workspace().apply(normals, vector);
    assertArrayEquals(scalar, vector);
    assertEquals(
        Rows.dot(scalar, weights, weights.length),
        Rows.dot(normals, backward, normals.length),
        1e-8);
  }
}
