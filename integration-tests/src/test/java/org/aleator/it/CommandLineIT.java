package org.aleator.it;

import static org.aleator.it.Programs.HOME;
import static org.aleator.it.Programs.ROOT;
import static org.aleator.it.Programs.SLOPE;
import static org.aleator.it.Programs.aleator;
import static org.aleator.it.Programs.aleatorCommand;
import static org.aleator.it.Programs.command;
import static org.aleator.it.Programs.names;
import static org.aleator.it.Programs.require;
import static org.aleator.it.Programs.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
  private static final String GRID =
      """
      version: 1
      grid: {size: [40, 10], cells: [100, 50]}
      method: {name: vecchia, neighbours: 32}
      regions:
        all:
          correlation: {model: exponential, theta: [20, 2]}
          properties: {E: {distribution: lognormal, mean: 30e6, cov: 0.3}}
      """;
  private static final int NPY_HEADER = 128;

  @TempDir Path folder;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), GRID);
  }

  @Test
  void theReadmesCommandWritesItsFiles() throws Exception {
    Programs.Result result =
        run(folder, ROOT.resolve("aleator"), "sample", SLOPE, "--out", "my results");
    assertEquals("", result.succeeded());
    assertTrue(
        result.err().contains("Wrote 200 realizations of E, cu, nu, phi on 2191 elements"),
        result.err());
    assertFalse(result.err().toLowerCase(Locale.ROOT).contains("warning"), result.err());
    assertEquals(
        List.of(
            "E.npy", "cu.npy", "elements.csv", "nu.npy", "phi.npy", "report.html", "summary.json"),
        names(folder.resolve("my results")));
    assertEquals(NPY_HEADER + 8 * 200 * 2191, Files.size(folder.resolve("my results/phi.npy")));
  }

  /** The long run uses the vector kernel and the short one does not. */
  @Test
  void aRealizationHasTheSameBitsInEveryRun() throws Exception {
    aleator(
            folder,
            "sample",
            "s.yaml",
            "--out",
            "long",
            "--realizations",
            400,
            "--threads",
            3,
            "--seed",
            5)
        .succeeded();
    aleator(
            folder,
            "sample",
            "s.yaml",
            "--out",
            "short",
            "--first",
            399,
            "--threads",
            1,
            "--seed",
            5,
            "--no-report")
        .succeeded();
    byte[] all = Files.readAllBytes(folder.resolve("long/E.npy"));
    byte[] last = Files.readAllBytes(folder.resolve("short/E.npy"));
    assertArrayEquals(
        Arrays.copyOfRange(all, all.length - 8 * 5000, all.length),
        Arrays.copyOfRange(last, NPY_HEADER, last.length));
    assertEquals(List.of("E.npy", "elements.csv", "summary.json"), names(folder.resolve("short")));
  }

  @Test
  void resultsLargerThanTheHeapAreStreamed() throws Exception {
    ProcessBuilder command =
        aleatorCommand(folder, "sample", "s.yaml", "--out", "out", "--realizations", 3000);
    command.environment().put("ALEATOR_JAVA_OPTIONS", "-Xmx80m -Xmn24m");
    run(command).succeeded();
    assertEquals(NPY_HEADER + 120_000_000, Files.size(folder.resolve("out/E.npy")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sample typo.yaml --out out               | typo.yaml:6: Unknown key 'thet' in 'correlation'. Did you mean 'theta'?
          sample none.yaml --out out               | 'none.yaml' does not exist
          sample s.yaml                            | --out
          sample s.yaml --out s.yaml               | is a file
          sample s.yaml --out out --format vtk     | Did you mean 'vtu'?
          sample s.yaml --out out --realizations 0 | Give 1 or more
          smaple                                   | sample
          inspect s.yaml                           | Use one of: .msh
          """)
  void wrongInputExitsWithTwoAndWritesNothing(String arguments, String message) throws Exception {
    Files.writeString(folder.resolve("typo.yaml"), GRID.replace("theta", "thet"));
    Programs.Result result = aleator(folder, (Object[]) arguments.split(" "));
    assertEquals(2, result.code());
    assertTrue(result.err().contains(message), result.err());
    assertFalse(result.err().contains("Exception"), result.err());
    assertEquals(List.of("s.yaml", "typo.yaml"), names(folder));
  }

  @Test
  void aStoppedRunLeavesNothing() throws Exception {
    Process process =
        aleatorCommand(
                folder,
                "sample",
                "s.yaml",
                "--out",
                "out",
                "--realizations",
                20_000,
                "--format",
                "csv")
            .start();
    while (process.isAlive() && !Files.exists(folder.resolve("out"))) {
      Thread.sleep(20);
    }
    process.toHandle().destroy();
    assertNotEquals(0, process.waitFor());
    assertEquals(List.of("s.yaml"), names(folder));
  }

  @Test
  void aTerminalGetsAProgressBar() throws Exception {
    require("script", "-qec", "true", "/dev/null");
    ProcessBuilder command =
        command(folder, "script", "-qec", "sh \"$ALEATOR\" sample s.yaml --out out", "/dev/null");
    command
        .environment()
        .putAll(Map.of("TERM", "xterm", "ALEATOR", HOME.resolve("bin/aleator").toString()));
    assertTrue(run(command).succeeded().contains("-] "));
    assertFalse(aleator(folder, "sample", "s.yaml", "--out", "out").err().contains("\r"));
  }

  @Test
  void inspectAndHomePrintToStandardOutput() throws Exception {
    assertEquals(HOME.toRealPath().toString(), aleator(folder, "home").succeeded().strip());
    Path mesh = SLOPE.resolveSibling("slope.msh");
    assertTrue(
        aleator(folder, "inspect", mesh)
            .succeeded()
            .contains("elements: 2191\ndimension: 2\nsize: 900\n"));
    assertTrue(
        aleator(folder, "inspect", mesh, "--json").succeeded().contains("\"elements\": 2191,"));
  }
}
