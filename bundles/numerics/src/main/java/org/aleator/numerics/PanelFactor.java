package org.aleator.numerics;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * A matrix A given as a sequence of {@link Panel}s. The input vector starts in the first rows of a
 * work array, the panels run in order, and the output is picked from the rows.
 */
public final class PanelFactor {

  /** So many rows stay in the first-level cache while each vector takes its lane. */
  private static final int TILE = 128;

  /** The Vector API is slow until it is compiled, which does not pay for fewer products. */
  private static final long PRODUCTS_BEFORE_VECTORS = 300_000_000;

  private static final PanelKernel SCALAR = new ScalarKernel();

  private final List<Panel> panels;
  private final int[] inputRows;
  private final int[] outputRows;
  private final int workRows;
  private final long weightCount;
  private final AtomicLong products = new AtomicLong();

  /** Work arrays for the next batches, which the collector would otherwise copy while in use. */
  private final Queue<SoftReference<double[]>> idle = new ConcurrentLinkedQueue<>();

  /** Creates the matrix with {@code columns} inputs whose output i is work row outputRows[i]. */
  public PanelFactor(List<Panel> panels, int columns, int[] outputRows) {
    this.panels = List.copyOf(panels);
    this.outputRows = outputRows.clone();
    inputRows = IntStream.range(0, columns).toArray();
    workRows =
        Math.max(
            Math.max(columns, outputRows.length),
            panels.stream().mapToInt(panel -> panel.firstRow + Panel.HEIGHT).max().orElse(0));
    weightCount = panels.stream().mapToLong(panel -> panel.weights.length).sum();
  }

  /** Returns the number of columns of A. */
  public int columns() {
    return inputRows.length;
  }

  /** Sets {@code out[b]} to A·{@code in[b]} for each b. */
  public void multiply(double[][] in, double[][] out) {
    int lanes = lanes(in.length);
    double[] work = scatter(in, inputRows, lanes);
    PanelKernel kernel = kernel(lanes);
    for (Panel panel : panels) {
      kernel.apply(panel, work, lanes);
    }
    gather(work, outputRows, lanes, out);
    idle.add(new SoftReference<>(work));
  }

  /** Sets {@code out[b]} to Aᵀ·{@code in[b]} for each b. */
  public void multiplyTransposed(double[][] in, double[][] out) {
    int lanes = lanes(in.length);
    double[] work = scatter(in, outputRows, lanes);
    PanelKernel kernel = kernel(lanes);
    for (int p = panels.size() - 1; p >= 0; p--) {
      // A few inputs, as in a column of A·Aᵀ, reach few of the panels.
      if (!isZero(work, panels.get(p).firstRow * lanes, Panel.HEIGHT * lanes)) {
        kernel.applyTransposed(panels.get(p), work, lanes);
      }
    }
    gather(work, inputRows, lanes, out);
    idle.add(new SoftReference<>(work));
  }

  private static boolean isZero(double[] work, int from, int length) {
    for (int at = from; at < from + length; at++) {
      if (work[at] != 0) {
        return false;
      }
    }
    return true;
  }

  private static int lanes(int vectors) {
    return vectors < Lanes.MULTIPLE - 2 ? vectors : Lanes.padded(vectors);
  }

  private PanelKernel kernel(int lanes) {
    boolean worthIt = products.addAndGet(weightCount * lanes) > PRODUCTS_BEFORE_VECTORS;
    return worthIt && lanes % Lanes.MULTIPLE == 0 ? Vectors.PANELS : SCALAR;
  }

  private double[] zerosFrom(int first, int length) {
    double[] used = Optional.ofNullable(idle.poll()).map(SoftReference::get).orElse(null);
    if (used == null || used.length != length) {
      return new double[length];
    }
    Arrays.fill(used, first, length, 0);
    return used;
  }

  private double[] scatter(double[][] vectors, int[] rows, int lanes) {
    int overwritten = rows == inputRows && lanes == vectors.length ? rows.length : 0;
    double[] work = zerosFrom(overwritten * lanes, Math.multiplyExact(workRows, lanes));
    for (int start = 0; start < rows.length; start += TILE) {
      int end = Math.min(rows.length, start + TILE);
      for (int b = 0; b < vectors.length; b++) {
        double[] vector = vectors[b];
        for (int i = start; i < end; i++) {
          work[rows[i] * lanes + b] = vector[i];
        }
      }
    }
    return work;
  }

  private static void gather(double[] work, int[] rows, int lanes, double[][] vectors) {
    for (int start = 0; start < rows.length; start += TILE) {
      int end = Math.min(rows.length, start + TILE);
      for (int b = 0; b < vectors.length; b++) {
        double[] vector = vectors[b];
        for (int i = start; i < end; i++) {
          vector[i] = work[rows[i] * lanes + b];
        }
      }
    }
  }
}
