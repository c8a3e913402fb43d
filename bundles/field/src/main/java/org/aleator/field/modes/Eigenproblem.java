package org.aleator.field.modes;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.grid.CirculantMethod;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Lanczos;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * Finds modes that are orthonormal under the supports' sizes W. A small problem uses its matrix. A
 * large one uses a map A from a grid, with A·Aᵀ close to C for long waves: if Aᵀ·W·A·v = λ·v, then
 * A·v/√λ is a mode.
 */
final class Eigenproblem {
  private static final int LARGEST_MATRIX = 3000;
  private static final int ALWAYS_DIRECT = 300;
  private static final int MOST_ITERATED_MODES = 1000;
  private static final double LEAST_CELLS = 4096;
  private static final double CELLS_PER_MODE = 40;

  private final JointCovariance target;
  private final Parallel parallel;
  private final double[] weights;
  private final double[] roots;
  private double[][] matrix = new double[0][];

  Eigenproblem(JointCovariance target, Parallel parallel) {
    this.target = target;
    this.parallel = parallel;
    weights = weights(target);
    roots = Rows.of(weights.length, i -> Math.sqrt(weights[i]));
  }

  static double[] weights(JointCovariance target) {
    double[] sizes = target.factors().get(0).places().weights();
    return Rows.of(target.size(), i -> sizes[i % sizes.length]);
  }

  int size() {
    return target.size();
  }

  int mostModes() {
    return size() <= LARGEST_MATRIX ? size() : MOST_ITERATED_MODES;
  }

  double trace() {
    return IntStream.range(0, size()).mapToDouble(i -> weights[i] * target.between(i, i)).sum();
  }

  /** Returns at least so many modes, from the largest. */
  List<Eigenpair> largest(int count) {
    if (size() > LARGEST_MATRIX) {
      return throughGrid(count);
    }
    if (matrix.length == 0) {
      double[][] filled = new double[size()][size()];
      parallel.forEach(
          "Integrating covariances",
          size(),
          i -> {
            for (int j = 0; j <= i; j++) {
              filled[i][j] = roots[i] * roots[j] * target.between(i, j);
              filled[j][i] = filled[i][j];
            }
          });
      matrix = filled;
    }
    double[][] rows = matrix;
    UnaryOperator<double[]> product =
        vector -> {
          double[] image = new double[vector.length];
          Rows.addCombination(image, image.length, vector, rows);
          return image;
        };
    return unweighted(
        size() <= ALWAYS_DIRECT || count > size() / 4
            ? Matrices.eigenpairs(rows)
            : new Lanczos(size(), product, parallel).largest(count));
  }

  private List<Eigenpair> unweighted(List<Eigenpair> pairs) {
    return pairs.stream()
        .map(pair -> mode(pair.value, Rows.of(size(), i -> pair.vector[i] / roots[i])))
        .toList();
  }

  /** The sign is that of a sum which no symmetry cancels. */
  private static Eigenpair mode(double value, double[] shape) {
    double sign =
        Math.copySign(
            1, IntStream.range(0, shape.length).mapToDouble(i -> shape[i] / (1.0 + i)).sum());
    Arrays.setAll(shape, i -> sign * shape[i]);
    return new Eigenpair(Math.max(0, value), shape);
  }

  private List<Eigenpair> throughGrid(int count) {
    List<Generator> factors =
        target.factors().stream()
            .map(
                field ->
                    CirculantMethod.coarse(
                        field, Math.max(LEAST_CELLS, CELLS_PER_MODE * count), parallel))
            .toList();
    int normals = factors.stream().mapToInt(Generator::normalCount).sum();
    if (normals >= size() || normals < count) {
      return unweighted(
          new Lanczos(
                  size(),
                  vector ->
                      Rows.product(
                          roots, forward(factors, backward(factors, Rows.product(roots, vector)))),
                  parallel)
              .largest(count));
    }
    List<Eigenpair> pairs =
        new Lanczos(
                normals,
                vector -> backward(factors, Rows.product(weights, forward(factors, vector))),
                parallel)
            .largest(count);
    Eigenpair[] modes = new Eigenpair[count];
    parallel.forEach(
        count,
        k -> {
          double[] shape = forward(factors, pairs.get(k).vector);
          double length = Math.sqrt(Rows.squares(Rows.product(roots, shape)));
          modes[k] =
              mode(pairs.get(k).value, Rows.of(size(), i -> length > 0 ? shape[i] / length : 0));
        });
    return List.of(modes);
  }

  private double[] forward(List<Generator> factors, double[] normals) {
    int supports = size() / target.variables();
    double[] values = new double[size()];
    DoubleBuffer rest = DoubleBuffer.wrap(normals);
    for (int k = 0; k < factors.size(); k++) {
      double[][] own = new double[1][factors.get(k).normalCount()];
      double[][] field = new double[1][supports];
      rest.get(own[0]);
      factors.get(k).apply(own, field);
      for (int p = 0; p < target.variables(); p++) {
        double loading = target.loading(p, k);
        for (int i = 0; i < supports; i++) {
          values[p * supports + i] += loading * field[0][i];
        }
      }
    }
    return values;
  }

  private double[] backward(List<Generator> factors, double[] values) {
    int supports = size() / target.variables();
    DoubleBuffer normals =
        DoubleBuffer.allocate(factors.stream().mapToInt(Generator::normalCount).sum());
    for (int k = 0; k < factors.size(); k++) {
      double[][] own = new double[1][factors.get(k).normalCount()];
      double[][] field = new double[1][supports];
      for (int p = 0; p < target.variables(); p++) {
        Rows.add(
            field[0],
            supports,
            target.loading(p, k),
            Arrays.copyOfRange(values, p * supports, (p + 1) * supports));
      }
      factors.get(k).applyTransposed(field, own);
      normals.put(own[0]);
    }
    return normals.array();
  }
}
