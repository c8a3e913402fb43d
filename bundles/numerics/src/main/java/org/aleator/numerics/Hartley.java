package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.dht.DoubleDHT_2D;
import org.jtransforms.dht.DoubleDHT_3D;

/**
 * The discrete Hartley transform on a grid, X(k) = Σ x(n)·(cos + sin)(2π k·n/M): the real,
 * symmetric counterpart of the Fourier transform. One instance serves one thread.
 */
public final class Hartley {
  private final Consumer<double[]> transform;

  /** Plans the transform for the given points per axis; the first axis runs fastest. */
  public Hartley(int... points) {
    int[] n = Arrays.stream(points).filter(count -> count > 1).toArray();
    Fourier.stayOnOneThread();
    transform =
        switch (n.length) {
          case 0 -> values -> {};
          case 1 -> new DoubleDHT_1D(n[0])::forward;
          case 2 -> new DoubleDHT_2D(n[1], n[0])::forward;
          default -> new DoubleDHT_3D(n[2], n[1], n[0])::forward;
        };
  }

  /** Overwrites the values with their transform. Applied twice, it multiplies by their number. */
  public void apply(double[] values) {
    transform.accept(values);
  }

  /** Returns 1 for 1, and otherwise the least even product of 2, 3 and 5 that is large enough. */
  public static int fastSize(int least) {
    for (int size = least; ; size++) {
      int rest = size;
      for (int factor : new int[] {2, 3, 5}) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      if (size == 1 || (rest == 1 && size % 2 == 0)) {
        return size;
      }
    }
  }
}
