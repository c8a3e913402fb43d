package org.aleator.field.generator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Panel;
import org.aleator.numerics.PanelFactor;
import org.aleator.numerics.Rows;

/**
 * Vecchia's approximation in blocks. Supports run from coarse to fine in max-min order; eight that
 * lie together are drawn at once, given their {@link Neighbours}.
 */
final class VecchiaMethod implements GeneratorMethod {
  static final int FEWEST_NEIGHBOURS = 16;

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
        .orElse(FEWEST_NEIGHBOURS);
  }

  @Override
  public Generator prepare(Covariance target, Settings options, Parallel parallel) {
    int neighbours = neighbours(options);
    Blocks blocks = new Blocks(target, neighbours, parallel);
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
    private final long cachedPairs;
    private final double[] deviations;
    private final int[] order;
    private final Neighbours neighbours;

    Blocks(Covariance target, int count, Parallel parallel) {
      this.target = target;
      deviations = FactorGenerator.deviations(target);
      neighbours = new Neighbours(target, count, parallel);
      order = neighbours.order;
      cachedPairs = Math.min(64L * count * count, (long) order.length * order.length);
    }

    void fill(Panel[] panels, int from, int to) {
      CorrelationCache cache = new CorrelationCache(target, deviations, cachedPairs);
      for (int block = from; block < to; block++) {
        panels[block] = panel(block * Panel.HEIGHT, cache);
      }
    }

    /** With L the factor of neighbours N and block B: x_B = L_BN·L_NN⁻¹·x_N + L_BB·z. */
    private Panel panel(int first, CorrelationCache cache) {
      int end = Math.min(order.length, first + Panel.HEIGHT);
      int[] inputs = neighbours.andBlock(first, end);
      int given = inputs.length - (end - first);
      double[][] factor = factor(inputs, cache);
      double[] weights = new double[Panel.HEIGHT * inputs.length];
      for (int r = 0; r < end - first; r++) {
        double[] row = factor[given + r];
        Cholesky.solveTransposed(factor, given, row);
        for (int j = 0; j < row.length; j++) {
          double unit = j < given ? deviations[order[inputs[j]]] : 1;
          weights[Panel.HEIGHT * j + r] =
              unit > 0 ? deviations[order[first + r]] * row[j] / unit : 0;
        }
      }
      return new Panel(first, inputs, weights);
    }

    /** Adds to the diagonal until the matrix has a factor, as smooth kernels need. */
    private double[][] factor(int[] inputs, CorrelationCache cache) {
      int[] supports = new int[inputs.length];
      Arrays.setAll(supports, i -> order[inputs[i]]);
      double[][] rows = Rows.triangle(supports.length);
      for (double jitter = LEAST_JITTER;
          jitter < JITTER_STEP * supports.length;
          jitter *= JITTER_STEP) {
        cache.fill(supports, rows);
        if (Cholesky.factor(rows, rows.length, jitter)) {
          return rows;
        }
      }
      throw new IllegalStateException("The correlations are not finite numbers.");
    }
  }
}
