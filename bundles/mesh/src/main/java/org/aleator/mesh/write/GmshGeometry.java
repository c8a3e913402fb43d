package org.aleator.mesh.write;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.mesh.geometry.NodeOrder;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.text.CellCodes;

/** A layout's mesh in Gmsh's format 4.1, in its own order, with a physical group per region. */
final class GmshGeometry {
  /** The elements of one region and dimension. Rows at nodes give one, outside any group. */
  private record Entity(int dimension, int tag, String name) {}

  private final Layout layout;
  private final Mesh mesh;
  private final Entity[] entityOf;
  private final List<Entity> entities;
  private final Map<Shape, int[]> orders = new EnumMap<>(Shape.class);
  private final StringBuilder text = new StringBuilder("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");

  GmshGeometry(Layout layout) {
    this.layout = layout;
    mesh = layout.mesh();
    Map<String, Integer> numbers = ResultWriters.regionNumbers(layout);
    entityOf = new Entity[mesh.elementCount()];
    for (int element = 0; element < entityOf.length; element++) {
      String region = layout.atNodes() ? "" : layout.region(element);
      entityOf[element] =
          new Entity(mesh.shape(element).dimension(), numbers.getOrDefault(region, 1), region);
    }
    entities =
        Arrays.stream(entityOf)
            .distinct()
            .sorted(Comparator.comparingInt(Entity::dimension))
            .toList();
    if (!layout.atNodes()) {
      names();
    }
    entities();
    nodes();
    elements();
  }

  String text() {
    return text.toString();
  }

  private void names() {
    line("$PhysicalNames\n" + entities.size());
    for (Entity entity : entities) {
      line(
          entity.dimension,
          entity.tag,
          '"' + entity.name.replace('"', '\'').replace('\n', ' ') + '"');
    }
    line("$EndPhysicalNames");
  }

  private void entities() {
    Space space = Space.of(mesh);
    String low = space.low(0) + " " + space.low(1) + " " + space.low(2);
    line("$Entities");
    line(
        IntStream.range(0, 4)
            .mapToObj(dimension -> entities.stream().filter(e -> e.dimension == dimension).count())
            .toArray());
    for (Entity entity : entities) {
      String groups = layout.atNodes() ? "0" : "1 " + entity.tag;
      if (entity.dimension == 0) {
        line(entity.tag, low, groups);
      } else {
        line(entity.tag, low, space.high(0), space.high(1), space.high(2), groups, 0);
      }
    }
    line("$EndEntities");
  }

  private void nodes() {
    Entity owner = entities.get(entities.size() - 1);
    header("$Nodes", 1, IntStream.range(0, mesh.nodeCount()).mapToLong(mesh::nodeId));
    line(owner.dimension, owner.tag, 0, mesh.nodeCount());
    for (int node = 0; node < mesh.nodeCount(); node++) {
      line(mesh.nodeId(node));
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      line(mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }
    line("$EndNodes");
  }

  /** Each run of like elements is a block, since some readers match values to elements by order. */
  private void elements() {
    int count = entityOf.length;
    int[] starts =
        IntStream.rangeClosed(0, count)
            .filter(
                e ->
                    e == 0
                        || e == count
                        || mesh.shape(e) != mesh.shape(e - 1)
                        || !entityOf[e].equals(entityOf[e - 1]))
            .toArray();
    header("$Elements", starts.length - 1, IntStream.range(0, count).mapToLong(mesh::elementId));
    for (int block = 0; block + 1 < starts.length; block++) {
      int first = starts[block];
      line(
          entityOf[first].dimension,
          entityOf[first].tag,
          CellCodes.gmsh(mesh.shape(first)),
          starts[block + 1] - first);
      IntStream.range(first, starts[block + 1]).forEach(this::element);
    }
    line("$EndElements");
  }

  private void element(int element) {
    int[] order = orders.computeIfAbsent(mesh.shape(element), NodeOrder::inGmsh);
    int[] nodes = ResultWriters.nodes(mesh, element, true);
    Object[] ids = new Object[1 + nodes.length];
    ids[0] = mesh.elementId(element);
    for (int k = 0; k < nodes.length; k++) {
      ids[1 + order[k]] = mesh.nodeId(nodes[k]);
    }
    line(ids);
  }

  private void header(String section, int blocks, LongStream ids) {
    LongSummaryStatistics range = ids.summaryStatistics();
    if (range.getMin() < 1 || range.getMax() > Integer.MAX_VALUE) {
      throw new InputException(
          "A Gmsh file cannot hold the id "
              + (range.getMin() < 1 ? range.getMin() : range.getMax())
              + ": its ids run from 1 to "
              + Integer.MAX_VALUE
              + ".",
          "Write vtu in place of msh, or renumber the mesh.");
    }
    line(section + "\n" + blocks, range.getCount(), range.getMin(), range.getMax());
  }

  private void line(Object... words) {
    for (int k = 0; k < words.length; k++) {
      text.append(words[k]).append(k + 1 < words.length ? ' ' : '\n');
    }
  }
}
