package org.aleator.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.text.CsvRows;
import org.aleator.mesh.text.Tokens;

/** Reads a table of {@code id,x[,y[,z]]} as points. A {@code region} column gives sets. */
final class PointsReader implements MeshReader {
  private static final List<String> COLUMNS = List.of("id", "x", "y", "z", "region");

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv");
  }

  @Override
  public Mesh read(Path file) {
    CsvRows rows = new CsvRows(file);
    Table table = new Table(Mesh.builder().file(file), rows);
    rows.forEach((cells, line) -> table.add(cells));
    try {
      return table.mesh.build();
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    }
  }

  /** The rows of one file. */
  private static final class Table {
    private final Mesh.Builder mesh;
    private final CsvRows rows;
    private List<String> header = List.of();

    Table(Mesh.Builder mesh, CsvRows rows) {
      this.mesh = mesh;
      this.rows = rows;
    }

    void add(List<String> cells) {
      if (header.isEmpty() && readHeader(cells)) {
        return;
      }
      long id = CsvRows.id(cells.get(header.indexOf("id")));
      mesh.node(id, coordinate(cells, "x"), coordinate(cells, "y"), coordinate(cells, "z"));
      mesh.element(id, Shape.POINT, id);
      if (header.contains("region") && !cells.get(header.indexOf("region")).isEmpty()) {
        mesh.set(cells.get(header.indexOf("region")), id);
      }
    }

    /** Finds the columns, and tells whether the row is a header rather than data. */
    private boolean readHeader(List<String> cells) {
      boolean named = !cells.get(0).matches("-?\\d+") || cells.size() > 4;
      header =
          named
              ? cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList()
              : COLUMNS.subList(0, cells.size());
      if (!header.containsAll(COLUMNS.subList(0, 2))
          || COLUMNS.stream().anyMatch(name -> header.indexOf(name) != header.lastIndexOf(name))) {
        throw Tokens.unexpected(
            "a header with id and x, and optionally y and z, once each", String.join(",", cells));
      }
      mesh.statedAxes(header.contains("z") ? 3 : header.contains("y") ? 2 : 1);
      List<String> ignored =
          header.stream().filter(name -> !name.isEmpty() && !COLUMNS.contains(name)).toList();
      if (!named) {
        mesh.warning(
            "The file has no header; its columns are taken as " + String.join(",", header) + ".");
      } else if (!ignored.isEmpty()) {
        mesh.warning(
            "These columns are not coordinates and are ignored: "
                + String.join(", ", ignored)
                + ".");
      }
      return named;
    }

    private double coordinate(List<String> cells, String axis) {
      return header.contains(axis) ? rows.number(cells.get(header.indexOf(axis))) : 0;
    }
  }
}
