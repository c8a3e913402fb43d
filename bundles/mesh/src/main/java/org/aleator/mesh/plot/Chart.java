package org.aleator.mesh.plot;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.aleator.numerics.Rows;

/**
 * Curves and points between two axes. What is not finite, or not positive on a logarithmic axis, is
 * left out.
 */
public final class Chart implements Plot {
  public final Axis horizontal;
  public final Axis vertical;
  public final List<Series> series = new ArrayList<>();

  private final String caption;

  /** An axis's label and scale. */
  public record Axis(String label, boolean logarithmic) {
    /** Returns a linear one. */
    public static Axis linear(String label) {
      return new Axis(label, false);
    }

    /** Returns a logarithmic one. */
    public static Axis log(String label) {
      return new Axis(label, true);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    /** A target or a reference. */
    DASHED,
    POINTS,
    /** A closed outline, filled. */
    AREA,
    /** A stroke between each two points in turn. */
    STROKES
  }

  /** Points in a style. Series with one label share a colour. */
  public record Series(Style style, String label, DoubleBuffer xs, DoubleBuffer ys) {}

  /** Starts a chart. */
  public Chart(String caption, Axis horizontal, Axis vertical) {
    this.caption = caption;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Starts one with linear axes. */
  public Chart(String caption, String horizontal, String vertical) {
    this(caption, Axis.linear(horizontal), Axis.linear(vertical));
  }

  @Override
  public String caption() {
    return caption;
  }

  /** Adds a series. */
  public Chart add(Style style, String label, double[] xs, double[] ys) {
    series.add(new Series(style, label, DoubleBuffer.wrap(xs), DoubleBuffer.wrap(ys)));
    return this;
  }

  /** Adds the area between two curves over x. */
  public Chart band(String label, double[] xs, double[] low, double[] high) {
    return add(Style.AREA, label, thereAndBack(xs, xs), thereAndBack(low, high));
  }

  /** Adds the area between two curves over y. */
  public Chart uprightBand(String label, double[] low, double[] high, double[] ys) {
    return add(Style.AREA, label, thereAndBack(low, high), thereAndBack(ys, ys));
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    return Rows.of(
        2 * there.length, k -> k < there.length ? there[k] : back[2 * there.length - 1 - k]);
  }

  /** Adds points with upright intervals. */
  public Chart intervals(String label, double[] xs, double[] ys, double[] low, double[] high) {
    return add(
            Style.STROKES,
            label,
            Rows.of(2 * xs.length, k -> xs[k / 2]),
            Rows.of(2 * xs.length, k -> (k % 2 == 0 ? low : high)[k / 2]))
        .add(Style.POINTS, label, xs, ys);
  }

  /** Adds a dashed straight line. */
  public Chart guide(String label, double x1, double y1, double x2, double y2) {
    return add(Style.DASHED, label, new double[] {x1, x2}, new double[] {y1, y2});
  }
}
