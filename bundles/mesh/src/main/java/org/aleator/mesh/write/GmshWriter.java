package org.aleator.mesh.write;

import java.io.Writer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.geometry.NodeOrder;
import org.aleator.mesh.text.CellCodes;

/** Writes one Gmsh 2.2 text file per realization, with a view per property. */
final class GmshWriter implements ResultWriter {
  @Override
  public String name() {
    return "msh";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) {
    Layout layout = field.layout();
    String geometry = geometry(layout);
    String section = layout.atNodes() ? "NodeData\n" : "ElementData\n";
    return realization -> {
      try (Writer out = Files.newBufferedWriter(ResultWriters.fileOf(folder, realization, "msh"))) {
        out.write(geometry);
        for (String property : field.properties()) {
          out.write(
              "$"
                  + section
                  + "1\n\""
                  + property
                  + "\"\n1\n0\n3\n0\n1\n"
                  + layout.rowCount()
                  + "\n");
          DoubleBuffer values = realization.view(property);
          for (int row = 0; row < layout.rowCount(); row++) {
            out.write(layout.id(row) + " " + values.get(row) + "\n");
          }
          out.write("$End" + section);
        }
      }
    };
  }

  private static String geometry(Layout layout) {
    Mesh mesh = layout.mesh();
    Map<String, Integer> regions = ResultWriters.regionNumbers(layout);
    Set<String> names = new LinkedHashSet<>();
    Map<Shape, int[]> orders = new EnumMap<>(Shape.class);
    StringBuilder elements = new StringBuilder();
    for (int element = 0; element < mesh.elementCount(); element++) {
      Shape shape = mesh.shape(element);
      int group = layout.atNodes() ? 0 : regions.getOrDefault(layout.region(element), 0);
      if (group > 0) {
        String name = layout.region(element).replace('"', '\'').replace('\n', ' ');
        names.add(shape.dimension() + " " + group + " \"" + name + "\"\n");
      }
      elements.append(checked(mesh.elementId(element))).append(' ').append(CellCodes.gmsh(shape));
      elements.append(" 2 ").append(group).append(' ').append(Math.max(1, group));
      int[] order = orders.computeIfAbsent(shape, NodeOrder::inGmsh);
      int[] nodes = ResultWriters.nodes(mesh, element, true);
      long[] ids = new long[nodes.length];
      for (int k = 0; k < nodes.length; k++) {
        ids[order[k]] = mesh.nodeId(nodes[k]);
      }
      Arrays.stream(ids).forEach(id -> elements.append(' ').append(id));
      elements.append('\n');
    }
    StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
    text.append(
        "$PhysicalNames\n" + names.size() + "\n" + String.join("", names) + "$EndPhysicalNames\n");
    text.append("$Nodes\n").append(mesh.nodeCount()).append('\n');
    for (int node = 0; node < mesh.nodeCount(); node++) {
      text.append(checked(mesh.nodeId(node)));
      for (int axis = 0; axis < 3; axis++) {
        text.append(' ').append(mesh.coordinate(node, axis));
      }
      text.append('\n');
    }
    text.append("$EndNodes\n$Elements\n").append(mesh.elementCount()).append('\n');
    return text.append(elements).append("$EndElements\n").toString();
  }

  private static long checked(long id) {
    if (id < 1 || id > Integer.MAX_VALUE) {
      throw new InputException(
          "A Gmsh file cannot hold the id "
              + id
              + ": its ids run from 1 to "
              + Integer.MAX_VALUE
              + ".",
          "Write vtu in place of msh, or renumber the mesh.");
    }
    return id;
  }
}
