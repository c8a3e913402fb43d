package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Excursions;
import org.aleator.api.Execution;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generators, sampling and excursions through the command line and the services. */
class GeneratorIT extends Hosted {
  private static final Path EXAMPLES = Programs.ROOT.resolve("examples/generators");

  private static Study example(String name) {
    return aleator.service(StudyReader.class).read(EXAMPLES.resolve(name));
  }

  private static RandomField opened(Study study) {
    return aleator.service(FieldProvider.class).open(study);
  }

  @Test
  void theCommandWritesAStudysExcursionsAsTheServiceMeasuresThem() throws Exception {
    command(
            "sample",
            EXAMPLES.resolve("ground.yaml"),
            "--out",
            folder.resolve("out"),
            "--realizations",
            3)
        .succeeded();
    Study study = example("ground.yaml");
    Findings findings =
        aleator
            .service(Excursions.class)
            .analyse(opened(study), study.settings().get("excursions"), 0, 3, Execution.defaults());
    aleator.service(Exporter.class).write(findings, folder.resolve("service"), true);
    assertEquals(7, Files.readAllLines(folder.resolve("out/excursions.csv")).size());
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("out/excursions.csv"), folder.resolve("service/excursions.csv")));
    assertTrue(Files.readString(folder.resolve("out/report.html")).contains("largest-region-size"));
  }

  @Test
  void modesAndSpectraAreFormats() throws IOException {
    RandomField plate = opened(example("modes.yaml"));
    assertEquals(List.of(), export("modes").formats(List.of("modes")).write(plate));
    assertTrue(
        Files.readAllLines(folder.resolve("modes/modes.csv"))
            .get(1)
            .startsWith("0,all,E,0,10.898"));
    assertEquals(51, Files.readAllLines(folder.resolve("modes/mode-shapes.csv")).size());
    assertThrows(
        InputException.class, () -> export("none").formats(List.of("spectrum")).write(plate));
    assertEquals(
        List.of(),
        export("waves").formats(List.of("spectrum")).write(opened(example("spectra.yaml"))));
    assertTrue(
        Files.readString(folder.resolve("waves/sample-spectrum.csv")).contains("\nall,E,cu,"));
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, 0, 100, a power of two",
    "latin-hypercube, 64, 128, 128",
    "preconditioned, 0, 128, 100"
  })
  void aRunThatIsNotWholeSetsIsToldTheValidCounts(
      String sampling, int first, int count, String size) throws IOException {
    List<String> warnings =
        export("out")
            .first(first)
            .count(count)
            .write(opened(example("modes.yaml").with("sampling", sampling)));
    assertTrue(
        warnings.get(warnings.size() - 1).contains("whole sets of " + size), warnings.toString());
  }

  /** Returns the row of the triangle that holds a point. */
  private static int triangleAt(Mesh mesh, double x, double y) {
    for (int row = 0; ; row++) {
      int turns = 0;
      for (int k = 0; k < 3; k++) {
        int from = mesh.node(row, k);
        int to = mesh.node(row, (k + 1) % 3);
        turns +=
            (mesh.coordinate(from, 0) - x) * (mesh.coordinate(to, 1) - y)
                    > (mesh.coordinate(to, 0) - x) * (mesh.coordinate(from, 1) - y)
                ? 1
                : 0;
      }
      if (turns % 3 == 0) {
        return row;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"circulant", "las"})
  void twoMeshesOfTheSlopeHaveTheSameGround(String method) throws Exception {
    Programs.require("gmsh", "-version");
    Programs.run(
            folder,
            "gmsh",
            "-2",
            Programs.SLOPE.resolveSibling("slope.geo"),
            "-setnumber",
            "h",
            0.25,
            "-o",
            "fine.msh")
        .succeeded();
    Study study = example("ground.yaml");
    study = study.with("method", study.settings().get("method").with("name", method));
    RandomField coarse = opened(study);
    RandomField fine = opened(study.with("mesh", folder.resolve("fine.msh")));
    double[] values = coarse.realization(0).values("cu");
    double[] details = fine.realization(0).values("cu");
    double[] sums = new double[values.length];
    double[] sizes = new double[values.length];
    for (int row = 0; row < details.length; row++) {
      int parent =
          triangleAt(
              coarse.layout().mesh(),
              fine.layout().centroid(row, 0),
              fine.layout().centroid(row, 1));
      sums[parent] += fine.layout().size(row) * details[row];
      sizes[parent] += fine.layout().size(row);
    }
    Arrays.setAll(sums, row -> sums[row] / sizes[row]);
    double correlation =
        covariance(values, sums) / Math.sqrt(covariance(values, values) * covariance(sums, sums));
    System.out.println("Slope at two sizes, " + method + ": correlation " + correlation);
    assertTrue(correlation >= 0.98, "" + correlation);
  }

  private static double covariance(double[] a, double[] b) {
    double mean = Arrays.stream(a).average().orElseThrow();
    return IntStream.range(0, a.length).mapToDouble(k -> (a[k] - mean) * b[k]).sum();
  }
}
