package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The complex Fourier transform on a grid, unscaled. Real and imaginary parts alternate. One
 * instance serves one thread.
 */
public final class Fourier {
  private final Consumer<double[]> transform;

  /** Plans the transform for the given points per axis; the first axis runs fastest. */
  public Fourier(int... points) {
    stayOnOneThread();
    int[] n = Arrays.stream(points).filter(count -> count > 1).toArray();
    transform =
        switch (n.length) {
          case 0 -> values -> {};
          case 1 -> new DoubleFFT_1D(n[0])::complexForward;
          case 2 -> new DoubleFFT_2D(n[1], n[0])::complexForward;
          default -> new DoubleFFT_3D(n[2], n[1], n[0])::complexForward;
        };
  }

  /** Overwrites x with X(k) = Σ x(n)·exp(-2πi k·n/M). */
  public void apply(double[] values) {
    transform.accept(values);
  }

  /** JTransforms' own pool would outlive the bundle. */
  static void stayOnOneThread() {
    ConcurrencyUtils.setNumberOfThreads(1);
  }
}
