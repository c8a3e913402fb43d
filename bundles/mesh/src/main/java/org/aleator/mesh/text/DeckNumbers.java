package org.aleator.mesh.text;

import java.util.Locale;

/** Numbers as solvers read them. */
public final class DeckNumbers {
  /** CalculiX silently drops the characters beyond these, an exponent included. */
  private static final int WIDEST = 20;

  private DeckNumbers() {}

  /** Returns a number exactly if that fits, and otherwise with 13 digits. */
  public static String text(double value) {
    String exact = Double.toString(value);
    return exact.length() <= WIDEST ? exact : String.format(Locale.ROOT, "%.12E", value);
  }
}
