package org.aleator.mesh.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Shape;

/**
 * The order of an element's nodes in a format. Each node is named by the corners it lies between,
 * so "01" is the middle of the edge from corner 0 to corner 1.
 */
public final class NodeOrder {
  private static final String HEX_EDGES = "01 12 23 03 45 56 67 47 04 15 26 37";
  private static final String GMSH_HEX_EDGES = "01 03 04 12 15 23 26 37 45 47 56 67";
  private static final String WEDGE_EDGES = "01 12 02 34 45 35 03 14 25";
  private static final String GMSH_WEDGE_EDGES = "01 02 03 12 14 25 34 35 45";
  private static final String PYRAMID_EDGES = "01 12 23 03 04 14 24 34";
  private static final String GMSH_PYRAMID_EDGES = "01 03 04 12 14 23 24 34";

  private NodeOrder() {}

  /** Returns, for each of a shape's nodes, its position in a Gmsh element. */
  public static int[] inGmsh(Shape shape) {
    return positions(
        shape,
        switch (shape) {
          case TET10 -> "01 12 02 03 23 13";
          case PYRAMID13 -> GMSH_PYRAMID_EDGES;
          case PYRAMID14 -> GMSH_PYRAMID_EDGES + " 0123";
          case WEDGE15 -> GMSH_WEDGE_EDGES;
          case WEDGE18 -> GMSH_WEDGE_EDGES + " 0134 0235 1245";
          case HEX20 -> GMSH_HEX_EDGES;
          case HEX27 -> GMSH_HEX_EDGES + " 0123 0145 0347 1256 2367 4567 01234567";
          default -> beyondCorners(shape);
        });
  }

  /** Returns, for each of a shape's nodes, its position in an Abaqus element. */
  public static int[] inAbaqus(Shape shape) {
    return switch (shape) {
      case LINE3 -> new int[] {0, 2, 1};
      case HEX27 -> positions(shape, HEX_EDGES + " 01234567 0123 4567 0145 1256 2367 0347");
      default -> positions(shape, beyondCorners(shape));
    };
  }

  /** Returns the order of a wedge's nodes that turns its triangles the other way. */
  public static int[] mirroredWedge(Shape wedge) {
    List<String> names = names(wedge);
    return names.stream()
        .map(
            name ->
                name.chars()
                    .mapToObj(corner -> "021354".substring(corner - '0', corner - '0' + 1))
                    .sorted()
                    .collect(Collectors.joining()))
        .mapToInt(names::indexOf)
        .toArray();
  }

  /** Returns the names of a shape's nodes in Aleator's own order. */
  static List<String> names(Shape shape) {
    return names(shape, beyondCorners(shape));
  }

  private static String beyondCorners(Shape shape) {
    return switch (shape) {
      case LINE3 -> "01";
      case TRIANGLE6 -> "01 12 02";
      case QUAD8 -> "01 12 23 03";
      case QUAD9 -> "01 12 23 03 0123";
      case TET10 -> "01 12 02 03 13 23";
      case PYRAMID13 -> PYRAMID_EDGES;
      case PYRAMID14 -> PYRAMID_EDGES + " 0123";
      case WEDGE15 -> WEDGE_EDGES;
      case WEDGE18 -> WEDGE_EDGES + " 0134 1245 0235";
      case HEX20 -> HEX_EDGES;
      case HEX27 -> HEX_EDGES + " 0347 1256 0145 2367 0123 4567 01234567";
      default -> "";
    };
  }

  private static List<String> names(Shape shape, String beyondCorners) {
    return Stream.concat(
            IntStream.range(0, shape.cornerCount()).mapToObj(Integer::toString),
            Arrays.stream(beyondCorners.split(" ")).filter(name -> !name.isEmpty()))
        .toList();
  }

  private static int[] positions(Shape shape, String beyondCorners) {
    return names(shape).stream().mapToInt(names(shape, beyondCorners)::indexOf).toArray();
  }
}
