package org.aleator.mesh.vtu;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.text.Tokens;

/**
 * Reads VTU files. Ids come from the global-id arrays, or else count from 1. An integer cell array
 * with few values gives one set per value, named {@code array=value}.
 */
public final class VtuReader implements MeshReader {
  private static final int MOST_SETS_PER_ARRAY = 100;

  /** Creates the reader. */
  public VtuReader() {}

  @Override
  public List<String> extensions() {
    return List.of("vtu");
  }

  @Override
  public Mesh read(Path file) {
    VtuDocument document = new VtuDocument(file);
    List<VtuDocument.Tag> pieces =
        document.root.all("UnstructuredGrid").stream()
            .flatMap(grid -> grid.all("Piece").stream())
            .toList();
    if (pieces.isEmpty()) {
      throw new InputException(
          document.root.origin(),
          "The file holds no unstructured grid.",
          "Save it as a VTK XML unstructured grid.");
    }
    Pieces reader = new Pieces(new VtuArrays(document), Mesh.builder().file(file));
    Origin origin = document.root.origin();
    try {
      for (VtuDocument.Tag piece : pieces) {
        origin = piece.origin();
        reader.add(piece);
      }
      return reader.build();
    } catch (InputException e) {
      throw e.at(origin);
    }
  }

  /** Joins the pieces of one file. */
  private static final class Pieces {
    private final VtuArrays arrays;
    private final Mesh.Builder mesh;
    private final VtuCells cells = new VtuCells();
    private final Set<Long> nodeIds = new HashSet<>();
    private long cellCount;

    Pieces(VtuArrays arrays, Mesh.Builder mesh) {
      this.arrays = arrays;
      this.mesh = mesh;
    }

    void add(VtuDocument.Tag piece) {
      long count = Tokens.integer(piece.attribute("NumberOfCells"));
      long points = Tokens.integer(piece.attribute("NumberOfPoints"));
      if (points == 0) {
        return;
      }
      double[] xyz = arrays.values(array(piece, "Points", ""), 3 * points);
      long[] nodes = ids(piece, "PointData", "node-id", xyz.length / 3, nodeIds.size());
      // Pieces repeat the nodes that they share.
      Set<Long> earlier = Set.copyOf(nodeIds);
      for (int i = 0; i < nodes.length; i++) {
        if (!earlier.contains(nodes[i])) {
          mesh.node(nodes[i], xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
          nodeIds.add(nodes[i]);
        }
      }
      if (count != 0) {
        addCells(piece, nodes, count);
      }
    }

    private void addCells(VtuDocument.Tag piece, long[] nodes, long count) {
      double[] types = arrays.values(array(piece, "Cells", "types"), count);
      double[] offsets = arrays.values(array(piece, "Cells", "offsets"), types.length);
      double[] connectivity = arrays.values(array(piece, "Cells", "connectivity"), -1);
      long[] ids = ids(piece, "CellData", "element-id", types.length, cellCount);
      for (int cell = 0; cell < ids.length; cell++) {
        int start = cell == 0 ? 0 : (int) offsets[cell - 1];
        int end = (int) offsets[cell];
        if (end < start
            || end > connectivity.length
            || Arrays.stream(connectivity, start, end)
                .anyMatch(k -> !(k >= 0 && k < nodes.length))) {
          throw new InputException(
              "Cell " + ids[cell] + " refers to points that the file does not have.",
              "Export the file again.");
        }
        long[] own =
            Arrays.stream(connectivity, start, end).mapToLong(k -> nodes[(int) k]).toArray();
        cells.add(mesh, ids[cell], (int) types[cell], own);
      }
      cellCount += ids.length;
      for (VtuDocument.Tag array : piece.arrays("CellData")) {
        String name = array.attribute("Name");
        if (array.attribute("type").contains("Int")
            && array.attribute("NumberOfComponents").matches("1?")
            && !name.equals(idArrayName(piece, "CellData", "element-id"))) {
          addSets(name, arrays.values(array, ids.length), ids);
        }
      }
    }

    private void addSets(String name, double[] values, long[] ids) {
      if (Arrays.stream(values).distinct().limit(MOST_SETS_PER_ARRAY + 1).count()
          <= MOST_SETS_PER_ARRAY) {
        for (int cell = 0; cell < ids.length; cell++) {
          mesh.set(name + "=" + (long) values[cell], ids[cell]);
        }
      }
    }

    private static String idArrayName(VtuDocument.Tag piece, String section, String fallback) {
      return piece.all(section).stream()
          .map(tag -> tag.attribute("GlobalIds"))
          .filter(name -> !name.isEmpty())
          .findFirst()
          .orElse(fallback);
    }

    private long[] ids(
        VtuDocument.Tag piece, String section, String fallback, int count, long before) {
      String name = idArrayName(piece, section, fallback);
      return piece.arrays(section).stream()
          .filter(array -> array.attribute("Name").equals(name))
          .findFirst()
          .map(array -> Arrays.stream(arrays.values(array, count)).mapToLong(id -> (long) id))
          .orElseGet(() -> LongStream.rangeClosed(before + 1, before + count))
          .toArray();
    }

    private static VtuDocument.Tag array(VtuDocument.Tag piece, String section, String name) {
      return piece.arrays(section).stream()
          .filter(array -> name.isEmpty() || array.attribute("Name").equals(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "The piece lacks the " + (section + " " + name).strip() + " array.",
                      "Export the file again."));
    }

    Mesh build() {
      cells.warn(mesh);
      return mesh.build();
    }
  }
}
