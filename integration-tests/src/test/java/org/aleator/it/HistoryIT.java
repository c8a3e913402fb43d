package org.aleator.it;

import static org.aleator.it.Programs.aleator;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.History;
import org.aleator.api.HistoryProvider;
import org.aleator.api.LoadHistories;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Load histories from the study to the files, and into CalculiX. */
class HistoryIT extends Hosted {
  static final Path EXAMPLES = Programs.ROOT.resolve("examples/history");

  private static final String OSCILLATOR =
      """
      *NODE, NSET=ALL
      1, 0, 0, 0
      2, 1, 0, 0
      *NSET, NSET=TIP
      2
      *ELEMENT, TYPE=SPRINGA, ELSET=SPRING
      1, 1, 2
      *ELEMENT, TYPE=MASS, ELSET=BODY
      2, 2
      *SPRING, ELSET=SPRING

      4000.
      *MASS, ELSET=BODY
      1000.
      *BOUNDARY
      1, 1, 3
      2, 2, 3
      *INCLUDE, INPUT=out/realization-000003.inp
      *STEP, INC=2000
      *DYNAMIC, DIRECT, ALPHA=0
      0.025, 15.75
      *CLOAD, AMPLITUDE=gust-1
      2, 1, 1.
      *NODE PRINT, NSET=TIP, FREQUENCY=10
      U
      *END STEP
      """;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleAndItsRecordsRunWithoutAWarning(Path file) throws IOException {
    assertEquals(List.of(), export("out").write(aleator.service(HistoryProvider.class).open(file)));
  }

  @Test
  void aViewHoldsTheValuesAndCannotChangeThem() {
    History history =
        aleator.service(HistoryProvider.class).open(EXAMPLES.resolve("bridge.yaml")).realization(0);
    assertEquals(DoubleBuffer.wrap(history.values("pier-2")), history.view("pier-2"));
    assertTrue(history.view("pier-2").isReadOnly());
  }

  @Test
  void theCommandWritesTheServicesValues() throws Exception {
    Path study = EXAMPLES.resolve("bridge.yaml");
    aleator(
            folder,
            "history",
            study,
            "--out",
            "out",
            "--first",
            2,
            "--realizations",
            2,
            "--format",
            "npy,csv")
        .succeeded();
    double[] expected =
        aleator.service(HistoryProvider.class).open(study).realization(3).values("pier-2");
    List<String> lines = Files.readAllLines(folder.resolve("out/realization-000003.csv"));
    assertEquals("time,abutment,pier-1,pier-2,pier-3", lines.get(0));
    assertArrayEquals(
        expected,
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
            .toArray());
    Programs.run(
            folder,
            Programs.pythonWith("numpy"),
            "-c",
            "import numpy; a = numpy.load('out/pier-2.npy'); assert a.shape == (2, 1000) and a[1,"
                + " 7] == "
                + expected[7])
        .succeeded();
  }

  @Test
  void calculixFollowsDuhamelsIntegralOfAWrittenAmplitude() throws Exception {
    Programs.require("sh", "-c", "command -v ccx");
    LoadHistories histories =
        aleator
            .service(HistoryProvider.class)
            .open(
                aleator
                    .service(StudyReader.class)
                    .parse(
                        """
                        version: 1
                        time: {step: 0.25, points: 64}
                        channels:
                          other: {spectrum: {form: band, to: 6}, std: 1e-20}
                          gust-1: {spectrum: {form: band, to: 6}, std: 10, envelope: {rise: 2, until: 10, decay: 1}}
                        """));
    export("out").first(3).count(1).formats(List.of("calculix")).write(histories);
    Files.writeString(folder.resolve("job.inp"), OSCILLATOR);
    Programs.run(folder, "ccx", "job").succeeded();
    double[] found =
        Files.readAllLines(folder.resolve("job.dat")).stream()
            .map(line -> line.strip().split(" +"))
            .filter(words -> words[0].equals("2"))
            .mapToDouble(words -> Double.parseDouble(words[1]))
            .toArray();
    double[] force = histories.realization(3).values("gust-1");
    // The force is a sum of ramps, and a unit ramp moves the mass by (t - sin(ωt)/ω)/k, with ω = 2.
    double[] exact = new double[63];
    for (int start = 0; start < 63; start++) {
      double bend =
          (force[start + 1] - force[start] - (start == 0 ? 0 : force[start] - force[start - 1]))
              / 0.25;
      for (int t = start; t < 63; t++) {
        double time = 0.25 * (t + 1 - start);
        exact[t] += bend * (time - Math.sin(2 * time) / 2) / 4000;
      }
    }
    // Newmark's rule lengthens the period by (ωΔt)²/12, which is a phase of 0.007 at the end.
    assertArrayEquals(
        exact, found, 0.007 * Arrays.stream(exact).map(Math::abs).max().orElseThrow());
  }
}
