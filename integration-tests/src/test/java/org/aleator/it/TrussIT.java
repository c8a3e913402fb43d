package org.aleator.it;

import static org.aleator.it.Programs.TRUSSES;
import static org.aleator.it.Programs.aleator;
import static org.aleator.it.Programs.names;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TestPlanner;
import org.aleator.api.truss.TrussIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The truss examples, through the command line and the services. */
class TrussIT extends Hosted {
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          identify | plane/truss.yaml             | Damaged: bars 5 and 9. Intact: 9 of 11 bars.
          identify | tower/truss.yaml             | Damaged: bars 4, 15 and 21. Intact: 21 of 24 bars.
          identify | local-damage/five-loads.yaml | Ambiguous: bars 1 and 3.
          plan     | local-damage/five-loads.yaml | Apply 'node-2-y'
          identify | local-damage/six-loads.yaml  | Local damage: bar 1.
          plan     | plan/truss.yaml              | with 10 gauges
          """)
  void everyExampleGivesWhatItsCommentSays(String command, String example, String said)
      throws Exception {
    String out =
        command(command, TRUSSES.resolve(example), "--out", folder.resolve("out")).succeeded();
    assertTrue(out.contains(said), out);
    assertTrue(names(folder.resolve("out")).containsAll(List.of("summary.json", "report.html")));
  }

  @Test
  void theCommandWritesWhatTheServiceReturns() throws Exception {
    Path test = TRUSSES.resolve("plane/truss.yaml");
    aleator(folder, "identify", test, "--out", "out", "--estimator", "least-squares", "--no-report")
        .succeeded();
    assertEquals(List.of("bars.csv", "summary.json"), names(folder.resolve("out")));
    List<String> lines = Files.readAllLines(folder.resolve("out/bars.csv"));
    assertEquals("bar,ea,std,low,high,ratio,status", lines.get(0));
    Identification.Estimate ea =
        aleator
            .service(TrussIdentifier.class)
            .identify(
                aleator.service(StudyReader.class).read(test).with("estimator", "least-squares"))
            .bar(5)
            .stiffness()
            .orElseThrow();
    assertArrayEquals(
        new double[] {5, ea.value(), ea.std(), ea.low(), ea.high(), ea.value() / 70e6},
        Arrays.stream(lines.get(5).split(",")).limit(6).mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void aPlansStrainsIdentifyTheSoundTruss() throws Exception {
    String test = Files.readString(TRUSSES.resolve("plane/truss.yaml"));
    Files.writeString(folder.resolve("plan.yaml"), test.replace("file: strains.csv, ", ""));
    Files.writeString(
        folder.resolve("test.yaml"), test.replace("strains.csv", "plan/expected-strains.csv"));
    aleator(folder, "plan", "plan.yaml", "--out", "plan", "--loads", 4, "--gauges", 10).succeeded();
    assertEquals(11, Files.readAllLines(folder.resolve("plan/expected-strains.csv")).size());
    assertTrue(
        aleator(folder, "identify", "test.yaml", "--out", "out")
            .succeeded()
            .startsWith("Intact: 11 of 11 bars."));
  }

  @Test
  void aMechanismExitsWithTwoAndWritesNothing() throws Exception {
    Files.writeString(
        folder.resolve("t.yaml"),
        Files.readString(TRUSSES.resolve("plane/truss.yaml")).replace("1: [x, y]", "1: [y]"));
    Programs.Result result = aleator(folder, "identify", "t.yaml", "--out", "out");
    assertEquals(2, result.code());
    assertTrue(
        result.err().contains("t.yaml:17: The truss is a mechanism")
            && result.err().contains("along x"),
        result.err());
    assertEquals(List.of("t.yaml"), names(folder));
  }

  @Test
  void aLoadCasesNameStaysText() throws IOException {
    String name = "=<script>x</script>";
    Study test =
        aleator
            .service(StudyReader.class)
            .read(TRUSSES.resolve("plan/truss.yaml"))
            .with(
                "plan",
                Map.of(
                    "candidates",
                    Map.of(name, List.of(Map.of("node", 2, "force", List.of(1e4, 0))))));
    aleator
        .service(Exporter.class)
        .write(aleator.service(TestPlanner.class).plan(test), folder, true);
    assertFalse(Files.readString(folder.resolve("report.html")).contains("<script>"));
    assertTrue(Files.readAllLines(folder.resolve("loads.csv")).get(1).startsWith("'="));
  }
}
