package org.aleator.report.draw;

import java.util.Locale;
import org.aleator.numerics.Figures;

/** Writes users' text and numbers into HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Returns text that stays text, in an element or an attribute. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  /** Returns a number to some digits, with an exponent if it would be long. */
  public static String number(double value, int digits) {
    if (value == 0
        || !Double.isFinite(value)
        || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) {
      return Figures.text(value + 0.0, digits);
    }
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value)
        .replaceFirst("\\.?0*e\\+?(-?)0?", "e$1");
  }

  static String pixel(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  static String point(double x, double y) {
    return pixel(x) + " " + pixel(y);
  }

  static String open(double width, double height, String label) {
    return "<svg viewBox=\"0 0 "
        + point(width, height)
        + "\" width=\""
        + pixel(width)
        + "\" role=\"img\" aria-label=\""
        + escaped(label)
        + "\">";
  }

  /** The anchor is {@code start}, {@code middle} or {@code end}. */
  static String text(double x, double y, String anchor, String text) {
    return "<text x=\""
        + pixel(x)
        + "\" y=\""
        + pixel(y)
        + "\" text-anchor=\""
        + anchor
        + "\">"
        + escaped(text)
        + "</text>";
  }

  static String upright(double x, double y, String text) {
    return "<g transform=\"translate("
        + point(x, y)
        + ") rotate(-90)\">"
        + text(0, 0, "middle", text)
        + "</g>";
  }

  static String path(CharSequence steps, String attributes) {
    return "<path d=\"" + steps + "\" " + attributes + "/>";
  }

  static String line(double x1, double y1, double x2, double y2, String colour) {
    return path("M" + point(x1, y1) + "L" + point(x2, y2), "stroke=\"" + colour + "\"");
  }
}
