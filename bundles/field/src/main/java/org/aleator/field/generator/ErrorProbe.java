package org.aleator.field.generator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Spread;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.grid.GridGenerator;
import org.aleator.numerics.Ranking;

/**
 * Measures a generator against its target. It computes whole columns of A·Aᵀ exactly: first some
 * spread over the supports, then those of the rows where the error was largest.
 */
final class ErrorProbe {
  private static final int COLUMNS_PER_ROUND = 16;
  private static final int ROUNDS = 4;
  private static final int ALL_COLUMNS_UP_TO = 400;
  private static final int VALUES_PER_BATCH = 1 << 24;

  /** An error can sit at a few supports, so smaller sets get as many columns as this pays for. */
  private static final int VALUES_IN_WIDE_ROUND = 3_000_000;

  private static final double WIDE_ROUND_ABOVE = 0.002;

  private final Covariance target;
  private final Generator generator;
  private final int block;
  private final Parallel parallel;
  private final double[] deviations;
  private final double[] rowErrors;
  private final BitSet probed = new BitSet();

  private ErrorProbe(Covariance target, Generator generator, int block, Parallel parallel) {
    this.target = target;
    this.generator = generator;
    this.block = block;
    this.parallel = parallel;
    deviations = FactorGenerator.deviations(target);
    rowErrors = new double[target.size()];
  }

  /**
   * Returns the largest |implied - target| covariance found, over the two standard deviations. Only
   * entries within diagonal blocks of a size count.
   */
  static double measure(Covariance target, Generator generator, int block, Parallel parallel) {
    ErrorProbe probe = new ErrorProbe(target, generator, block, parallel);
    int count = target.size();
    if (generator instanceof GridGenerator grid
        && grid.isStationary()
        && target.lattice().isPresent()) {
      boolean mirrored = target instanceof SupportCovariance own && own.kernel().isMirrored();
      probe.columns(mirrored ? new int[] {0} : corners(target.lattice().get()));
    } else if (count <= ALL_COLUMNS_UP_TO && generator.normalCount() <= 100 * ALL_COLUMNS_UP_TO) {
      probe.columns(IntStream.range(0, count).toArray());
    } else {
      probe.columns(probe.firstColumns());
      for (int round = 1; round < ROUNDS && probe.largest() > 1e-4; round++) {
        probe.columns(probe.worstRows());
      }
      int affordable = VALUES_IN_WIDE_ROUND / Math.max(count, generator.normalCount() / 4);
      if (affordable > ROUNDS * COLUMNS_PER_ROUND && probe.largest() > WIDE_ROUND_ABOVE) {
        probe.columns(
            IntStream.range(0, affordable).map(k -> Spread.index(k, count)).distinct().toArray());
        probe.columns(probe.worstRows());
      }
    }
    return probe.largest();
  }

  /** Every lag of a grid, or its opposite, starts at a corner of its first face. */
  private static int[] corners(Covariance.Lattice grid) {
    int alongY = grid.cells(0) * (grid.cells(1) - 1);
    int alongZ = grid.cells(0) * grid.cells(1) * (grid.cells(2) - 1);
    return IntStream.of(0, alongY, alongZ, alongY + alongZ).distinct().toArray();
  }

  private double largest() {
    return Arrays.stream(rowErrors).max().orElse(0);
  }

  /** The extremes of position and variance are where meshes differ most from their bulk. */
  private int[] firstColumns() {
    int count = target.size();
    IntStream.Builder columns = IntStream.builder();
    for (int sign = -1; sign <= 1; sign += 2) {
      int direction = sign;
      columns.add(Ranking.largest(count, 1, i -> direction * deviations[i])[0]);
      for (int k = 0; k < 3; k++) {
        int axis = k;
        columns.add(Ranking.largest(count, 1, i -> direction * target.position(i, axis))[0]);
      }
    }
    IntStream spread = IntStream.range(1, 3 * COLUMNS_PER_ROUND).map(k -> Spread.index(k, count));
    return IntStream.concat(columns.build(), spread)
        .distinct()
        .limit(2L * COLUMNS_PER_ROUND)
        .toArray();
  }

  private int[] worstRows() {
    return Ranking.largest(
        rowErrors.length, COLUMNS_PER_ROUND, i -> probed.get(i) ? -1 : rowErrors[i]);
  }

  private void columns(int[] columns) {
    Arrays.stream(columns).forEach(probed::set);
    int batch =
        Math.max(
            1,
            Math.min(
                Math.min(8, columns.length / 2),
                VALUES_PER_BATCH / Math.max(target.size(), generator.normalCount())));
    parallel.forEach(
        "Measuring the error",
        (columns.length + batch - 1) / batch,
        k ->
            compare(
                Arrays.copyOfRange(columns, k * batch, Math.min(columns.length, (k + 1) * batch))));
  }

  private void compare(int[] columns) {
    double[][] values = new double[columns.length][target.size()];
    double[][] normals = new double[columns.length][generator.normalCount()];
    for (int b = 0; b < columns.length; b++) {
      values[b][columns[b]] = 1;
    }
    generator.applyTransposed(values, normals);
    generator.apply(normals, values);
    double[] errors = new double[target.size()];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = rowError(i, columns, values);
    }
    synchronized (rowErrors) {
      Arrays.setAll(rowErrors, i -> Math.max(rowErrors[i], errors[i]));
    }
  }

  private double rowError(int row, int[] columns, double[][] values) {
    double worst = 0;
    for (int b = 0; b < columns.length; b++) {
      if (block == rowErrors.length || row / block == columns[b] / block) {
        double scale = deviations[row] * deviations[columns[b]];
        double error = Math.abs(values[b][row] - target.between(row, columns[b]));
        worst = Math.max(worst, scale > 0 ? error / scale : error);
      }
    }
    return worst;
  }
}
