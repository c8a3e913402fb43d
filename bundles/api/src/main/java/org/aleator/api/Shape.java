package org.aleator.api;

/** An element's geometry. Nodes are in VTK's order for the cell of that shape and node count. */
public enum Shape {
  POINT(0, 1, 1),
  LINE2(1, 2, 2),
  LINE3(1, 3, 2),
  TRIANGLE3(2, 3, 3),
  TRIANGLE6(2, 6, 3),
  QUAD4(2, 4, 4),
  QUAD8(2, 8, 4),
  QUAD9(2, 9, 4),
  TET4(3, 4, 4),
  TET10(3, 10, 4),
  PYRAMID5(3, 5, 5),
  PYRAMID13(3, 13, 5),
  /** {@link #PYRAMID13} and the centre of the base. */
  PYRAMID14(3, 14, 5),
  /** Either triangle may come first, turning either way. */
  WEDGE6(3, 6, 6),
  WEDGE15(3, 15, 6),
  WEDGE18(3, 18, 6),
  HEX8(3, 8, 8),
  HEX20(3, 20, 8),
  HEX27(3, 27, 8);

  private final int dimension;
  private final int nodeCount;
  private final int cornerCount;

  Shape(int dimension, int nodeCount, int cornerCount) {
    this.dimension = dimension;
    this.nodeCount = nodeCount;
    this.cornerCount = cornerCount;
  }

  /** Returns 0 for a point, 1 for a line, 2 for a surface and 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** Returns the number of corners, which are the first nodes. */
  public int cornerCount() {
    return cornerCount;
  }
}
