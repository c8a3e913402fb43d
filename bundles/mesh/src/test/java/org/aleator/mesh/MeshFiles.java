package org.aleator.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.junit.jupiter.api.io.TempDir;

/** Writes a mesh file into a fresh folder and reads it. */
abstract class MeshFiles {
  static final MeshService MESHES = new MeshService();

  @TempDir Path folder;

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Mesh read(String name, String text) {
    return MESHES.read(write(name, text));
  }

  void assertRefused(String name, String text, int line, String cause) {
    InputException error = assertThrows(InputException.class, () -> read(name, text));
    assertEquals(Origin.of(folder.resolve(name), line), error.origin(), error.getMessage());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  /** A damaged file is read, or refused with its name; no other exception gets out. */
  void assertDamageIsHandled(String name, String text) {
    Random random = new Random(1);
    String[] junk = {"", ",", "\n", "-1", "0", "99999999999", "x", "*", "\"", "=", "1e999"};
    int refused = 0;
    for (int k = 0; k < 1500; k++) {
      int from = random.nextInt(text.length());
      int to = k % 10 == 0 ? text.length() : Math.min(text.length(), from + random.nextInt(6));
      try {
        MESHES.inspect(
            read(
                name,
                text.substring(0, from) + junk[random.nextInt(junk.length)] + text.substring(to)));
      } catch (InputException e) {
        assertEquals(folder.resolve(name).toString(), e.origin().file(), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }

  static List<Long> ids(Mesh mesh) {
    return IntStream.range(0, mesh.elementCount()).mapToObj(mesh::elementId).toList();
  }

  static List<Long> ids(Mesh mesh, String set) {
    return Arrays.stream(mesh.set(set)).mapToObj(mesh::elementId).toList();
  }

  static double size(Mesh mesh) {
    return (Double) MESHES.inspect(mesh).get("size");
  }

  static double[] centroid(Mesh mesh, long id) {
    return IntStream.range(0, 3)
        .mapToDouble(new Moments(new Element(mesh, mesh.elementIndex(id)))::centroid)
        .toArray();
  }
}
