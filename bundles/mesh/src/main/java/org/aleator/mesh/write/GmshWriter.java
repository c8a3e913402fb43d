package org.aleator.mesh.write;

import java.io.Writer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;

/**
 * Writes one Gmsh 4.1 text file per realization, with a view per property. In format 2.2, meshio
 * fails on element data of a mixed mesh.
 */
final class GmshWriter implements ResultWriter {
  @Override
  public String name() {
    return "msh";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) {
    Layout layout = field.layout();
    String geometry = new GmshGeometry(layout).text();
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
}
