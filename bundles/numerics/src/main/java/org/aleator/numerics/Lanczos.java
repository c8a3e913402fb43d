package org.aleator.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;

/**
 * The largest eigenpairs of a positive semidefinite operator, by block Lanczos with full
 * reorthogonalisation. A block finds the repeated eigenvalues of symmetric domains, which a single
 * vector misses.
 */
public final class Lanczos {
  private static final int BLOCK = 8;

  /**
   * Of an eigenvector's residual, over its eigenvalue. The eigenvalue's error is about its square.
   */
  private static final double TOLERANCE = 1e-5;

  private final int dimension;
  private final UnaryOperator<double[]> operator;
  private final Parallel parallel;
  private final List<double[]> basis = new ArrayList<>();

  /** Column j holds the products of the basis up to j with the image of vector j. */
  private final List<double[]> projected = new ArrayList<>();

  /** What the last block's images have outside the basis. */
  private double[][] remainders;

  /** Starts the search. The operator returns a new array, and is called from several threads. */
  public Lanczos(int dimension, UnaryOperator<double[]> operator, Parallel parallel) {
    this.dimension = dimension;
    this.operator = operator;
    this.parallel = parallel;
    remainders = new double[BLOCK][dimension];
  }

  /** Returns the largest pairs in descending order. A later call goes on from this one. */
  public List<Eigenpair> largest(int count) {
    for (int size = 5 * count / 2 + 4 * BLOCK; ; size += size / 4) {
      while (basis.size() < Math.min(size, dimension)) {
        parallel.report("Finding the modes", basis.size(), Math.min(size, dimension));
        extend();
      }
      double[][] matrix = new double[basis.size()][];
      Arrays.setAll(
          matrix, i -> Rows.of(matrix.length, j -> projected.get(Math.max(i, j))[Math.min(i, j)]));
      List<Eigenpair> small = Matrices.eigenpairs(matrix).subList(0, count);
      double noise = 1e-13 * small.get(0).value;
      if (basis.size() == dimension
          || small.stream()
              .allMatch(
                  pair -> residual(pair.vector) <= TOLERANCE * Math.abs(pair.value) + noise)) {
        double[][] rows = basis.toArray(double[][]::new);
        double[][] vectors = new double[count][dimension];
        parallel.forEach(
            count, k -> Rows.addCombination(vectors[k], dimension, small.get(k).vector, rows));
        return IntStream.range(0, count)
            .mapToObj(k -> new Eigenpair(small.get(k).value, vectors[k]))
            .toList();
      }
    }
  }

  private double residual(double[] weights) {
    double[] sum = new double[dimension];
    Rows.addCombination(
        sum,
        dimension,
        Arrays.copyOfRange(weights, weights.length - remainders.length, weights.length),
        remainders);
    return Math.sqrt(Rows.squares(sum));
  }

  private void extend() {
    int first = basis.size();
    for (int k = 0; k < remainders.length && basis.size() < dimension; k++) {
      admit(remainders[k], first);
    }
    double[][] images = new double[basis.size() - first][];
    double[][] columns = new double[images.length][basis.size()];
    parallel.forEach(
        images.length,
        k -> {
          images[k] = operator.apply(basis.get(first + k));
          // Only the last two blocks have large shares, so one more pass over all is enough.
          subtract(images[k], Math.max(0, first - BLOCK), columns[k]);
          subtract(images[k], 0, columns[k]);
        });
    projected.addAll(Arrays.asList(columns));
    remainders = images;
  }

  /**
   * Adds a vector that is orthogonal to the basis before {@code from}, or a random one if none of
   * it is left.
   */
  private void admit(double[] vector, int from) {
    double[] unused = new double[basis.size()];
    for (int start = from; ; start = 0) {
      double before = Rows.squares(vector);
      subtract(vector, start, unused);
      double after = Rows.squares(vector);
      if (after > (start > 0 ? 1e-4 : 0.25) * before && after > Double.MIN_NORMAL) {
        basis.add(Rows.of(dimension, i -> vector[i] / Math.sqrt(after)));
        return;
      }
      if (!(after > 1e-24 * before && after > Double.MIN_NORMAL)) {
        new NormalStream(0).fill(basis.size(), vector);
      }
    }
  }

  private void subtract(double[] vector, int from, double[] shares) {
    for (int j = from; j < basis.size(); j++) {
      double share = Rows.dot(basis.get(j), vector, dimension);
      Rows.add(vector, dimension, -share, basis.get(j));
      shares[j] += share;
    }
  }
}
