package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files and jobs beyond the limits are refused under a 512 MB heap, and a fault loses nothing. */
class LimitsIT {
  private static final String REGION =
      "regions: {all: {correlation: {model: exponential, theta: 0.2}, properties: {E:"
          + " {distribution: normal, mean: 0, std: 1}}}}\n";

  @TempDir Path folder;

  private void assertRefused(String cause, Object... arguments) throws Exception {
    ProcessBuilder command = Programs.aleatorCommand(folder, arguments);
    command.environment().merge("ALEATOR_JAVA_OPTIONS", " -Xmx512m", String::concat);
    Programs.Result result = Programs.run(command);
    assertEquals(2, result.code(), result.err());
    assertTrue(result.err().contains(cause) && !result.err().contains("\tat "), result.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aHeaderThatClaimsATrillionNodes() throws Exception {
    assertRefused(
        "a.msh:",
        "inspect",
        write(
            "a.msh",
            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n1000000000000\n1 0 0 0\n$EndNodes\n"));
    assertRefused("a.vtu:", "inspect", write("a.vtu", vtu("1000000000000", "ascii", "0 0 0")));
  }

  private static String vtu(String points, String format, String data) {
    return "<VTKFile compressor='vtkZLibDataCompressor'><UnstructuredGrid><Piece NumberOfPoints='"
        + points
        + "' NumberOfCells='1'><Points><DataArray type='UInt8' format='"
        + format
        + "'>"
        + data
        + "</DataArray></Points></Piece></UnstructuredGrid></VTKFile>";
  }

  @Test
  void includesThatCircleOrFanOut() throws Exception {
    write("b.inp", "*INCLUDE, INPUT=a.inp\n");
    assertRefused("includes itself", "inspect", write("a.inp", "*INCLUDE, INPUT=b.inp\n"));
    for (int level = 0; level <= 30; level++) {
      write(
          level + ".inp",
          level == 30 ? "** leaf\n" : ("*INCLUDE, INPUT=" + (level + 1) + ".inp\n").repeat(10));
    }
    assertRefused("more than 10000 files", "inspect", "0.inp");
  }

  @Test
  void aliasesAndBracketsWithoutEnd() throws Exception {
    String bomb =
        IntStream.range(1, 30)
            .mapToObj(k -> "a" + k + ": &a" + k + " [" + ("*a" + (k - 1) + " , ").repeat(9) + "]\n")
            .collect(Collectors.joining());
    assertRefused(
        "Use fewer aliases", "sample", write("s.yaml", "a0: &a0 x\n" + bomb), "--out", "out");
    assertRefused(
        "nested more than 64",
        "sample",
        write("s.yaml", "a: " + "[".repeat(100_000)),
        "--out",
        "out");
  }

  private static void writeZeros(OutputStream out, int megabytes) throws IOException {
    for (int k = 0; k < megabytes; k++) {
      out.write(new byte[1 << 20]);
    }
  }

  @Test
  void compressedBlocksThatExpandWithoutEnd() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      writeZeros(out, 200);
    }
    ByteBuffer block =
        ByteBuffer.allocate(16 + packed.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(1)
            .putInt(200 << 20)
            .putInt(0)
            .putInt(packed.size())
            .put(packed.toByteArray());
    assertRefused(
        "unpacked array is larger",
        "inspect",
        write("a.vtu", vtu("1", "binary", Base64.getEncoder().encodeToString(block.array()))));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.xlsx")))) {
      zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
      writeZeros(zip, 200);
    }
    assertRefused("unpacked workbook is larger", "inspect", "a.xlsx");
  }

  @Test
  void anExternalEntityIsNotRead() throws Exception {
    String entity =
        "<!DOCTYPE VTKFile [<!ENTITY e SYSTEM '" + write("own.txt", "0 0 0").toUri() + "'>]>";
    assertRefused("not valid XML", "inspect", write("a.vtu", entity + vtu("1", "ascii", "&e;")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid: {size: [1, 1], cells: [5000, 5000]}                     | 1          | of memory
          grid: {size: [1, 1], cells: [200, 200]};method: cholesky      | 1          | use 'method: auto'
          grid: {size: [1, 1], cells: [100, 100]}                       | 2000000000 | would take about 160 TB
          """)
  void aJobThatCannotFitIsRefusedWithItsEstimate(String keys, int count, String cause)
      throws Exception {
    assertRefused(
        cause,
        "sample",
        write("s.yaml", "version: 1\n" + keys.replace(';', '\n') + "\n" + REGION),
        "--out",
        "out",
        "--realizations",
        count);
  }

  @Test
  void soIsOneWhoseTextFilesCannot() throws Exception {
    write("s.yaml", "version: 1\ngrid: {size: [1, 1], cells: [100, 100]}\n" + REGION);
    assertRefused(
        "would take about",
        "sample",
        "s.yaml",
        "--out",
        "out",
        "--format",
        "csv",
        "--realizations",
        2_000_000_000);
  }

  @Test
  void aPropertyCannotNameAFileOutsideTheFolder() throws Exception {
    write("s.yaml", "version: 1\ngrid: {size: 1, cells: 2}\n" + REGION.replace("E:", "../x:"));
    assertRefused("cannot name a property", "sample", "s.yaml", "--out", "out");
  }

  private Map<String, String> results() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : Programs.names(folder.resolve("out"))) {
      if (!name.startsWith(".")) {
        files.put(
            name,
            Files.readString(folder.resolve("out").resolve(name), StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  /** A limit on a file's size fails a write as a full disk does. */
  @Test
  void aFullDiskOrAKillLeavesEarlierResultsAndOtherFiles() throws Exception {
    write("s.yaml", "version: 1\ngrid: {size: [1, 1], cells: [50, 50]}\n" + REGION);
    Programs.aleator(folder, "sample", "s.yaml", "--out", "out").succeeded();
    write("out/notes.txt", "mine");
    Map<String, String> before = results();
    ProcessBuilder command =
        Programs.aleatorCommand(
            folder, "sample", "s.yaml", "--out", "out", "--realizations", 20_000);

    Process killed = command.start();
    while (killed.isAlive() && !isWriting()) {
      Thread.sleep(5);
    }
    killed.destroyForcibly().waitFor();
    assertTrue(before.equals(results()));

    command.command().addAll(0, List.of("sh", "-c", "ulimit -f 40000 && exec \"$@\"", "limited"));
    Programs.Result full = Programs.run(command);
    assertEquals(1, full.code(), full.err());
    assertTrue(full.err().contains("Cannot write the results"), full.err());
    assertTrue(before.equals(results()));
  }

  private boolean isWriting() throws IOException {
    return Programs.names(folder.resolve("out")).stream()
        .anyMatch(name -> folder.resolve("out/" + name + "/E.npy").toFile().length() > 0);
  }
}
