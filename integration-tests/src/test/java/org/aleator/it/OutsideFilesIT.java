package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files that other people wrote, from {@code ../shared/outside}. */
class OutsideFilesIT extends Hosted {
  private static final Path OUTSIDE = Programs.ROOT.resolveSibling("shared/outside");
  private static final String REGIONS =
      "regions: {all: {correlation: {model: exponential, theta: 5}, properties: {E: {distribution:"
          + " lognormal, mean: 1, cov: 0.2}}}}";

  /** Files that are wrong in themselves, with the cause. */
  private static final Map<String, String> FAULTY =
      Map.of(
          "hypermesh_model.inp", "2 nodes but no elements",
          "mesh.inp", "mesh.inp:16: Element 7 uses node 2",
          "cantilever_beam.inp", "Element 3 has no volume",
          "contact_hertz.inp", "Element 1 has no area",
          "plate_with_hole.inp", "Element 8 is tangled",
          "thermal_conduction.inp", "Element 1 has no volume");

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(OUTSIDE), "The public test files are not in " + OUTSIDE);
  }

  @ParameterizedTest
  @CsvSource({"gmsh, 17", "abaqus, 17", "vtu, 6"})
  void everyFileIsSampledOrRefusedForItsFault(String kind, int count) throws IOException {
    List<String> names =
        Programs.names(OUTSIDE.resolve(kind)).stream().filter(name -> name.contains(".")).toList();
    assertEquals(count, names.size());
    for (String name : names) {
      String mesh = "mesh: " + OUTSIDE.resolve(kind).resolve(name);
      // Five of the VTU files hold one mesh, whose dense factor says nothing about reading them.
      String method =
          kind.equals("vtu") ? "method: {name: vecchia, neighbours: 16}" : "method: auto";
      if (FAULTY.containsKey(name)) {
        String message = assertThrows(InputException.class, () -> open(mesh, REGIONS)).getMessage();
        assertTrue(message.contains(FAULTY.get(name)), message);
      } else {
        assertTrue(
            Arrays.stream(open(mesh, REGIONS, method).realization(0).values("E"))
                .allMatch(value -> value > 0.3 && value < 3),
            name);
      }
    }
  }

  /** The counts are meshio's; the sizes are those of the unit square, cube, disk and ball. */
  @ParameterizedTest
  @CsvSource({
    "box.msh, 358, 1105, 1", "square.msh, 109, 184, 1", "interface.msh, 102, 170, 1",
        "internal.msh, 158, 274, 1",
    "quadratic_tri.msh, 262, 119, 0.7854", "quadratic_quad.msh, 995, 237, 0.7854",
        "quadratic_sphere_tet.msh, 1310, 722, 0.5236", "quadraticsphere.msh, 1204, 640, 0.5236"
  })
  void countsAndSizesAreRight(String name, int nodes, int elements, double size) {
    Map<String, Object> facts = inspect(OUTSIDE.resolve("gmsh").resolve(name));
    assertEquals(List.of(nodes, elements), List.of(facts.get("nodes"), facts.get("elements")));
    assertEquals(size, (Double) facts.get("size"), 1e-4);
  }
}
