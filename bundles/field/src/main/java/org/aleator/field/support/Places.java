package org.aleator.field.support;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Space;
import org.jspecify.annotations.Nullable;

/** Some rows of a layout, as points or as elements to average over. */
public final class Places {
  private final Layout layout;
  private final int[] rows;
  private final boolean averaged;
  private volatile @Nullable Space space;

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
    Space known = space;
    if (known == null) {
      known = new Space(layout.mesh());
      space = known;
    }
    return known;
  }

  /** Returns the element of a place that is not a point. */
  public Element element(int place) {
    return new Element(layout.mesh(), rows[place]);
  }

  /** Returns the least and the greatest coordinate of a place's nodes along an axis. */
  public double[] range(int place, int axis) {
    double[] range = {centre(place, axis), centre(place, axis)};
    Mesh mesh = layout.mesh();
    for (int k = 0; !isPoint(place) && k < mesh.shape(rows[place]).nodeCount(); k++) {
      double value = mesh.coordinate(mesh.node(rows[place], k), axis);
      range[0] = Math.min(range[0], value);
      range[1] = Math.max(range[1], value);
    }
    return range;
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
