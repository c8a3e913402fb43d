package org.aleator.field.generator;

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
import org.aleator.numerics.CoarseToFine;
import org.aleator.numerics.Panel;
import org.aleator.numerics.PanelFactor;

/**
 * Vecchia's approximation in blocks. Supports run from coarse to fine in max-min order; eight that
 * lie together are drawn at once, given their nearest predecessors.
 */
final class VecchiaMethod implements GeneratorMethod {
  static final int DEFAULT_NEIGHBOURS = 32;

  /** Blocks are computed in runs that share a cache. */
  private static final int LONGEST_RUN = 128;

  private static final int FEWEST_RUNS = 16;
  private static final double LEAST_JITTER = 1e-9;
  private static final double JITTER_STEP = 10;

  @Override
  public String name() {
    return "vecchia";
  }

  @Override
  public List<String> keys() {
    return List.of("neighbours");
  }

  static int neighbours(Settings options) {
    return options
        .find("neighbours")
        .map(value -> (int) value.integer(1, 1000))
        .orElse(DEFAULT_NEIGHBOURS);
  }

  @Override
  public Generator prepare(Covariance target, Settings options, Parallel parallel) {
    int neighbours = neighbours(options);
    Blocks blocks = new Blocks(target, neighbours);
    Panel[] panels = new Panel[(target.size() + Panel.HEIGHT - 1) / Panel.HEIGHT];
    int run = Math.max(1, Math.min(LONGEST_RUN, panels.length / FEWEST_RUNS));
    parallel.forEach(
        "Factoring the covariance",
        (panels.length + run - 1) / run,
        k -> blocks.fill(panels, k * run, Math.min(panels.length, (k + 1) * run)));
    return new FactorGenerator(
        new PanelFactor(List.of(panels), target.size(), FactorGenerator.positions(blocks.order)),
        Map.of("neighbours", neighbours));
  }

  /** The ordered supports, from which each block's panel is computed on its own. */
  private static final class Blocks {
    private final Covariance target;
    private final int neighbours;
    private final double[] deviations;
    private final int[] order;
    private final CoarseToFine levels;

    Blocks(Covariance target, int neighbours) {
      this.target = target;
      this.neighbours = neighbours;
      deviations = FactorGenerator.deviations(target);
      double[] points = new double[3 * target.size()];
      Arrays.setAll(points, k -> target.position(k / 3, k % 3));
      levels = new CoarseToFine(points, Panel.HEIGHT);
      order = levels.order();
    }

    void fill(Panel[] panels, int from, int to) {
      CorrelationCache cache =
          new CorrelationCache(
              target,
              deviations,
              Math.min(24L * neighbours * neighbours, (long) order.length * order.length));
      for (int block = from; block < to; block++) {
        panels[block] = panel(block * Panel.HEIGHT, cache);
      }
    }

    /** With L the factor of neighbours N and block B: x_B = L_BN·L_NN⁻¹·x_N + L_BB·z. */
    private Panel panel(int first, CorrelationCache cache) {
      int end = Math.min(order.length, first + Panel.HEIGHT);
      int[] given = levels.predecessors(first, end, neighbours);
      int[] inputs = IntStream.concat(Arrays.stream(given), IntStream.range(first, end)).toArray();
      double[][] factor = factor(Arrays.stream(inputs).map(row -> order[row]).toArray(), cache);
      double[] weights = new double[Panel.HEIGHT * inputs.length];
      for (int r = 0; r < end - first; r++) {
        double[] row = factor[given.length + r];
        Cholesky.solveTransposed(factor, given.length, row);
        for (int j = 0; j < row.length; j++) {
          double unit = j < given.length ? deviations[order[inputs[j]]] : 1;
          weights[Panel.HEIGHT * j + r] =
              unit > 0 ? deviations[order[first + r]] * row[j] / unit : 0;
        }
      }
      return new Panel(first, inputs, weights);
    }

    /** Adds to the diagonal until the matrix has a factor, as smooth kernels need. */
    private static double[][] factor(int[] supports, CorrelationCache cache) {
      double[][] matrix = new double[supports.length][];
      for (int i = 0; i < supports.length; i++) {
        matrix[i] = new double[i + 1];
        for (int j = 0; j <= i; j++) {
          matrix[i][j] = cache.between(supports[i], supports[j]);
        }
      }
      for (double jitter = LEAST_JITTER;
          jitter < JITTER_STEP * supports.length;
          jitter *= JITTER_STEP) {
        double[][] rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        if (Cholesky.factor(rows, rows.length, jitter)) {
          return rows;
        }
      }
      throw new IllegalStateException("The correlations are not finite numbers.");
    }
  }
}
