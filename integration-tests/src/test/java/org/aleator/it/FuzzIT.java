package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.aleator.api.FieldProvider;
import org.aleator.api.HistoryProvider;
import org.aleator.api.InputException;
import org.aleator.api.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A damaged file gives a result or an error that names a file, and nothing else. For a longer run,
 * pass -Dfuzz.runs and -Dfuzz.seed.
 */
class FuzzIT extends Hosted {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 150);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final String FIELD =
      "version: 1\ngrid: {size: [4, 2], cells: [3, 2]}\nregions:\n  all:\n";

  private void fuzz(Path file, Runnable use) throws IOException {
    use.run();
    byte[] sound = Files.readAllBytes(file);
    Map<String, String> findings = new TreeMap<>();
    for (int run = 0; run < RUNS; run++) {
      Random random = new Random(new SplittableRandom(SEED * 1_000_003 + run).nextLong());
      Files.write(
          file,
          file.toString().endsWith(".xlsx") && run % 4 > 0
              ? Mutator.mutateInside(sound, random)
              : Mutator.mutate(sound, random));
      String fault =
          assertTimeoutPreemptively(
              Duration.ofMinutes(2), () -> fault(use), "Run " + run + " hangs");
      if (!fault.isEmpty() && !findings.containsKey(fault)) {
        Path kept =
            Programs.ROOT.resolve(
                "integration-tests/target/fuzz-" + run + "-" + file.getFileName());
        findings.put(
            fault,
            Files.copy(file, kept, StandardCopyOption.REPLACE_EXISTING).getFileName().toString());
      }
    }
    assertEquals(Map.of(), findings);
  }

  private static String fault(Runnable use) {
    try {
      use.run();
      return "";
    } catch (InputException e) {
      return e.errors().stream()
          .filter(error -> error.origin().file().isEmpty())
          .map(error -> "Not located: " + error.getMessage().replaceAll("'[^']*'|\\d+", "_"))
          .findFirst()
          .orElse("");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return e.getClass().getSimpleName()
          + Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("org.aleator"))
              .limit(2)
              .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
              .toList();
    }
  }

  private void fuzzMesh(Path file) throws IOException {
    fuzz(
        file,
        () -> {
          assertFalse(
              inspect(file).get("size") instanceof Double size && !Double.isFinite(size),
              "The size is not finite");
          aleator.service(Meshes.class).init(file);
        });
  }

  @ParameterizedTest
  @CsvSource({"msh22, 0", "msh22, 1", "msh41, 0", "msh41, 1"})
  void gmshFiles(String format, int binary) throws Exception {
    Programs.require("gmsh", "--version");
    Programs.run(
            folder,
            "gmsh",
            "-2",
            "-clscale",
            20,
            Programs.ROOT.resolve("examples/slope/slope.geo"),
            "-format",
            format,
            "-setnumber",
            "Mesh.Binary",
            binary,
            binary == 1 ? "-bin" : "-nopopup",
            "-o",
            "a.msh")
        .succeeded();
    fuzzMesh(folder.resolve("a.msh"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary=False", "compression=None", "compression='zlib'"})
  void vtuFiles(String options) throws Exception {
    Programs.run(
            folder,
            Programs.pythonWith("meshio"),
            "-c",
            "import meshio; meshio.vtu.write('a.vtu',"
                + " meshio.Mesh([[0.,0,0],[1,0,0],[1,1,0],[0,1,0]], [('triangle',"
                + " [[0,1,2],[0,2,3]])], cell_data={'soil': [[1,2]]}), "
                + options
                + ")")
        .succeeded();
    fuzzMesh(folder.resolve("a.vtu"));
  }

  @Test
  void decks() throws IOException {
    Path deck = Files.copy(Programs.RESOURCES.resolve("assembly.inp"), folder.resolve("a.inp"));
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            "version: 1\n"
                + "mesh: a.inp\n"
                + "support: centroid\n"
                + "regions: {all: {properties: {E: 2e7, yield: 3e4}}}");
    fuzz(
        deck,
        () -> {
          aleator.service(Meshes.class).init(deck);
          try {
            export("out")
                .formats(List.of("abaqus"))
                .report(false)
                .write(aleator.service(FieldProvider.class).open(study));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void pointsAndWorkbooks() throws Exception {
    Path points =
        Files.copy(Programs.ROOT.resolve("examples/borehole/points.csv"), folder.resolve("p.csv"));
    Programs.run(
            folder,
            Programs.pythonWith("openpyxl"),
            Programs.RESOURCES.resolve("workbooks.py"),
            points,
            "p")
        .succeeded();
    fuzzMesh(points);
    fuzzMesh(folder.resolve("p.xlsx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          site/cpt.gef             | correlation: {model: exponential, theta: 1};properties: {qc: {distribution: normal, mean: 9, std: 5}};data: {file: {name: cpt.gef, at: [1]}, spacing: 2}
          site/holes.ags           | correlation: {model: exponential, theta: 1};properties: {qc: {distribution: normal, mean: 9, std: 5}};data: {file: {name: holes.ags, at: [1]}, spacing: 2}
          site/soundings.csv       | correlation: {model: exponential, theta: 1};properties: {qc: {distribution: normal, mean: 9, std: 5}};data: {file: soundings.csv, spacing: 4}
          translation/readings.csv | correlation: {model: exponential, theta: 1, of: gaussian};properties: {E: {distribution: empirical, file: readings.csv, tails: normal}}
          generators/spectrum.csv  | spectrum: {file: spectrum.csv};properties: {E: {distribution: normal, mean: 9, std: 5}}
          """)
  void aRegionsFiles(String name, String region) throws IOException {
    Path file = Example.of("sample", name).copiedTo(folder).study();
    fuzzField(
        file,
        Files.writeString(
            folder.resolve("s.yaml"),
            FIELD + region.replace(';', '\n').indent(4) + "support: centroid\n"));
  }

  private void fuzzField(Path file, Path study) throws IOException {
    fuzz(
        file,
        () -> {
          if (new Example("sample", study).open(aleator).toString().matches(".*(NaN|Infinity).*")) {
            throw new ArithmeticException();
          }
        });
  }

  @Test
  void studies() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            FIELD
                + """
                    correlation: &c {model: exponential, theta: [2, 1], angle: 5, nugget: 0.1}
                    properties:
                      E: {distribution: lognormal, mean: {value: 30e6, gradient: [0, 1e3]}, cov: 0.3}
                      n: {distribution: uniform, lower: 0.1, upper: 0.5, correlation: *c}
                      nu: 0.3
                    cross-correlation: [[E, n, 0.4]]
                seed: 1
                support: centroid
                """);
    fuzzField(study, study);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quake.AT2", "tank.csv"})
  void records(String name) throws IOException {
    Path file = Example.of("history", "history/" + name).copiedTo(folder).study();
    HistoryProvider provider = aleator.service(HistoryProvider.class);
    fuzz(file, () -> provider.open(provider.read(file)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strains.csv", "truss.yaml"})
  void trussTests(String name) throws IOException {
    Example example = Example.of("identify", "truss/plane/truss.yaml").copiedTo(folder);
    fuzz(folder.resolve(name), () -> example.open(aleator));
  }
}
