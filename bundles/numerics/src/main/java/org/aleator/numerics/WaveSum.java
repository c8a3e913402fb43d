package org.aleator.numerics;

import static org.aleator.numerics.Butterflies.LANES;
import static org.aleator.numerics.LaneFourier.ROW;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The real part of Σ a(k)·(ξ + iη)·exp(-2πi·k·n/M) on one corner of a torus in two or three
 * dimensions, over the waves of half its second axis. With standard normals ξ and η, the covariance
 * is Σ P(k)·cos(2π·k·n/M) over all waves.
 *
 * <p>It transforms along z, x and then y. Each pass drops what lies outside the corner, and the
 * normals come in the order that the first pass reads, so the values are transposed only once.
 */
public final class WaveSum {
  private final int[] cells;
  private final int[] points;
  private final LaneFourier[] plans;

  /** The runs of {@code LANES} wave numbers along y. */
  private final int tiles;

  /** For each transform of the first pass, a work array's worth. */
  private final double[][] amplitudes;

  /** Plans the sum. Points are even products of 2, 3 and 5, and x runs fastest in the powers P. */
  public WaveSum(int[] cells, int[] points, IntToDoubleFunction power) {
    this(cells, points, power, Vectors.BUTTERFLIES);
  }

  WaveSum(int[] cells, int[] points, IntToDoubleFunction power, Butterflies butterflies) {
    this.cells = cells.length == 3 ? cells.clone() : new int[] {cells[0], cells[1], 1};
    this.points = points.clone();
    plans =
        Arrays.stream(points)
            .mapToObj(count -> new LaneFourier(count, butterflies))
            .toArray(LaneFourier[]::new);
    tiles = points[1] / 2 / LANES + 1;
    amplitudes =
        isSolid()
            ? new double[tiles * points[0]][points[2] * ROW]
            : new double[tiles][points[0] * ROW];
    for (int block = 0; block < amplitudes.length; block++) {
      weigh(block, power);
    }
  }

  private boolean isSolid() {
    return points.length == 3;
  }

  /** A wave also stands for its opposite, and the last pass counts each twice. */
  private void weigh(int block, IntToDoubleFunction power) {
    double[] own = amplitudes[block];
    int firstY = LANES * (block % tiles);
    for (int row = 0; row < own.length / ROW; row++) {
      int start = isSolid() ? block / tiles + points[0] * points[1] * row : row;
      for (int y = firstY; y < firstY + LANES && 2 * y <= points[1]; y++) {
        double share = y == 0 || 2 * y == points[1] ? 0.25 : 0.5;
        double amplitude = Math.sqrt(share * power.applyAsDouble(start + points[0] * y));
        own[row * ROW + y - firstY] = amplitude;
        own[row * ROW + y - firstY + LANES] = amplitude;
      }
    }
  }

  /** Returns the number of normals. A few of them only fill a vector, and have no effect. */
  public int normalCount() {
    return amplitudes.length * amplitudes[0].length;
  }

  /** Working space for one thread. */
  public final class Workspace {
    private final double[] line = new double[isSolid() ? points[2] * ROW : 0];

    /** By z and tile, the rows along x. A plane needs one at a time. */
    private final double[][] alongX = new double[isSolid() ? cells[2] * tiles : 1][points[0] * ROW];

    /** For each run of {@code ROW} cells along x, the rows along y: half real, half imaginary. */
    private final double[][] alongY = new double[(cells[0] + ROW - 1) / ROW][points[1] * ROW];

    /** Sets the cells, x fastest. */
    public void apply(double[] normals, double[] grid) {
      for (int block = 0; block < amplitudes.length && isSolid(); block++) {
        load(normals, block, line);
        plans[2].apply(line);
        for (int z = 0; z < cells[2]; z++) {
          System.arraycopy(
              line,
              plans[2].starts[z],
              alongX[z * tiles + block % tiles],
              block / tiles * ROW,
              ROW);
        }
      }
      for (int z = 0; z < cells[2]; z++) {
        for (int tile = 0; tile < tiles; tile++) {
          double[] rows = alongX[isSolid() ? z * tiles + tile : 0];
          if (!isSolid()) {
            load(normals, tile, rows);
          }
          plans[0].apply(rows);
          for (int run = 0; run < alongY.length; run++) {
            pair(rows, tile, run);
          }
        }
        for (int run = 0; run < alongY.length; run++) {
          plans[1].apply(alongY[run]);
          for (int y = 0; y < cells[1]; y++) {
            System.arraycopy(alongY[run], plans[1].starts[y], grid, start(run, y, z), length(run));
          }
        }
      }
    }

    private int start(int run, int y, int z) {
      return run * ROW + cells[0] * (y + cells[1] * z);
    }

    private int length(int run) {
      return Math.min(ROW, cells[0] - run * ROW);
    }

    private void load(double[] normals, int block, double[] rows) {
      System.arraycopy(normals, block * rows.length, rows, 0, rows.length);
      scale(rows, amplitudes[block]);
    }

    /** Two real lines A and B share a transform, with A + iB at k and Ā + iB̄ at -k. */
    private void pair(double[] rows, int tile, int run) {
      double[] out = alongY[run];
      int[] starts = plans[0].starts;
      int first = tile * LANES;
      int count = Math.min(LANES, points[1] / 2 + 1 - first);
      // Lanes beyond the grid repeat its last line, so that none keeps an earlier sum.
      for (int j = 0; j < LANES; j++) {
        int a = starts[Math.min(cells[0] - 1, run * ROW + j)];
        int b = starts[Math.min(cells[0] - 1, run * ROW + LANES + j)];
        for (int lane = 0; lane < count; lane++) {
          double reA = rows[a + lane];
          double imA = rows[a + lane + LANES];
          double reB = rows[b + lane];
          double imB = rows[b + lane + LANES];
          int plus = (first + lane) * ROW + j;
          int minus = out.length - plus + 2 * j;
          if (plus == j || plus == minus) {
            out[plus] = 2 * reA;
            out[plus + LANES] = 2 * reB;
          } else {
            out[plus] = reA - imB;
            out[plus + LANES] = reB + imA;
            out[minus] = reA + imB;
            out[minus + LANES] = reB - imA;
          }
        }
      }
    }

    /** Sets the normals by the transposed map. A transform's transpose is its value at -k. */
    public void applyTransposed(double[] grid, double[] normals) {
      for (int z = 0; z < cells[2]; z++) {
        for (int run = 0; run < alongY.length; run++) {
          Arrays.fill(alongY[run], 0);
          for (int y = 0; y < cells[1]; y++) {
            System.arraycopy(grid, start(run, y, z), alongY[run], y * ROW, length(run));
          }
          plans[1].apply(alongY[run]);
        }
        for (int tile = 0; tile < tiles; tile++) {
          double[] rows = alongX[isSolid() ? z * tiles + tile : 0];
          Arrays.fill(rows, 0);
          for (int x = 0; x < cells[0]; x++) {
            unpair(rows, tile, x);
          }
          plans[0].apply(rows);
          if (!isSolid()) {
            store(rows, plans[0], tile, normals);
          }
        }
      }
      for (int block = 0; block < amplitudes.length && isSolid(); block++) {
        Arrays.fill(line, 0);
        int row = plans[0].opposite(block / tiles);
        for (int z = 0; z < cells[2]; z++) {
          System.arraycopy(alongX[z * tiles + block % tiles], row, line, z * ROW, ROW);
        }
        plans[2].apply(line);
        store(line, plans[2], block, normals);
      }
    }

    private void unpair(double[] rows, int tile, int x) {
      double[] in = alongY[x / ROW];
      boolean real = x % ROW < LANES;
      for (int y = tile * LANES; y < (tile + 1) * LANES && 2 * y <= points[1]; y++) {
        int plus = plans[1].opposite(y) + x % LANES;
        int minus = plans[1].starts[y] + x % LANES;
        int at = x * ROW + y % LANES;
        rows[at] = real ? in[plus] + in[minus] : in[plus + LANES] + in[minus + LANES];
        rows[at + LANES] = real ? in[plus + LANES] - in[minus + LANES] : in[minus] - in[plus];
      }
    }

    private void store(double[] rows, LaneFourier plan, int block, double[] normals) {
      double[] own = amplitudes[block];
      for (int at = 0; at < own.length; at += ROW) {
        int from = plan.opposite(at / ROW);
        for (int k = 0; k < ROW; k++) {
          normals[block * own.length + at + k] = own[at + k] * rows[from + k];
        }
      }
    }
  }

  private static void scale(double[] rows, double[] factors) {
    for (int i = 0; i < rows.length; i++) {
      rows[i] *= factors[i];
    }
  }
}
