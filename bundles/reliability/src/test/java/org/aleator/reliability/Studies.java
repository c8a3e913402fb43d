package org.aleator.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.Reliability;
import org.aleator.api.Study;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.field.FieldService;
import org.aleator.history.HistoryService;
import org.aleator.mesh.MeshService;
import org.aleator.study.StudyService;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A test class that runs studies with solvers in Java, each in a new folder. */
abstract class Studies {
  static final Path ROOT = Path.of(System.getProperty("aleator.root"));
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  static final StudyService READER = new StudyService();
  static final MeshService MESHES = new MeshService();
  static final ReliabilityService SERVICE =
      new ReliabilityService(
          READER,
          MESHES,
          new FieldService(MESHES, READER),
          new HistoryService(READER),
          (library, layout, properties, options) -> {
            throw new UnsupportedOperationException("The integration tests load libraries.");
          });
  static final String STANDARD = "{distribution: normal, mean: 0, std: 1}";
  static final String TWO_NORMALS = "variables: {x: " + STANDARD + ", y: " + STANDARD + "}";

  @TempDir Path folder;
  private int runs;

  /** Opens a study from the entries of its {@code reliability}, and its other lines. */
  Reliability open(String reliability, String... lines) {
    return SERVICE.open(
        Study.of(
            READER
                .parse(
                    "version: 1\nreliability: {" + reliability + "}\n" + String.join("\n", lines))
                .settings(),
            folder));
  }

  Reliability.Job job(Reliability study) {
    return study.in(folder.resolve("out-" + runs++));
  }

  Findings run(ResponseSolver solver, String reliability, String... lines) throws IOException {
    return job(open(reliability, lines)).solver(solver).run();
  }

  static double figure(Findings findings, Object... path) {
    Object value = findings.summary();
    for (Object key : path) {
      value =
          key instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Map<?, ?>) value).get(key);
    }
    return ((Number) value).doubleValue();
  }

  /**
   * Holds the probability to four of its own standard errors, which must be small enough to mean
   * something.
   */
  static void assertProbability(double expected, Findings findings) {
    assertTrue(figure(findings, "pf-cov") < 0.15, findings.headline());
    assertEquals(
        expected,
        figure(findings, "pf"),
        4 * figure(findings, "pf-cov") * expected,
        findings.headline());
  }

  static void assertWarns(String words, Findings findings) {
    assertTrue(
        findings.warnings().stream().anyMatch(warning -> warning.contains(words)),
        findings.warnings().toString());
  }

  static void assertRefused(String words, Executable work) {
    assertSays(InputException.class, words, work);
  }

  static void assertSays(Class<? extends RuntimeException> type, String words, Executable work) {
    String message = assertThrows(type, work).getMessage();
    assertTrue(message.contains(words), message);
  }

  static void assertSameResult(Findings expected, Findings actual) {
    assertEquals(expected.summary(), actual.summary());
    assertEquals(expected.tables(), actual.tables());
    assertEquals(expected.warnings(), actual.warnings());
  }
}
