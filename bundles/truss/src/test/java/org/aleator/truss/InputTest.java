package org.aleator.truss;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.truss.Identification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String TEST =
      """
      version: 1
      nodes: {1: [0, 0], 2: [4, 0], 3: [4, 3]}
      bars:
        1: {nodes: [1, 2], ea: 50e6}
        2: {nodes: [2, 3], ea: 50e6}
        3: {nodes: [1, 3], ea: 50e6}
      supports: {1: [x, y], 2: [y]}
      load-cases:
        A: [{node: 3, force: [4e3, 0]}]
        B: [{node: 2, force: [5e3, 0]}]
      strains: {file: strains.csv, unit: microstrain}
      noise: {strain: 0.5, load: 0.005}
      """;

  /** By the method of joints, with bar 3 at 25e6. */
  private static final String STRAINS = "bar,A,B\n1,0,100\n2,-60,0\n3,200,0\n";

  @TempDir Path folder;

  private Identification identify(String test, String strains) throws IOException {
    Files.writeString(folder.resolve("strains.csv"), strains);
    return Specimen.SERVICE.identify(Files.writeString(folder.resolve("t.yaml"), test));
  }

  private static void assertSolved(Identification result) {
    assertArrayEquals(
        new double[] {50e6, 50e6, 25e6},
        result.bars().stream().mapToDouble(bar -> bar.stiffness().orElseThrow().value()).toArray(),
        1e3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STRAINS,
        "bar,A,B\n1,NaN,100\n2,-60,NA\n3,200,-\n",
        "b,bar,a\n100,1,0\n0,2,-60\n0,3,200\n",
        "\uFEFFBar;B;A\r\n3;0;200,0\r\n\r\n2;;-60,0\r\n1;100,0;0\r\n",
        "bar\tA\tB\n1\t\t1e2\n2\t-60\t\n3\t+200\t\n"
      })
  void tablesAreReadAsSpreadsheetsSaveThem(String strains) throws IOException {
    assertSolved(identify(TEST, strains));
  }

  @Test
  void aMeshGivesTheGeometryAndItsSetsTheStiffnesses() throws IOException {
    Files.writeString(
        folder.resolve("t.inp"),
        "*NODE\n"
            + "1,0,0,0\n"
            + "2,4,0,0\n"
            + "3,4,3,0\n"
            + "*ELEMENT,TYPE=T3D2,ELSET=legs\n"
            + "1,1,2\n"
            + "2,2,3\n"
            + "*ELEMENT,TYPE=T3D2,ELSET=brace\n"
            + "3,1,3\n");
    Identification result =
        identify(
            TEST.replaceAll(
                "(?s)nodes: \\{.*supports",
                "mesh: t.inp\nea: {all: 1, legs: 50e6, 3: 25e6}\nsupports"),
            STRAINS);
    assertSolved(result);
    assertEquals(
        List.of(50e6, 50e6, 25e6),
        result.bars().stream().map(Identification.Bar::nominal).toList());
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3: [4, 3]        | 3: [4, 0]        | t.yaml:5: Bar 2 has zero length
          nodes: [1, 3]    | nodes: [1, 9]    | t.yaml:6: The truss has no node 9
          node: 3          | node: 7          | t.yaml:9: The truss has no node 7
          2: [y]}          | 8: [y]}          | t.yaml:7: The truss has no node 8
          2: [y]}          | 2: [x]}          | t.yaml:7: The truss is a mechanism
          [4e3, 0]         | [4e3, 0, 1]      | t.yaml:9: The force has 3 components
          [4e3, 0]         | [0, 0]           | t.yaml:9: Load case 'A' has no force
          [1, 2], ea: 50e6 | [1, 2], ea: -1   | t.yaml:4:
          microstrain      | microstrian      | Did you mean 'microstrain'?
          load: 0.005      | load: 5          | t.yaml:12: The value 5 is out of range
          version: 1       | version: 2       | t.yaml:1:
          3,200,0          | 4,200,0          | strains.csv:4: The truss has no bar 4
          3,200,0          | 2,200,0          | strains.csv:4: Bar 2 has two rows
          3,200,0          | 3,Infinity,0     | strains.csv:4:
          bar,A,B          | bar,A,C          | strains.csv:1: Unknown load case 'C'
          bar,A,B          | bar,A,A          | strains.csv:1: A load case has two columns
          """)
  void wrongInputIsRefusedAtItsLine(String old, String wrong, String message) {
    String said =
        assertThrows(
                InputException.class,
                () -> identify(TEST.replace(old, wrong), STRAINS.replace(old, wrong)))
            .getMessage();
    assertTrue(said.contains(message), said);
  }

  /** Node 3 lies on the line between its two neighbours, and can move across it. */
  @ParameterizedTest
  @CsvSource({"1, 70e6", "1000, 70", "1e-6, 1e-9", "1e6, 1e18"})
  void aMechanismIsNamedInAnyUnits(double length, double ea) {
    Specimen truss =
        new Specimen()
            .nodes(2, 0, 0, 2 * length, 0, length, 0, length, length)
            .bars(ea, "1-3 3-2 1-4 4-2")
            .support(1, "xy")
            .support(2, "xy")
            .load(4, 0, -1);
    String said =
        assertThrows(InputException.class, () -> truss.identify(new double[][] {{0, 0, -1, -1}}))
            .getMessage();
    assertTrue(said.contains("node 3 along y"), said);
  }

  @Test
  void aHostThatAsksForAnUnknownBarIsRefused() throws IOException {
    Identification result = identify(TEST, STRAINS);
    assertThrows(InputException.class, () -> result.bar(4));
  }
}
