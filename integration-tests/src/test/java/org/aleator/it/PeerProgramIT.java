package org.aleator.it;

import static org.aleator.it.Programs.RESOURCES;
import static org.aleator.it.Programs.pythonWith;
import static org.aleator.it.Programs.require;
import static org.aleator.it.Programs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.RandomField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gmsh, meshio and VTK write what Aleator reads, and read what it writes. */
class PeerProgramIT extends Hosted {
  private static final String REGIONS =
      """
      regions:
        lower:
          correlation: &c {model: exponential, theta: 9}
          properties: {E: &E {distribution: lognormal, mean: 30e6, cov: 0.3}, φ: 1e-7}
        upper: {correlation: *c, properties: {E: *E}}
      """;

  private Path mixedMesh(String name, String options) throws Exception {
    require("gmsh", "-version");
    run(
            folder,
            Stream.concat(
                    Stream.of("gmsh", RESOURCES.resolve("mixed.geo"), "-3", "-o", name),
                    Arrays.stream(options.split(" ")))
                .toArray())
        .succeeded();
    return folder.resolve(name);
  }

  private static void assertIsTheMixedMesh(Path file, String shapes) {
    Map<String, Object> facts = inspect(file);
    assertEquals(3, (Double) facts.get("size"), 1e-9, file.toString());
    assertEquals(Set.of(shapes.split(" ")), ((Map<?, ?>) facts.get("shapes")).keySet());
    assertEquals(List.of(), facts.get("warnings"));
  }

  @ParameterizedTest
  @CsvSource({
    "-format msh22, hex8 wedge6 pyramid5 tet4",
    "-format msh22 -bin -order 2, hex27 wedge18 pyramid14 tet10",
    "-format msh41 -bin -save_all, hex8 wedge6 pyramid5 tet4",
    "-format msh41 -part 3, hex8 wedge6 pyramid5 tet4",
    "-format msh41 -order 2 -setnumber Mesh.SecondOrderIncomplete 1, hex20 wedge15 pyramid13 tet10"
  })
  void gmshMeshesSurviveReadingAndWriting(String options, String shapes) throws Exception {
    Path mesh = mixedMesh("in.msh", options);
    assertIsTheMixedMesh(mesh, shapes);
    export("out")
        .formats(List.of("msh", "vtu"))
        .write(open("mesh: " + mesh, "support: centroid", REGIONS));
    assertIsTheMixedMesh(folder.resolve("out/realization-000000.vtu"), shapes.replace("14", "13"));
    run(
            folder,
            "gmsh",
            "out/realization-000000.msh",
            "-save",
            "-format",
            "msh41",
            "-o",
            "again.msh")
        .succeeded();
    assertIsTheMixedMesh(folder.resolve("again.msh"), shapes);
    assertEquals(
        Set.of("lower", "upper"),
        ((Map<?, ?>) inspect(folder.resolve("again.msh")).get("regions")).keySet());
  }

  /** Gmsh leaves pyramids out of its decks, but not out of their sets. */
  @ParameterizedTest
  @ValueSource(strings = {"-order 1", "-order 2 -setnumber Mesh.SecondOrderIncomplete 1"})
  void readsGmshsDecks(String options) throws Exception {
    Map<String, Object> facts = inspect(mixedMesh("in.inp", options));
    assertEquals(
        2,
        (Double) ((Map<?, ?>) ((Map<?, ?>) facts.get("regions")).get("lower")).get("size"),
        1e-9);
    assertEquals(
        List.of("Set 'upper' lists elements that are not defined; they are ignored."),
        facts.get("warnings"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"average", "nodes"})
  void meshioReadsTheSameValuesFromEveryFormat(String support) throws Exception {
    String python = pythonWith("meshio");
    RandomField field =
        open(
            "mesh: " + mixedMesh("in.msh", "-order 1"),
            "support: " + support,
            REGIONS.replace("φ", "c&φ"));
    export("out").first(4).count(2).formats(List.of("npy", "csv", "vtu", "msh")).write(field);
    String compared = run(folder, python, RESOURCES.resolve("read_results.py"), "out").succeeded();
    assertEquals(2 * field.layout().rowCount(), Integer.parseInt(compared.strip()));
  }

  @ParameterizedTest
  @CsvSource({
    "-order 1, hex8 wedge6 pyramid5 tet4",
    "-order 2 -setnumber Mesh.SecondOrderIncomplete 1, hex20 wedge15 pyramid13 tet10"
  })
  void vtkFindsTheVolumeAndAllItsEncodingsAreRead(String options, String shapes) throws Exception {
    String python = pythonWith("vtkmodules.vtkIOXML");
    export("out")
        .formats(List.of("vtu"))
        .write(open("mesh: " + mixedMesh("in.msh", options), "support: centroid", REGIONS));
    String volume =
        run(
                folder,
                python,
                RESOURCES.resolve("rewrite_with_vtk.py"),
                "out/realization-000000.vtu",
                ".")
            .succeeded();
    assertEquals(3, Double.parseDouble(volume), 1e-9);
    for (int k = 0; k < 48; k++) {
      assertIsTheMixedMesh(folder.resolve(k + ".vtu"), shapes);
    }
  }
}
