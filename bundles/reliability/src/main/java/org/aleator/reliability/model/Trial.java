package org.aleator.reliability.model;

/** One solve that a method asks for: a numbered realization, or normals of the method's own. */
public final class Trial {
  /** Names its folder. */
  public final String label;

  /** The realization's index, or -1. */
  public final long index;

  /** Empty for a numbered realization. They are never changed. */
  public final double[] normals;

  public final boolean wantsGradient;

  /** Identifies it in a journal. */
  public final String key;

  /** Creates any trial. */
  public Trial(String label, long index, double[] normals, boolean wantsGradient) {
    this.label = label;
    this.index = index;
    this.normals = normals;
    this.wantsGradient = wantsGradient;
    long hash = 0;
    for (double normal : normals) {
      hash = Long.rotateLeft(hash ^ Double.doubleToLongBits(normal), 29) * 0x9E3779B97F4A7C15L;
    }
    key = index >= 0 ? label : label + " " + Long.toHexString(hash);
  }

  /** Returns the trial of a numbered realization. */
  public static Trial of(long index) {
    return new Trial(numbered("realization", index), index, new double[0], false);
  }

  /** Returns a trial at some normals. */
  public static Trial at(String label, double[] normals) {
    return new Trial(label, -1, normals, false);
  }

  /** Returns a label such as {@code realization-000012}. */
  public static String numbered(String stem, long number) {
    String digits = Long.toString(number);
    return stem + "-" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
  }
}
