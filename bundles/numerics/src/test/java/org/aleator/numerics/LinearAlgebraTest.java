package org.aleator.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearAlgebraTest {
  @Property(seed = "1", tries = 30)
  void choleskyRecoversAKnownFactor(
      @ForAll @IntRange(min = 1, max = 14) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] factor = new double[size][];
    double[][] product = new double[size][size];
    for (int i = 0; i < size; i++) {
      factor[i] = Arrays.copyOf(random.doubles(i + 1, -1, 1).toArray(), size);
      factor[i][i] += 3;
      for (int j = 0; j <= i; j++) {
        product[i][j] = Cholesky.dot(factor[i], factor[j], size);
      }
    }
    assertTrue(Cholesky.factor(product, size, 0));
    for (int i = 0; i < size; i++) {
      assertArrayEquals(factor[i], product[i], 1e-12);
    }
  }

  @Test
  void choleskyRefusesAnIndefiniteMatrix() {
    assertFalse(Cholesky.factor(new double[][] {{1}, {2, 1}}, 2, 1e-9));
  }

  /** The free fit (2, -1) is cut to the best multiple of column 0. */
  @Test
  void nonNegativeFitDropsTheColumnThatWouldBeNegative() {
    double[][] columns = {{1, 0}, {1, 1}};
    assertArrayEquals(
        new double[] {1, 0}, NonNegativeLeastSquares.solve(columns, new double[] {1, -1}), 1e-12);
    assertArrayEquals(
        new double[] {2, 1}, NonNegativeLeastSquares.solve(columns, new double[] {3, 1}), 1e-12);
  }

  /** With equal correlations ρ, the least eigenvalue is 1 + 2ρ, so -1/2 is the nearest valid. */
  @Test
  void nearestCorrelationOfAnEquicorrelatedMatrix() {
    double[][] matrix = {{1, -0.8, -0.8}, {-0.8, 1, -0.8}, {-0.8, -0.8, 1}};
    assertEquals(-0.6, Matrices.smallestEigenvalue(matrix), 1e-12);
    assertArrayEquals(new double[] {1, -0.5, -0.5}, Matrices.nearestCorrelation(matrix)[0], 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "12, 1, 1",
    "1, 10, 1",
    "6, 4, 1",
    "4, 1, 6",
    "2, 2, 2",
    "8, 4, 1",
    "6, 4, 10",
    "4, 2, 8",
    "2, 30, 1"
  })
  void hartleyTransformIsItsDefiningSum(int nx, int ny, int nz) {
    double[] values = new Random(1).doubles(nx * ny * nz).toArray();
    double[] expected = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      for (int n = 0; n < values.length; n++) {
        double turns =
            (k % nx) * (n % nx) / (double) nx
                + (k / nx % ny) * (n / nx % ny) / (double) ny
                + (k / nx / ny) * (n / nx / ny) / (double) nz;
        expected[k] += values[n] * (Math.cos(2 * Math.PI * turns) + Math.sin(2 * Math.PI * turns));
      }
    }
    new Hartley(nx, ny, nz).apply(values);
    assertArrayEquals(expected, values, 1e-10);
  }

  @Property(seed = "1", tries = 30)
  void vectorAndScalarKernelsAgreeInEveryBit(
      @ForAll @IntRange(min = 1, max = 30) int width, @ForAll long seed) {
    assertEquals("VectorKernel", Vectors.PANELS.getClass().getSimpleName());
    Random random = new Random(seed);
    Panel panel =
        new Panel(
            16,
            random.ints(width, 0, 24).toArray(),
            random.doubles(Panel.HEIGHT * width).toArray());
    double[] scalar = random.doubles(24 * 16).toArray();
    double[] vector = scalar.clone();
    new ScalarKernel().apply(panel, scalar, 16);
    Vectors.PANELS.apply(panel, vector, 16);
    assertArrayEquals(scalar, vector);
    new ScalarKernel().applyTransposed(panel, scalar, 16);
    Vectors.PANELS.applyTransposed(panel, vector, 16);
    assertArrayEquals(scalar, vector);
  }
}
