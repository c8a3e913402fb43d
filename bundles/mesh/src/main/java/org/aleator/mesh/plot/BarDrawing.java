package org.aleator.mesh.plot;

import java.util.List;

/**
 * Bars coloured by a value up to {@code most}, with supports and loads. Positions are x, y and z.
 */
public record BarDrawing(
    String caption,
    String quantity,
    double most,
    List<Bar> bars,
    List<List<Double>> supports,
    List<Arrow> loads)
    implements Plot {
  /** A bar whose value is NaN is drawn dashed. */
  public record Bar(List<Double> from, List<Double> to, double value, String label) {}

  /** A force on a point. */
  public record Arrow(List<Double> at, List<Double> force, String label) {}
}
