package org.aleator.field.support;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Space;

/** Some rows of a layout, as points or as elements to average over. */
public final class Places {
  private final Layout layout;
  private final int[] rows;
  private final boolean averaged;

  /** Wraps rows of a layout. */
  public Places(Layout layout, int[] rows, Support support) {
    this(
        layout,
        rows.clone(),
        support.averages() && Arrays.stream(rows).anyMatch(row -> layout.size(row) > 0));
  }

  private Places(Layout layout, int[] rows, boolean averaged) {
    this.layout = layout;
    this.rows = rows;
    this.averaged = averaged;
  }

  /** Returns the number of places. */
  public int count() {
    return rows.length;
  }

  /** Returns a place's row in the layout. */
  public int row(int place) {
    return rows[place];
  }

  /** Returns a place as a message names it, such as "element 12". */
  public String name(int place) {
    return (layout.atNodes() ? "node " : "element ") + layout.id(rows[place]);
  }

  /** Returns a coordinate of a place's centroid. */
  public double centre(int place, int axis) {
    return layout.centroid(rows[place], axis);
  }

  /** Tells whether any place is averaged over an element. */
  public boolean averaged() {
    return averaged;
  }

  /** Tells whether a place is a point. */
  public boolean isPoint(int place) {
    return !averaged || layout.size(rows[place]) == 0;
  }

  /** Returns the length, area or volume of a place that is not a point. */
  public double size(int place) {
    return layout.size(rows[place]);
  }

  /** Returns each place's share in a mean: its size, or for a point the mean size, or 1. */
  public double[] weights() {
    double typical =
        Arrays.stream(rows).mapToDouble(layout::size).filter(size -> size > 0).average().orElse(1);
    return Arrays.stream(rows)
        .mapToDouble(row -> layout.size(row) > 0 ? layout.size(row) : typical)
        .toArray();
  }

  /** Measures the mesh that the places are part of. */
  public Space space() {
    return Space.of(layout.mesh());
  }

  /** Returns the element of a place that is not a point. */
  public Element element(int place) {
    return new Element(layout.mesh(), rows[place]);
  }

  /** Returns the least and the greatest coordinate of a place's nodes along an axis. */
  public double[] range(int place, int axis) {
    return range(place, axis, isPoint(place));
  }

  /** Returns the width along an axis of a place's element, even if its centroid stands for it. */
  public double width(int place, int axis) {
    double[] range = range(place, axis, layout.atNodes());
    return range[1] - range[0];
  }

  private double[] range(int place, int axis, boolean point) {
    double low = centre(place, axis);
    double high = low;
    Mesh mesh = layout.mesh();
    int row = rows[place];
    for (int k = point ? -1 : mesh.shape(row).nodeCount() - 1; k >= 0; k--) {
      double value = mesh.coordinate(mesh.node(row, k), axis);
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    return new double[] {low, high};
  }

  /**
   * Returns these places with coincident points merged, since one spot has one value.
   *
   * @param merged receives each place's index in the result
   */
  public Places distinct(int[] merged) {
    Map<Spot, Integer> seen = new HashMap<>();
    int[] kept = new int[rows.length];
    int count = 0;
    for (int place = 0; place < rows.length; place++) {
      // Adding zero turns -0.0 into 0.0.
      Integer first =
          isPoint(place)
              ? seen.putIfAbsent(
                  new Spot(centre(place, 0) + 0.0, centre(place, 1) + 0.0, centre(place, 2) + 0.0),
                  count)
              : null;
      merged[place] = first == null ? count : first;
      if (first == null) {
        kept[count++] = rows[place];
      }
    }
    return new Places(layout, Arrays.copyOf(kept, count), averaged);
  }

  private record Spot(double x, double y, double z) {}
}
