package org.aleator.mesh.write;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.text.CellCodes;

/** Writes one VTU file per realization, with base64 arrays, so that every bit is kept. */
final class VtuWriter implements ResultWriter {
  @Override
  public String name() {
    return "vtu";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) {
    Layout layout = field.layout();
    Mesh mesh = layout.mesh();
    String nodeData =
        section(
            "PointData", "node-id", IntStream.range(0, mesh.nodeCount()).mapToLong(mesh::nodeId));
    String cellData =
        section(
            "CellData",
            "element-id",
            IntStream.range(0, mesh.elementCount()).mapToLong(mesh::elementId));
    Map<String, Integer> regions = ResultWriters.regionNumbers(layout);
    String head =
        geometry(mesh)
            + (layout.atNodes()
                ? cellData + "</CellData>\n" + nodeData
                : nodeData + "</PointData>\n" + cellData)
            + integers(
                "region",
                IntStream.range(0, layout.rowCount())
                    .mapToLong(row -> regions.getOrDefault(layout.region(row), 0)));
    String tail =
        (layout.atNodes() ? "</PointData>" : "</CellData>")
            + "\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
    return realization -> {
      try (Writer out = Files.newBufferedWriter(ResultWriters.fileOf(folder, realization, "vtu"))) {
        out.write(head);
        for (String property : field.properties()) {
          String name = property.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
          out.write(numbers("Name=\"" + name + "\"", realization.view(property)));
        }
        out.write(tail);
      }
    };
  }

  private static String section(String tag, String idName, LongStream ids) {
    return "<" + tag + ">\n" + integers(idName, ids);
  }

  private static String geometry(Mesh mesh) {
    double[] xyz = new double[3 * mesh.nodeCount()];
    Arrays.setAll(xyz, k -> mesh.coordinate(k / 3, k % 3));
    LongStream.Builder connectivity = LongStream.builder();
    LongStream.Builder offsets = LongStream.builder();
    ByteBuffer types = buffer(mesh.elementCount());
    long end = 0;
    for (int element = 0; element < mesh.elementCount(); element++) {
      Shape shape = mesh.shape(element) == Shape.PYRAMID14 ? Shape.PYRAMID13 : mesh.shape(element);
      Arrays.stream(ResultWriters.nodes(mesh, element, false), 0, shape.nodeCount())
          .forEach(connectivity::add);
      end += shape.nodeCount();
      offsets.add(end);
      types.put((byte) CellCodes.vtk(shape));
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
        + " header_type=\"UInt64\">\n"
        + "<UnstructuredGrid>\n"
        + ("<Piece NumberOfPoints=\""
            + mesh.nodeCount()
            + "\" NumberOfCells=\""
            + mesh.elementCount()
            + "\">\n")
        + ("<Points>\n"
            + numbers("NumberOfComponents=\"3\"", DoubleBuffer.wrap(xyz))
            + "</Points>\n")
        + "<Cells>\n"
        + integers("connectivity", connectivity.build())
        + integers("offsets", offsets.build())
        + array("UInt8", "Name=\"types\"", types)
        + "</Cells>\n";
  }

  private static String integers(String name, LongStream stream) {
    long[] values = stream.toArray();
    ByteBuffer bytes = buffer(Long.BYTES * values.length);
    bytes.asLongBuffer().put(values);
    return array("Int64", "Name=\"" + name + "\"", bytes);
  }

  private static String numbers(String attributes, DoubleBuffer values) {
    ByteBuffer bytes = buffer(Double.BYTES * values.remaining());
    bytes.asDoubleBuffer().put(values);
    return array("Float64", attributes, bytes);
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(Long.BYTES + length).order(ByteOrder.LITTLE_ENDIAN).putLong(length);
  }

  private static String array(String type, String attributes, ByteBuffer bytes) {
    return "<DataArray type=\""
        + type
        + "\" "
        + attributes
        + " format=\"binary\">\n"
        + StandardCharsets.ISO_8859_1.decode(Base64.getEncoder().encode(bytes.rewind()))
        + "\n</DataArray>\n";
  }
}
