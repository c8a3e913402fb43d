package org.aleator.field.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Frame;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Functions;
import org.aleator.numerics.GaussRule;
import org.aleator.numerics.Hartley;
import org.aleator.numerics.Rows;

/**
 * The sum of independent processes along lines. Each is averaged over the shadow that a cell casts
 * on its line.
 */
final class Bands implements GridField {
  private static final int STEPS_PER_CELL = 4;
  private static final double MOST_NORMALS = 1 << 27;
  private static final double USUAL_LINE_POINTS = 1 << 13;

  private final int[] cells;
  private final int length;

  /** By line and axis: the steps along the line that one cell advances. */
  private final double[][] advances;

  /** By line and wave. */
  private final double[][] amplitudes;

  private final double nugget;

  /** Takes the lines' unit vectors in scaled coordinates. */
  Bands(Raster raster, int dimension, double[][] directions, Settings options, Parallel parallel) {
    cells = raster.cells();
    Frame frame = raster.kernel().frame();
    double[] sides = Rows.of(3, axis -> raster.spacing(axis) * frame.stretch(axis));
    double diagonal = IntStream.range(0, 3).mapToDouble(axis -> sides[axis] * cells[axis]).sum();
    double longest = Arrays.stream(sides).max().orElseThrow();
    double step = longest > 0 ? Math.min(longest, 0.1) / STEPS_PER_CELL : 1;
    double least = 2 * diagonal / step + 4;
    if (least * directions.length > MOST_NORMALS) {
      throw options.error(
          "The mesh is too large against theta for turning bands.",
          "Use 'method: circulant' or 'auto'.");
    }
    length =
        Hartley.fastSize(
            (int)
                Math.max(
                    least, Math.min(USUAL_LINE_POINTS, 2 * raster.kernel().reach(1e-3) / step)));
    double[] powers =
        Rows.of(
            length,
            lag ->
                lineCovariance(
                    raster.kernel(), dimension, Math.abs(Torus.signed(lag, length)) * step, step));
    new Hartley(length).apply(powers);
    advances = new double[directions.length][];
    amplitudes = new double[directions.length][];
    parallel.forEach(
        directions.length,
        line -> {
          advances[line] =
              Rows.of(
                  3,
                  axis ->
                      raster.spacing(axis)
                          / step
                          * IntStream.range(0, 3)
                              .mapToDouble(
                                  row ->
                                      directions[line][row]
                                          * frame.scaled(
                                              row,
                                              axis == 0 ? 1 : 0,
                                              axis == 1 ? 1 : 0,
                                              axis == 2 ? 1 : 0))
                              .sum());
          amplitudes[line] =
              Rows.of(
                  length,
                  wave ->
                      Math.sqrt(Math.max(0, powers[wave])) * shadow(raster, advances[line], wave));
        });
    double total = Arrays.stream(amplitudes).mapToDouble(Rows::squares).sum();
    // A band's own averaging is part of a cell's, but for points it is restored as noise.
    double variance =
        raster.isPoints() ? Math.min(1, total / length / directions.length) : raster.atLag(0, 0, 0);
    nugget = raster.isPoints() ? 1 - variance : 0;
    double scale = total > 0 ? Math.sqrt(variance / total) : 0;
    Arrays.stream(amplitudes).forEach(line -> Arrays.setAll(line, wave -> scale * line[wave]));
  }

  /** The covariance on a line is the slope of ξ·ρ(ξ) in 3D, and of ξ·∫ρ(ξ·sin t)·sin t dt in 2D. */
  private static double lineCovariance(Kernel kernel, int dimension, double lag, double step) {
    return (antiderivative(kernel, dimension, lag + step / 2)
            - antiderivative(kernel, dimension, lag - step / 2))
        / step;
  }

  private static double antiderivative(Kernel kernel, int dimension, double lag) {
    if (dimension == 3) {
      return lag * kernel.at(lag, 0, 0);
    }
    GaussRule rule = GaussRule.graded(GaussRule.MOST_POINTS, Math.abs(lag));
    double sum = 0;
    for (int point = 0; point < rule.size(); point++) {
      double sine = StrictMath.sin(Math.PI / 2 * rule.point(point));
      sum += rule.weight(point) * sine * kernel.at(lag * sine, 0, 0);
    }
    return lag * sum * Math.PI / 2;
  }

  /** Returns the share of a wave's amplitude that a cell's average keeps. */
  private double shadow(Raster raster, double[] advance, int wave) {
    double kept = 1;
    for (int axis = 0; axis < 3; axis++) {
      kept *=
          raster.side(axis) > 0
              ? Functions.radialWave(
                  3, Math.abs(Math.PI * Torus.signed(wave, length) * advance[axis] / length))
              : 1;
    }
    return kept;
  }

  @Override
  public int normalCount() {
    return advances.length * length + (hasNugget() ? (int) Raster.product(cells) : 0);
  }

  private boolean hasNugget() {
    return nugget > 1e-9;
  }

  @Override
  public Worker worker() {
    Hartley hartley = new Hartley(length);
    double[] process = new double[length];
    int noise = advances.length * length;
    return new Worker() {
      @Override
      public void apply(double[] normals, double[] grid) {
        Arrays.setAll(grid, cell -> hasNugget() ? Math.sqrt(nugget) * normals[noise + cell] : 0);
        for (int line = 0; line < advances.length; line++) {
          for (int wave = 0; wave < length; wave++) {
            process[wave] = amplitudes[line][wave] * normals[line * length + wave];
          }
          hartley.apply(process);
          project(advances[line], process, grid, true);
        }
      }

      @Override
      public void applyTransposed(double[] grid, double[] normals) {
        for (int cell = 0; cell < grid.length && hasNugget(); cell++) {
          normals[noise + cell] = Math.sqrt(nugget) * grid[cell];
        }
        for (int line = 0; line < advances.length; line++) {
          Arrays.fill(process, 0);
          project(advances[line], process, grid, false);
          hartley.apply(process);
          for (int wave = 0; wave < length; wave++) {
            normals[line * length + wave] = amplitudes[line][wave] * process[wave];
          }
        }
      }
    };
  }

  /** Adds a line's process to the cells in its bands, or the reverse. */
  private void project(double[] advance, double[] process, double[] grid, boolean toGrid) {
    for (int row = 0; row < cells[1] * cells[2]; row++) {
      int z = row / cells[1];
      double start = length / 2.0 + 0.5 + row % cells[1] * advance[1] + z * advance[2];
      for (int x = 0; x < cells[0]; x++) {
        int band = (int) (start + x * advance[0]);
        if (toGrid) {
          grid[row * cells[0] + x] += process[band];
        } else {
          process[band] += grid[row * cells[0] + x];
        }
      }
    }
  }

  @Override
  public Map<String, Object> summary() {
    return Map.of("lines", advances.length);
  }
}
