package org.aleator.field.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Panel;
import org.aleator.numerics.PanelFactor;

/**
 * The Cholesky factor with diagonal pivoting. It stops when the variance that is left is below a
 * tolerance, so a singular matrix gives a factor of low rank where the plain method fails.
 */
final class CholeskyMethod implements GeneratorMethod {
  private static final double DEFAULT_TOLERANCE = 1e-10;
  private static final int ROWS_PER_TASK = 128;

  @Override
  public String name() {
    return "cholesky";
  }

  @Override
  public List<String> keys() {
    return List.of("tolerance", "rank");
  }

  @Override
  public Generator prepare(Covariance target, Settings options, Parallel parallel) {
    double tolerance = options.find("tolerance").map(Settings::positive).orElse(DEFAULT_TOLERANCE);
    if (tolerance >= 1) {
      throw options
          .get("tolerance")
          .error(
              "The tolerance is 1 or more.",
              "Give the share of the variance that may be lost, such as 1e-4.");
    }
    long rank =
        options
            .find("rank")
            .map(value -> value.integer(1, Integer.MAX_VALUE))
            .orElse((long) target.size());
    Elimination elimination = new Elimination(target);
    elimination.run((int) Math.min(rank, target.size()), tolerance, parallel);
    return elimination.generator();
  }

  /** Factors the correlation matrix column by column, with its rows in pivot order. */
  private static final class Elimination {
    private final Covariance target;
    private final double[] deviations;
    private final int[] order;
    private final double[] residuals;
    private final double[][] rows;
    private int rank;

    Elimination(Covariance target) {
      this.target = target;
      deviations = FactorGenerator.deviations(target);
      order = IntStream.range(0, target.size()).toArray();
      residuals = new double[order.length];
      Arrays.fill(residuals, 1);
      rows = new double[order.length][Math.min(order.length, 64)];
    }

    void run(int mostRank, double tolerance, Parallel parallel) {
      while (rank < mostRank) {
        int pivot = rank;
        double lowest = 0;
        for (int i = rank; i < order.length; i++) {
          pivot = residuals[order[i]] > residuals[order[pivot]] ? i : pivot;
          lowest = Math.min(lowest, residuals[order[i]]);
        }
        // A negative residual shows the noise in the matrix; smaller pivots would amplify it.
        if (residuals[order[pivot]] <= Math.max(tolerance, -lowest)) {
          return;
        }
        swap(rank, pivot);
        widen(rank, mostRank);
        rows[rank][rank] = Math.sqrt(residuals[order[rank]]);
        int below = order.length - rank - 1;
        parallel.forEach(
            (below + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> column(task, mostRank));
        rank++;
        // The work up to a rank k grows as k²(3n - 2k).
        parallel.report("Factoring the covariance", work(rank), work(mostRank));
      }
    }

    private long work(long columns) {
      return columns * columns / 8 * (3L * order.length - 2 * columns);
    }

    private void column(int task, int mostRank) {
      int from = rank + 1 + task * ROWS_PER_TASK;
      int end = Math.min(order.length, from + ROWS_PER_TASK);
      for (int i = from; i < end; i++) {
        widen(i, mostRank);
        rows[i][rank] = FactorGenerator.correlation(target, deviations, order[i], order[rank]);
      }
      Cholesky.eliminate(rows, from, end, rows[rank], rank);
      for (int i = from; i < end; i++) {
        residuals[order[i]] -= rows[i][rank] * rows[i][rank];
      }
    }

    private void widen(int row, int mostRank) {
      if (rows[row].length <= rank) {
        rows[row] = Arrays.copyOf(rows[row], Math.min(mostRank, rank + rank / 2));
      }
    }

    private void swap(int a, int b) {
      int support = order[a];
      order[a] = order[b];
      order[b] = support;
      double[] row = rows[a];
      rows[a] = rows[b];
      rows[b] = row;
    }

    /** The last panel runs first, so that no normal is overwritten before its last use. */
    Generator generator() {
      int[] inputs = IntStream.range(0, rank).toArray();
      List<Panel> panels = new ArrayList<>();
      for (int first = (order.length - 1) / Panel.HEIGHT * Panel.HEIGHT;
          first >= 0;
          first -= Panel.HEIGHT) {
        double[] weights = new double[Panel.HEIGHT * Math.min(rank, first + Panel.HEIGHT)];
        for (int i = first; i < Math.min(order.length, first + Panel.HEIGHT); i++) {
          for (int j = 0; j < Math.min(rank, i + 1); j++) {
            weights[Panel.HEIGHT * j + i - first] = deviations[order[i]] * rows[i][j];
          }
          rows[i] = new double[0];
        }
        panels.add(new Panel(first, inputs, weights));
      }
      return new FactorGenerator(
          new PanelFactor(panels, rank, FactorGenerator.positions(order)), Map.of("rank", rank));
    }
  }
}
