package org.aleator.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.table.Table;

/** Reads a table of {@code id,x[,y[,z]]} as points. A {@code region} column gives sets. */
final class PointsReader implements MeshReader {
  private static final List<String> COLUMNS = List.of("id", "x", "y", "z", "region");
  private static final List<String> REQUIRED = COLUMNS.subList(0, 2);

  @Override
  public List<String> extensions() {
    return Table.EXTENSIONS;
  }

  @Override
  public Mesh read(Path file) {
    Table table = Table.read(file, names -> names.containsAll(REQUIRED));
    Mesh.Builder mesh = Mesh.builder().file(file);
    List<String> header = header(table, mesh);
    int[] at = COLUMNS.stream().mapToInt(header::indexOf).toArray();
    if (Arrays.stream(at, 1, 4)
            .filter(k -> k >= 0)
            .mapToObj(k -> table.headings().get(k).unit())
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .count()
        > 1) {
      throw new InputException(
          table.origin(), "The coordinates have different units.", "Give all in one.");
    }
    mesh.statedAxes(at[3] >= 0 ? 3 : at[2] >= 0 ? 2 : 1);
    table.forEach(
        row -> {
          long id = row.id(at[0]);
          mesh.node(
              id,
              row.number(at[1]),
              at[2] < 0 ? 0 : row.number(at[2]),
              at[3] < 0 ? 0 : row.number(at[3]));
          mesh.element(id, Shape.POINT, id);
          if (at[4] >= 0 && !row.text(at[4]).isEmpty()) {
            mesh.set(row.text(at[4]), id);
          }
        });
    try {
      return mesh.build();
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    }
  }

  private static List<String> header(Table table, Mesh.Builder mesh) {
    int width = table.headings().size();
    List<String> header = table.hasHeader() || width > 4 ? table.keys() : COLUMNS.subList(0, width);
    if (!header.containsAll(REQUIRED)
        || COLUMNS.stream().anyMatch(name -> header.indexOf(name) != header.lastIndexOf(name))) {
      throw table.wrongHeader("a header with id and x, and optionally y and z, once each");
    }
    List<String> ignored =
        header.stream()
            .filter(name -> !COLUMNS.contains(name))
            .map(name -> name.isEmpty() ? "one without a name" : name)
            .toList();
    if (!table.hasHeader()) {
      mesh.warning(
          "The file has no header; its columns are taken as " + String.join(",", header) + ".");
    } else if (!ignored.isEmpty()) {
      mesh.warning(
          "These columns are not coordinates and are ignored: " + String.join(", ", ignored) + ".");
    }
    return header;
  }
}
