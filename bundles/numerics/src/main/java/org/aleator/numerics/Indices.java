package org.aleator.numerics;

import java.nio.IntBuffer;
import java.util.Arrays;

/** Sets of indices, as ascending arrays. */
public final class Indices {
  private Indices() {}

  /** Returns each index in some arrays once. */
  public static int[] union(int[]... arrays) {
    int size = 0;
    for (int[] array : arrays) {
      size += array.length;
    }
    IntBuffer joined = IntBuffer.allocate(size);
    for (int[] array : arrays) {
      joined.put(array);
    }
    int[] all = joined.array();
    Arrays.sort(all);
    int distinct = Math.min(1, size);
    for (int k = 1; k < size; k++) {
      if (all[k] != all[distinct - 1]) {
        all[distinct++] = all[k];
      }
    }
    return Arrays.copyOf(all, distinct);
  }
}
