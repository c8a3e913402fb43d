package org.aleator.mesh.site;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Grid;
import org.aleator.mesh.geometry.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteDataTest {
  private static final String GEF =
      """
      #GEFID= 1, 1, 0
      #COLUMNINFO= 1, m, length, 1
      #COLUMNINFO= 2, MPa, conus, 2
      #COLUMNINFO= 3, degrees, helling, 8
      #COLUMNVOID= 2, 9999
      #MEASUREMENTVAR= 13, 0.5, m, dug out
      #XYID= 31000, 100, 200
      #ZID= 31000, 4
      #EOH=
      0.2 0.1 0
      1 2.5 0
      2 9999.0 0
      4 3.5 60
      """;
  private static final String AGS =
      """
      "GROUP","LOCA"
      "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GL"
      "UNIT","","m","m","m"
      "DATA","A, ""north\"\"","130","240","6"

      "GROUP","SCPT"
      "HEADING","LOCA_ID","SCPT_DPTH","SCPT_RES"
      "UNIT","","cm","kN/m2"
      "DATA","A, ""north\"\"","150","4000"
      "DATA","A, ""north\"\"","250",""
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static SiteData read(Map<String, Object> data, int... cells) {
    Study study = Study.of(data);
    Optional<Space> space =
        Optional.of(cells)
            .filter(own -> own.length > 0)
            .map(own -> Space.of(Grid.of(Settings.of(Map.of("size", own, "cells", own)))));
    return new SiteData(study.settings(), study, space, List.of(), List.of());
  }

  private static void assertReadings(SiteData data, double... expected) {
    assertArrayEquals(
        expected,
        data.quantities().get(0).readings().stream()
            .flatMapToDouble(each -> DoubleStream.of(each.x(), each.y(), each.z(), each.value()))
            .toArray(),
        1e-9);
  }

  /** Two metres of rod at 60 degrees go down by one. */
  @Test
  void soundingsBecomeElevationsInOneUnit() throws IOException {
    SiteData data =
        read(
            Map.of("file", List.of(file("a.gef", GEF), file("b.ags", AGS.replace("\n", " \r\n")))));
    assertReadings(data, 100, 200, 3, 2.5, 100, 200, 1, 3.5, 130, 240, 4.5, 4);
    assertEquals("MPa", data.quantities().get(0).unit());
    assertEquals(9, data.quantities().get(0).readings().get(2).origin().line());
  }

  @Test
  void aSectionOrAPositionPlacesThemOnAPlaneMesh() throws IOException {
    Path ags = file("b.ags", AGS);
    assertReadings(
        read(Map.of("file", ags, "section", new int[][] {{100, 200}, {160, 280}}), 2, 2),
        50,
        4.5,
        0,
        4000);
    assertReadings(
        read(
            Map.of(
                "file",
                Map.of("name", ags, "at", 7, "surface", 10),
                "columns",
                Map.of("cu", Map.of("name", "qc", "unit", "Pa", "factor", 0.05))),
            2,
            2),
        7,
        8.5,
        0,
        2e5);
    assertReadings(
        read(Map.of("file", ags, "origin", new int[] {100, 200, 1}), 2, 2, 2), 30, 40, 3.5, 4000);
    assertTrue(
        assertThrows(InputException.class, () -> read(Map.of("file", ags), 2, 2))
            .getMessage()
            .contains("'section'"));
  }

  @Test
  void aTableMayHaveDepthsUnitsVoidsAndDecimalCommas() throws IOException {
    Path table =
        file(
            "a.csv",
            "Borehole;X;Depth (cm);Surface;cu [kPa]\n"
                + "B1;1,5;50;3;20,5\n"
                + "B1;1,5;100;3;-999\n"
                + "B1;1,5;150;3;\n"
                + "B1;1,5;900;3;80\n");
    assertReadings(
        read(Map.of("file", table, "void", -999, "elevations", new int[] {3, 0}), 2, 2),
        1.5,
        2.5,
        0,
        20.5);
    assertTrue(read(Map.of("file", table), 2, 2).warnings().get(0).contains("add 'void: -999'"));
  }

  @Test
  void thinningKeepsPropertiesAtTheSamePlaces() throws IOException {
    List<Quantity> kept =
        read(Map.of(
                "file", file("a.csv", "x,a,b\n0,,1\n1,1,1\n2,1,1\n3,1,1\n4,1,1\n"), "spacing", 2))
            .quantities();
    assertEquals(
        List.of(List.of(1.0, 3.0), List.of(1.0, 3.0)),
        kept.stream().map(each -> each.readings().stream().map(Reading::x).toList()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.gef | 1 2.5 0    | 1 2.5       | a.gef:11: The record has 2 values
          a.gef | 1 2.5 0    | 1 two 0     | a.gef:11:
          a.gef | m, length  | kN, length  | Cannot convert 'kN'
          a.ags | "150",     | "150","1",  | a.ags:9: The row has 4 values
          a.ags | "4000"     | "<5"        | a.ags:9:
          a.ags | "GROUP","L | "**L        | AGS 3
          """)
  void aFaultIsRefusedAtItsLine(String name, String right, String wrong, String cause)
      throws IOException {
    Path faulty = file(name, (name.endsWith("gef") ? GEF : AGS).replace(right, wrong));
    String message =
        assertThrows(InputException.class, () -> read(Map.of("file", faulty))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aDamagedFileGivesFiniteReadingsOrALocatedError() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text =
          new StringBuilder(
              List.of(GEF, AGS, "x,depth,surface,cu [kPa]\n1,2,3,4\n2,2,3,5\n").get(trial % 3));
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(6),
          List.of("", "\"", ",", "\n", "-", "1e999", "#", "=", " ").get(random.nextInt(9)));
      Path damaged = file("a." + List.of("gef", "ags", "csv").get(trial % 3), text.toString());
      try {
        assertTrue(
            read(Map.of("file", Settings.of(damaged, new Origin("study", 1)))).quantities().stream()
                .flatMap(each -> each.readings().stream())
                .allMatch(each -> Double.isFinite(each.x() + each.y() + each.z() + each.value())),
            text.toString());
      } catch (InputException e) {
        assertFalse(e.origin().file().isEmpty(), e.getMessage());
      }
    }
  }

  @Test
  void mapCoordinatesNeedTheirUnitIfTheMeshHasAnother() throws IOException {
    Map<String, Object> data =
        new HashMap<>(
            Map.of(
                "file",
                file("b.ags", AGS),
                "length-unit",
                "mm",
                "origin",
                new int[] {100, 200, 1}));
    assertTrue(
        assertThrows(InputException.class, () -> read(data, 2, 2, 2))
            .getMessage()
            .contains("'map-unit'"));
    data.put("map-unit", "m");
    assertReadings(read(data, 2, 2, 2), 30_000, 40_000, 3500, 4000);
  }
}
