package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aleator.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as programs and people really save them give what clean ones do. */
class OrdinaryFilesIT extends Hosted {
  @ParameterizedTest
  @CsvSource({
    "identify, truss/plane/truss.yaml, strains.csv",
    "sample, site/study.yaml, soundings.csv",
    "sample, generators/spectra.yaml, spectrum.csv",
    "sample, borehole/study.yaml, points.csv",
    "history, history/sensor.yaml, taps.csv"
  })
  void everyKindOfTableMayComeFromAGermanSpreadsheet(String command, String study, String table)
      throws Exception {
    Example example = Example.of(command, study).copiedTo(folder.resolve("Prüfung é 1"));
    Object clean = example.open(aleator);
    Path file = example.study().resolveSibling(table);
    Path original = Files.copy(file, folder.resolve("clean.csv"));
    String rows =
        Files.readAllLines(file).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.replace(',', ';').replace('.', ',').replace(";-", ";−") + ";;")
            .collect(Collectors.joining("\r\n"));
    Files.writeString(
        file, "Größen, gemessen;;\r\n;;\r\n" + rows + "\r\n;;\r\n", StandardCharsets.UTF_16);
    assertEquals(clean, example.open(aleator));

    workbooks(original);
    Files.move(folder.resolve("book.xlsx"), file.resolveSibling("book.xlsx"));
    Files.writeString(
        example.study(), Files.readString(example.study()).replace(table, "book.xlsx"));
    assertEquals(clean, example.open(aleator));
  }

  private void workbooks(Path table) throws Exception {
    Programs.run(
            folder,
            Programs.pythonWith("openpyxl"),
            Programs.RESOURCES.resolve("workbooks.py"),
            table,
            "book")
        .succeeded();
  }

  @ParameterizedTest
  @CsvSource({"twice, Several sheets", "date, a date", "formula, no stored value"})
  void aDoubtfulWorkbookIsRefused(String name, String cause) throws Exception {
    workbooks(Programs.ROOT.resolve("examples/borehole/points.csv"));
    String message =
        assertThrows(InputException.class, () -> inspect(folder.resolve(name + ".xlsx")))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "identify, truss/plane/truss.yaml, strains.csv, '(?m)^bar,([^,]*)', 'bar,$1 [%]', is in %",
    "sample, generators/spectra.yaml, spectrum.csv, '(?m)^k,', 'k [cycles/m],', has the unit",
    "sample, borehole/study.yaml, points.csv, 'x,y', 'x [m],y [mm]', different units"
  })
  void aUnitThatContradictsTheStudyIsRefused(
      String command, String study, String table, String from, String to, String cause)
      throws IOException {
    Example example = Example.of(command, study).copiedTo(folder);
    Files.writeString(
        folder.resolve(table), Files.readString(folder.resolve(table)).replaceFirst(from, to));
    String message = assertThrows(InputException.class, () -> example.open(aleator)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "sample, decks/study.yaml, --realizations=2 --format=csv;vtu;msh;calculix",
    "identify, truss/tower/truss.yaml, --seed=1",
    "history, history/bridge.yaml, --realizations=2 --format=csv;abaqus",
    "fit, site/holes.ags, --seed=1"
  })
  void theLocaleChangesNoByte(String command, String study, String options) throws Exception {
    Example example = Example.of(command, study).copiedTo(folder.resolve("Işık ü"));
    List<Map<String, String>> runs = new ArrayList<>();
    for (String locale :
        List.of("en -Duser.country=US", "de -Duser.country=DE", "tr -Duser.country=TR")) {
      ProcessBuilder run =
          Programs.aleatorCommand(folder, command, example.study(), "--out", "çıktı 1");
      run.command().addAll(List.of(options.replace(';', ',').split(" ")));
      run.environment().merge("ALEATOR_JAVA_OPTIONS", " -Duser.language=" + locale, String::concat);
      Programs.run(run).succeeded();
      Map<String, String> files = new TreeMap<>();
      for (String name : Programs.names(folder.resolve("çıktı 1"))) {
        files.put(
            name,
            Files.readString(folder.resolve("çıktı 1").resolve(name), StandardCharsets.ISO_8859_1));
      }
      runs.add(files);
    }
    runs.get(0)
        .forEach(
            (name, text) ->
                assertTrue(runs.stream().allMatch(run -> text.equals(run.get(name))), name));
  }

  private void assertErrorsOnLines(String command, List<Integer> lines, String study)
      throws Exception {
    Files.writeString(folder.resolve("s.yaml"), study);
    Programs.Result result =
        command(command, folder.resolve("s.yaml"), "--out", folder.resolve("out"));
    assertEquals(2, result.code(), result.err());
    assertEquals(
        lines,
        result.err().lines().map(line -> Integer.parseInt(line.split(":")[2])).sorted().toList(),
        result.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid: {size: [1, 1], cells: [2, 2]}", "mesh: absent.msh"})
  void allOfAStudysErrorsComeAtOnce(String mesh) throws Exception {
    assertErrorsOnLines(
        "sample",
        mesh.startsWith("grid")
            ? List.of(3, 4, 5, 8, 8, 10, 11, 11, 12, 13)
            : List.of(2, 3, 4, 5, 8, 8, 10, 11, 11, 12, 13),
        """
        version: 1
        %s
        sede: 1
        realizations: -1
        method: fast
        regions:
          all:
            correlation: {model: exponental, theta: -2}
            properties:
              E: {distribution: lognormal, maen: 1, cov: 0.3}
              cu: {distribution: odd, mean: 1 kPa, cov: 0.3}
              nu: 0,3
            cross-correlation: [[E, phi, 0.5]]
        """
            .formatted(mesh));
  }

  @Test
  void soDoThoseOfHistoriesTrussesAndReliabilityStudies() throws Exception {
    assertErrorsOnLines(
        "history",
        List.of(2, 3, 6, 7),
        """
        version: 1
        sede: 1
        method: fast
        time: {step: 0.1, points: 64}
        channels:
          a: {spectrum: {form: jonswop, peak: 0.1 Hz}, std: 1}
          b: {spectrum: {form: jonswap, peak: 0.1}, std: 1}
        """);
    assertErrorsOnLines(
        "identify",
        List.of(2, 5, 6, 8),
        """
        version: 1
        sede: 1
        nodes: {a: [0, 0], b: [2, 0]}
        bars:
          1: {nodes: [a, d], ea: 1e6}
          2: {nodes: [a, b], ea: -1}
        supports: {a: [x, y]}
        noise: {load: 5}
        """);
    assertErrorsOnLines(
        "reliability",
        List.of(3, 5, 6),
        """
        version: 1
        grid: {size: 1, cells: 2}
        regions: {all: {properties: {E: soft}}}
        reliability:
          sampels: 10
          fails-above: [1]
          command: [echo, 1]
        """);
  }
}
