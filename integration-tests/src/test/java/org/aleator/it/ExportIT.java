package org.aleator.it;

import static org.aleator.it.Programs.names;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.Execution;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.Test;

class ExportIT extends Hosted {
  private static RandomField constants(String grid) {
    return open("grid: " + grid, "regions: {all: {properties: {nu: 0.3}}}");
  }

  @Test
  void aFailedRunLeavesEarlierResultsAsTheyWere() throws IOException {
    export("out").count(2).write(constants("{size: 1, cells: 3}"));
    byte[] before = Files.readAllBytes(folder.resolve("out/nu.npy"));
    Execution failing =
        new Execution(
            1,
            (task, done, total) -> {
              throw new UncheckedIOException(new IOException("No space left"));
            });
    assertThrows(
        IOException.class,
        () -> export("out").count(50).execution(failing).write(constants("{size: 1, cells: 9}")));
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("out/nu.npy")));
    assertEquals(
        List.of("elements.csv", "nu.npy", "report.html", "summary.json"),
        names(folder.resolve("out")));
  }

  @Test
  void resultsOfAnEarlierRunAreKeptAndNamed() throws IOException {
    RandomField field = constants("{size: 1, cells: 3}");
    export("out").count(3).formats(List.of("csv")).write(field);
    List<String> warnings = export("out").count(2).formats(List.of("csv")).write(field);
    assertTrue(warnings.get(0).contains("realization-000002.csv"), warnings.toString());
  }

  @Test
  void theMeshIsNeverOverwritten() throws IOException {
    Path mesh = Files.writeString(folder.resolve("elements.csv"), "id,x\n1,0\n");
    RandomField field = open("mesh: " + mesh, "regions: {all: {properties: {nu: 0.3}}}");
    assertThrows(InputException.class, () -> export(".").write(field));
    assertEquals("id,x\n1,0\n", Files.readString(mesh));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path mesh = Files.writeString(folder.resolve("a.csv"), "id,x,region\n1,0,\"=1,<b>\"\n");
    export("out").write(open("mesh: " + mesh, "regions: {'=1,<b>': {properties: {nu: 0.3}}}"));
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("Region =1,&lt;b&gt;"));
    assertEquals(
        "1,\"'=1,<b>\",0.0,0.0,0.0,0.0",
        Files.readAllLines(folder.resolve("out/elements.csv")).get(1));
  }
}
