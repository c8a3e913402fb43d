package org.aleator.mesh.text;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Shape;

/** The numbers that Gmsh and VTK give to element shapes, for readers and writers alike. */
public final class CellCodes {
  /** In the order of {@link Shape}'s constants. */
  private static final List<Integer> GMSH =
      List.of(15, 1, 8, 2, 9, 3, 16, 10, 4, 11, 7, 19, 14, 6, 18, 13, 5, 17, 12);

  /** VTK has no 14-node pyramid; its first 13 nodes are written. */
  private static final List<Integer> VTK =
      List.of(1, 3, 21, 5, 22, 9, 23, 28, 10, 24, 14, 27, 27, 13, 26, 32, 12, 25, 29);

  private static final List<Shape> SHAPES = List.of(Shape.values());

  private CellCodes() {}

  /** Returns a shape's Gmsh element type. */
  public static int gmsh(Shape shape) {
    return GMSH.get(SHAPES.indexOf(shape));
  }

  /** Returns a shape's VTK cell type. */
  public static int vtk(Shape shape) {
    return VTK.get(SHAPES.indexOf(shape));
  }

  /** Returns the shape of a Gmsh element type. */
  public static Optional<Shape> ofGmsh(int type) {
    return shape(GMSH.indexOf(type));
  }

  /** Returns the shape of a VTK cell type. */
  public static Optional<Shape> ofVtk(int type) {
    return shape(VTK.indexOf(type));
  }

  private static Optional<Shape> shape(int index) {
    return index < 0 ? Optional.empty() : Optional.of(SHAPES.get(index));
  }
}
