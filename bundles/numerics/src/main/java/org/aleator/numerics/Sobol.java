package org.aleator.numerics;

import java.util.Arrays;
import org.hipparchus.random.SobolSequenceGenerator;

/** Sobol's points with Joe and Kuo's direction numbers, as 32-bit fractions. */
public final class Sobol {
  private final SobolSequenceGenerator sequence;

  /** Creates the sequence, in at most 21,201 dimensions. */
  public Sobol(int dimensions) {
    sequence = new SobolSequenceGenerator(dimensions);
  }

  /** Returns a point, from index 0. */
  public synchronized int[] point(int index) {
    return Arrays.stream(sequence.skipTo(index)).mapToInt(x -> (int) (long) (x * 0x1p32)).toArray();
  }
}
