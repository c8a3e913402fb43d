package org.aleator.numerics;

import static org.aleator.numerics.Butterflies.LANES;

import java.util.Arrays;

/**
 * The Hartley transform in two or three dimensions, axis by axis. Let a and b be the lines at u and
 * at -u in the transform over the earlier axes. Since cas(α + β) = cas(α)·cos(β) + cas(-α)·sin(β),
 * the Fourier transform of a + ib has H(u, v) as its real part and H(-u, -v) as its imaginary one.
 */
final class LaneHartley {
  /** A line is read this far at once, so that its waits for memory overlap. */
  private static final int TILE = 48;

  private final int[] points;
  private final LaneFourier[] plans;
  private final double[] work;

  /** Where the lines start that are the lanes' real parts, and then their imaginary ones. */
  private final int[] lines = new int[LaneFourier.ROW];

  LaneHartley(int[] points, Butterflies butterflies) {
    this.points = points;
    plans =
        Arrays.stream(points)
            .mapToObj(count -> new LaneFourier(count, butterflies))
            .toArray(LaneFourier[]::new);
    work = new double[LaneFourier.ROW * Arrays.stream(points).max().orElseThrow()];
  }

  void apply(double[] values) {
    int plane = points[0] * points[1];
    for (int first = 0; first < values.length; first += plane) {
      firstAxis(values, first, first + plane);
      laterAxis(values, first, 1);
    }
    if (points.length == 3) {
      laterAxis(values, 0, 2);
    }
  }

  /** Any two real lines share a complex transform, whose even and odd parts tell them apart. */
  private void firstAxis(double[] values, int from, int end) {
    int count = points[0];
    int[] starts = plans[0].starts;
    for (int first = from; first < end; first += lines.length * count) {
      for (int k = 0; k < lines.length; k++) {
        lines[k] = Math.min(first + k * count, end - count);
      }
      transform(values, 0, 1);
      for (int lane = 0; lane < LANES; lane++) {
        separate(values, starts, lane);
      }
    }
  }

  private void separate(double[] values, int[] starts, int lane) {
    int a = lines[lane];
    int b = lines[LANES + lane];
    for (int k = 0; 2 * k <= starts.length; k++) {
      int minus = k == 0 ? 0 : starts.length - k;
      double re = 0.5 * work[starts[k] + lane];
      double im = 0.5 * work[starts[k] + lane + LANES];
      double twinRe = 0.5 * work[starts[minus] + lane];
      double twinIm = 0.5 * work[starts[minus] + lane + LANES];
      values[a + k] = (re + twinRe) - (im - twinIm);
      values[a + minus] = (re + twinRe) + (im - twinIm);
      values[b + k] = (im + twinIm) + (re - twinRe);
      values[b + minus] = (im + twinIm) - (re - twinRe);
    }
  }

  private void laterAxis(double[] values, int slab, int axis) {
    int rows = axis == 1 ? 1 : points[1];
    int stride = points[0] * rows;
    int filled = 0;
    // Lanes that stay empty must still lie within the grid.
    Arrays.fill(lines, slab);

    for (int y = 0; 2 * y <= rows; y++) {
      int minusY = (rows - y) % rows;
      for (int x = 0; x < (y == minusY ? points[0] / 2 + 1 : points[0]); x++) {
        lines[filled] = slab + y * points[0] + x;
        lines[LANES + filled] = slab + minusY * points[0] + (x == 0 ? 0 : points[0] - x);
        if (++filled == LANES) {
          mirrored(values, axis, stride, filled);
          filled = 0;
        }
      }
    }
    if (filled > 0) {
      mirrored(values, axis, stride, filled);
    }
  }

  private void mirrored(double[] values, int axis, int stride, int filled) {
    transform(values, axis, stride);
    int[] starts = plans[axis].starts;
    for (int k = 0; k < starts.length; k++) {
      int row = starts[k];
      int plus = k * stride;
      int minus = k == 0 ? 0 : (starts.length - k) * stride;
      for (int lane = 0; lane < filled; lane++) {
        values[lines[lane] + plus] = work[row + lane];
        values[lines[LANES + lane] + minus] = work[row + LANES + lane];
      }
    }
  }

  private void transform(double[] values, int axis, int stride) {
    for (int from = 0; from < points[axis]; from += TILE) {
      int end = Math.min(points[axis], from + TILE);
      for (int k = 0; k < LaneFourier.ROW; k++) {
        gather(values, lines[k], stride, k, from, end);
      }
    }
    plans[axis].apply(work);
  }

  private void gather(double[] values, int line, int stride, int lane, int from, int end) {
    for (int j = from, at = line + from * stride; j < end; j++, at += stride) {
      work[LaneFourier.ROW * j + lane] = values[at];
    }
  }
}
