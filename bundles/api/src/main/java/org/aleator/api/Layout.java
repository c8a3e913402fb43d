package org.aleator.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The rows of a field's bulk arrays and of {@code elements.csv}. Row i is element i of {@link
 * #mesh()}, or node i with {@code support: nodes}.
 */
@ProviderType
public interface Layout {
  /** Returns the part of the mesh that lies in a region of the study, in the original order. */
  Mesh mesh();

  /** Tells whether rows are nodes rather than elements. */
  boolean atNodes();

  /** Returns the number of rows. */
  int rowCount();

  /** Returns a row's element id, or node id. */
  long id(int row);

  /** Returns the row with an id, or -1. */
  int row(long id);

  /** Returns the name of a row's region, as the study spells it. */
  String region(int row);

  /** Returns x, y or z (axis 0, 1 or 2) of a row's centroid. */
  double centroid(int row, int axis);

  /** Returns a row's length, area or volume; 0 for a point or node. */
  double size(int row);
}
