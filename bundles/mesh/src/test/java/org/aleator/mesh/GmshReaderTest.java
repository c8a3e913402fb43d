package org.aleator.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleator.api.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshReaderTest extends MeshFiles {
  private static final String VERSION_2 =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $PhysicalNames
      3
      1 1 "base"
      1 2 "anchor"
      2 1 "soft clay"
      $EndPhysicalNames
      $Nodes
      5
      10 0 0 0
      20 2 0 0
      30 2 1 0
      45 0 1 0
      50 5 1 0
      $EndNodes
      $Elements
      5
      1 15 2 0 1 10
      2 1 2 1 1 10 20
      3 1 2 2 2 30 50
      90 2 2 1 1 10 20 30
      7 2 2 4 2 10 30 45
      $EndElements
      """;

  private static final String VERSION_4 =
      """
      $MeshFormat
      4.1 0 8
      $EndMeshFormat
      $Entities
      0 0 1 0
      3 0 0 0 2 1 0 2 5 -6 0
      $EndEntities
      $Nodes
      1 4 1 9
      2 3 1 4
      1
      2
      9
      4
      0 0 0 0 0
      2 0 0 1 0
      2 1 0 1 1
      0 1 0 0 1
      $EndNodes
      $Elements
      1 1 12 12
      2 3 3 1
      12 1 2 9 4
      $EndElements
      """;

  @Test
  void dropsFacetsButKeepsFreeBarsAndIds() {
    Mesh mesh = read("a.msh", VERSION_2);
    assertEquals(List.of(3L, 90L, 7L), ids(mesh));
    assertEquals(List.of(90L), ids(mesh, "soft clay"));
    assertEquals(List.of(7L), ids(mesh, "4"));
    assertEquals(List.of(3L), ids(mesh, "anchor"));
    assertEquals(List.of(), ids(mesh, "base"));
    assertEquals(2, size(mesh), 1e-14);
  }

  @Test
  void anElementRepeatedForASecondGroupCountsOnce() {
    Mesh mesh = read("a.msh", VERSION_2.replace("7 2 2 4 2 10 30 45", "7 2 2 4 1 10 20 30"));
    assertEquals(List.of(90L), ids(mesh, "4"));
    assertEquals(1, size(mesh), 1e-14);
  }

  @Test
  void readsParametricNodesAndSignedGroups() {
    Mesh mesh = read("a.MSH", VERSION_4.replace("\n", "\r\n"));
    assertEquals(List.of("5", "6"), mesh.setNames());
    assertArrayEquals(new double[] {1, 0.5, 0}, centroid(mesh, 12), 1e-14);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.2 0 8  | 4 0 8    | 2  | format 4 is not read
          30 2 1 0 | 30 2 nan 0 | 14 | found 'nan'
          30 2 1 0 | 20 2 1 0 | 14 | Node 20 is defined twice
          10 30 45 | 10 30 46 | 24 | uses node 46
          7 2 2    | 7 21 2   | 24 | type 21
          """)
  void namesWhatIsWrong(String right, String wrong, int line, String cause) {
    assertRefused("a.msh", VERSION_2.replace(right, wrong), line, cause);
  }

  @Test
  void handlesDamage() {
    assertDamageIsHandled("a.msh", VERSION_2);
    assertDamageIsHandled("a.msh", VERSION_4);
  }
}
