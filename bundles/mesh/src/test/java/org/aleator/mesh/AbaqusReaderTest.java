package org.aleator.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbaqusReaderTest extends MeshFiles {
  private static final String FLAT =
      """
      *Heading
      *node
      1, 0., 0.
      2, 2.D0, 0.
      3, 2., 1.
      4, , 1.
      ** a comment
      *Element, type=cpe3,
        elset=Lower
      10, 1, 2,
        3
      *ELEMENT, TYPE=CPS3
      30, 1, 3, 4
      *ELEMENT, TYPE=SPRINGA
      40, 1, 4
      *Elset, elset=even, generate
      10, 40, 20
      *ELSET, ELSET="upper part"
      30,
      *elset, elset=both
      LOWER, "upper part"
      """;

  private static final String ASSEMBLED =
      """
      *Part, name=Block
      *Node
      1, 0, 0
      2, 2, 0
      3, 2, 1
      4, 0, 1
      *Element, type=CPE4R
      7, 1, 2, 3, 4
      *Elset, elset=clay
      7
      *End Part
      *Assembly, name=A
      *Instance, name=First, part=Block
      *End Instance
      *Instance, name=Second, part=block
      10, 0, 0
      10, 0, 0, 10, 0, 1, 90
      *End Instance
      *Elset, elset=turned, instance=Second
      7
      *Elset, elset=whole
      First.clay, Second.7
      *End Assembly
      """;

  @Test
  void readsSetsContinuationsAndAnyCase() {
    Mesh mesh = read("a.inp", FLAT);
    assertEquals(List.of(10L, 30L), ids(mesh));
    assertEquals(List.of(10L), ids(mesh, "Lower"));
    assertEquals(List.of(10L, 30L), ids(mesh, "even"));
    assertEquals(List.of(10L, 30L), ids(mesh, "both"));
    assertEquals(2, size(mesh), 1e-14);
    assertTrue(mesh.warnings().get(0).contains("1 SPRINGA element"));
  }

  @Test
  void instancesAreTranslatedThenTurned() {
    Mesh mesh = read("a.inp", ASSEMBLED);
    assertArrayEquals(new double[] {1, 0.5, 0}, centroid(mesh, 7), 1e-14);
    assertArrayEquals(new double[] {9.5, 1, 0}, centroid(mesh, 17), 1e-14);
    assertEquals(List.of(17L), ids(mesh, "turned"));
    assertEquals(List.of(17L), ids(mesh, "Second.clay"));
    assertEquals(List.of(7L, 17L), ids(mesh, "whole"));
    assertTrue(mesh.warnings().get(0).contains("10 is added to those of 'Second'"));
  }

  @Test
  void followsNestedIncludesAndPlacesErrorsInThem() {
    write("parts/nodes.inp", "1, 0\n*INCLUDE, INPUT=more.inp\n");
    Path more = write("parts/more.inp", "2, 1\n3, 3\n");
    String deck = "*NODE\n*include, input=parts\\nodes.inp\n*ELEMENT, TYPE=B32\n5, 1, 2, 3\n";
    assertEquals(3, size(read("a.inp", deck)), 1e-14);
    write("parts/more.inp", "2, 1\n3, x\n");
    assertEquals(
        Origin.of(more, 2), assertThrows(InputException.class, () -> read("a.inp", deck)).origin());
  }

  @Test
  void placesNodesInOtherCoordinateSystems() {
    Mesh mesh =
        read(
            "a.inp",
            "*NODE, SYSTEM=C\n"
                + "1, 2, 90, 1\n"
                + "*SYSTEM\n"
                + "5, 0, 0, 5, 1, 0\n"
                + "*NODE\n"
                + "2, 4, 1, 0\n"
                + "*ELEMENT, TYPE=T3D2\n"
                + "1, 1, 2\n");
    assertArrayEquals(new double[] {2, 3, 0.5}, centroid(mesh, 1), 1e-14);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *Heading    | *INCLUDE, INPUT=a.inp | 1  | includes itself
          *Heading    | *INCLUDE, INPUT=b.inp | 1  | does not exist
          *Heading    | *NGEN                 | 1  | generates mesh
          TYPE=CPS3   | TYPE=U1               | 12 | U1 is not known
          30, 1, 3, 4 | 30, 1, 3              | 13 | lists 2 nodes
          30, 1, 3, 4 | 30, 1, 3, 9           | 13 | uses node 9
          30, 1, 3, 4 | 10, 1, 3, 4           | 13 | defined twice
          LOWER       | middle                | 21 | not an element set
          """)
  void namesWhatIsWrong(String right, String wrong, int line, String cause) {
    assertRefused("a.inp", FLAT.replace(right, wrong), line, cause);
  }

  @Test
  void handlesDamage() {
    assertDamageIsHandled("a.inp", FLAT);
    assertDamageIsHandled("a.inp", ASSEMBLED);
  }
}
