package org.aleator.mesh.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private static List<List<Double>> read(Path file) {
    Table table = Table.read(file, names -> names.contains("x"));
    List<List<Double>> rows = new ArrayList<>();
    table.forEach(
        row ->
            rows.add(
                Stream.of("x", "cu")
                    .map(table.keys()::indexOf)
                    .map(k -> row.isMissing(k) ? Double.NaN : row.number(k))
                    .toList()));
    return rows;
  }

  private List<List<Double>> read(String escaped) throws IOException {
    return read(
        Files.writeString(folder.resolve("t.csv"), escaped.replace('|', '\n').replace('→', '\t')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,cu|1.5,-2|3,NA",
        "X;CU|1,5;−2|3;-",
        "cu→x|-2→1,5|→3",
        "  x   cu| 1.5  -0.2D+01|  3  n/a",
        "x [m] cu (kPa)|1,5 -2|3 NA",
        "x cu|[m] [kPa]|1.5 -2|3 NA",
        "Site 12, x and more|Date;2024||x;cu;;|m;kPa;;|1,5;-2;;|;;;|3;;;",
        "Plot of x and cu|x cu|1.5 -2|3 NaN",
        ",x,cu|0,1.5,-2|1,3,",
        ",,,|,x,cu,note|,1.5,-2,\"a, b\"|,3,",
        "x,cu|1.5,-2,checked|3,",
        "x,cu,,|1.5,-2,,7|3,,,",
        "\"x\",\"cu\"|\"1,5\",\"-2\"|\"3\",\"\"",
        "\"x\", \"cu\"|1.5, -2|3, ",
        "\"x\" \"cu\"|1.5 -2|3 NA",
        "sep=;|x;cu|1,5;-2|3;",
        "# a \"quote|# x cu|1.5 -2|3 NA",
        "x,cu|1.5,-2|x,cu|3,",
        "x;cu|1,500;-2|3;",
        "x→cu|1,500→-2,0|3→"
      })
  void anOrdinaryFileGivesWhatACleanOneDoes(String text) throws IOException {
    assertEquals(List.of(List.of(1.5, -2.0), List.of(3.0, Double.NaN)), read(text));
  }

  @Test
  void thousandsAreReadWhereTheyAreBeyondDoubt() throws IOException {
    assertEquals(List.of(List.of(1234.5, 1234567.0)), read("x;cu|1.234,5;1.234.567"));
    assertEquals(List.of(List.of(1234.5, 1234567.0)), read("x→cu|1,234.5→1,234,567"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          x→cu|1→1,234            ! 2 ! thousands separator
          x,cu|1.5,"1,234"        ! 2 ! thousands separator
          x;cu|1,5;2|3;1.234      ! 3 ! its point
          x;cu|1;2.5|3;1,234      ! 3 ! its comma
          x,cu|1,2|3,1,234        ! 3 ! decimal comma
          x,cu|1,2|3              ! 3 ! 1 cell
          x cu|1 2|3              ! 3 ! Write NA
          id x cu|m kPa|1 1 2     ! 2 ! fewer units
          x,cu|1,2|3,"4|5,6       ! 3 ! quotes
          x,cu|1,#N/A             ! 2 ! #N/A
          x,cu|1.5 m,2 kPa|3,4    ! 2 ! 1.5 m
          x,cu|1,2|end,of data    ! 3 ! end
          """)
  void aDoubtfulFormIsRefusedWithItsCause(String text, int line, String cause) {
    InputException error = assertThrows(InputException.class, () -> read(text));
    assertEquals(line, error.origin().line(), error.getMessage());
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void aWordAmongReadingsIsNoHeader() throws IOException {
    Table table =
        Table.read(Files.writeString(folder.resolve("t.csv"), "1\n2\nerror\n3\n"), names -> false);
    assertEquals(
        3,
        assertThrows(InputException.class, () -> table.forEach(row -> row.number(0)))
            .origin()
            .line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"about 48600", "inf", "#DIV/0!", "４８", "<5"})
  void aSpoiltFirstReadingIsNoHeader(String first) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "cu\n" + first + "\n2\n3\n");
    for (String wanted : List.of("cu", "other")) {
      Table table = Table.read(file, names -> names.contains(wanted));
      assertEquals(
          2,
          assertThrows(InputException.class, () -> table.forEach(row -> row.number(0)))
              .origin()
              .line());
    }
  }

  @Test
  void oneColumnOfDecimalCommasIsNotTwo() throws IOException {
    List<Double> values = new ArrayList<>();
    Table.read(Files.writeString(folder.resolve("t.csv"), "cu\n1,5\n2,25\n"), names -> false)
        .forEach(row -> values.add(row.number(0)));
    assertEquals(List.of(1.5, 2.25), values);
  }

  @Test
  void anyMixOfHabitsKeepsEveryValue() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      String separator = pick(random, ",", ";", "\t", "  ");
      boolean commas = !separator.equals(",") && random.nextBoolean();
      List<String> lines =
          new ArrayList<>(
              List.of(
                  pick(random, "", "Größe der Probe", "# made 2024-01-05", "Site A, hole 7"),
                  "x" + separator + "Cu",
                  pick(random, "", "m" + separator + "kPa")));
      List<List<Double>> expected = new ArrayList<>();
      for (int row = random.nextInt(6); row >= 0; row--) {
        List<Double> values =
            List.of(
                random.nextInt(9999) / 100.0,
                random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10));
        expected.add(values);
        String line = values.get(0) + separator + values.get(1);
        lines.add(
            (commas ? line.replace('.', ',') : line).replace("E", pick(random, "e", "D"))
                + pick(random, "", separator));
      }
      String text = String.join(pick(random, "\n", "\r\n", "\r"), lines) + "\n";
      Charset charset =
          Charset.forName(pick(random, "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"));
      assertEquals(expected, read(Files.writeString(folder.resolve("t.csv"), text, charset)), text);
    }
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }
}
