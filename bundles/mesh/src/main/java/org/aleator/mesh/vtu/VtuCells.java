package org.aleator.mesh.vtu;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.mesh.text.CellCodes;
import org.aleator.numerics.Figures;

/** Turns VTK cells into elements, and counts those whose geometry it has to simplify. */
final class VtuCells {
  private static final int PIXEL = 8;
  private static final int VOXEL = 11;
  private static final int FIRST_LAGRANGE = 68;
  private static final int FIRST_BEZIER = 75;
  private static final List<Shape> ARBITRARY_ORDER =
      List.of(
          Shape.LINE2,
          Shape.TRIANGLE3,
          Shape.QUAD4,
          Shape.TET4,
          Shape.HEX8,
          Shape.WEDGE6,
          Shape.PYRAMID5);

  /** Quadratic Lagrange cells whose nodes are in the order of the fixed quadratic cells. */
  private static final List<Shape> QUADRATIC =
      List.of(Shape.LINE3, Shape.TRIANGLE6, Shape.QUAD9, Shape.TET10);

  private int straightened;

  void add(Mesh.Builder mesh, long id, int type, long[] nodes) {
    Optional<Shape> fixed = CellCodes.ofVtk(type);
    if (fixed.isPresent()) {
      mesh.element(id, fixed.get(), nodes);
    } else if (type == PIXEL || type == VOXEL) {
      long[] around = nodes.clone();
      for (int k = 2; k + 1 < nodes.length; k += 4) {
        around[k] = nodes[k + 1];
        around[k + 1] = nodes[k];
      }
      mesh.element(id, type == PIXEL ? Shape.QUAD4 : Shape.HEX8, around);
    } else {
      Shape shape = simplified(id, type, nodes.length);
      straightened += nodes.length > shape.nodeCount() ? 1 : 0;
      mesh.element(id, shape, Arrays.copyOf(nodes, Math.min(nodes.length, shape.nodeCount())));
    }
  }

  private static Shape simplified(long id, int type, int count) {
    if (type >= FIRST_LAGRANGE && type < FIRST_BEZIER + ARBITRARY_ORDER.size()) {
      int kind = type - FIRST_LAGRANGE;
      boolean quadratic = kind < QUADRATIC.size() && QUADRATIC.get(kind).nodeCount() == count;
      return quadratic ? QUADRATIC.get(kind) : ARBITRARY_ORDER.get(kind % ARBITRARY_ORDER.size());
    }
    // Lists of vertices, lines, strips and polygons that hold one simple cell.
    if ((type == 2 && count == 1) || (type == 4 && count == 2)) {
      return count == 1 ? Shape.POINT : Shape.LINE2;
    }
    if ((type == 6 && count == 3) || (type == 7 && (count == 3 || count == 4))) {
      return count == 3 ? Shape.TRIANGLE3 : Shape.QUAD4;
    }
    throw new InputException(
        "Cell "
            + id
            + " has VTK type "
            + type
            + " with "
            + count
            + " points, which is not a line, triangle, quadrilateral, tetrahedron, pyramid, wedge"
            + " or hexahedron of a kind that is read.",
        "Split such cells, as ParaView's Tetrahedralize filter does.");
  }

  void warn(Mesh.Builder mesh) {
    if (straightened > 0) {
      mesh.warning(
          "Read "
              + Figures.count(straightened, "higher-order cell")
              + " by the corners alone, so curved edges are taken as straight.");
    }
  }
}
