package org.aleator.mesh.text;

import java.util.Arrays;
import org.aleator.api.InputException;

/** Checks what a host asks of a field, a history or a reliability study, in the same words. */
public final class Requests {
  private Requests() {}

  /** Refuses a realization's index below 0. */
  public static void index(long index) {
    if (index < 0) {
      throw new InputException("There is no realization " + index + ".", "Indices start at 0.");
    }
  }

  /** Refuses fewer than one realization. */
  public static void count(int count) {
    if (count < 1) {
      throw new InputException("The number of realizations is " + count + ".", "Give 1 or more.");
    }
  }

  /** Refuses a run of realizations that is empty, or leaves the indices. */
  public static void range(long first, int count) {
    index(first);
    count(count);
    if (first > Long.MAX_VALUE - (count - 1)) {
      throw new InputException(
          "A run of " + count + " realizations from index " + first + " passes the last index.",
          "Start at a lower one.");
    }
  }

  /** Refuses a host's own normals unless they are so many finite numbers. */
  public static void normals(double[] normals, int count) {
    if (normals.length != count || !Arrays.stream(normals).allMatch(Double::isFinite)) {
      throw new InputException(
          "The study takes "
              + count
              + " finite standard normals, but got "
              + normals.length
              + " numbers"
              + (normals.length == count ? ", not all finite." : "."),
          "Give that many, and fill all of them.");
    }
  }
}
