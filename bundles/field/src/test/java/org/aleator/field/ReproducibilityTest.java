package org.aleator.field;

import static org.aleator.field.Fields.SERVICE;
import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.aleator.api.Execution;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Shape;
import org.aleator.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReproducibilityTest {
  private static final String CORRELATED =
      """
      E: {distribution: lognormal, mean: 30, cov: 0.3}, phi: {distribution: beta, lower: 28, upper: 42, mean: 34, std: 2}\
      """;

  private static Study soil(String method, String properties) {
    Study study =
        study(
            "seed: 7",
            "method: " + method,
            "grid: {size: [30, 8], cells: [24, 12]}",
            "regions: {all: {correlation: {model: exponential, theta: [20, 2], angle: 5},",
            "  properties: {" + properties + "}, cross-correlation: [[E, phi, 0.4]]}}");
    return method.equals("circulant")
        ? study
        : study.withMesh(
            SyntheticMeshes.between(
                Shape.TRIANGLE3,
                SyntheticMeshes.graded(20, 30, 4),
                SyntheticMeshes.graded(10, 8, 4)));
  }

  private static Execution threads(int count) {
    return Execution.defaults().withThreads(count);
  }

  private static void assertSameBits(Realization expected, Realization actual) {
    assertArrayEquals(expected.values("E"), actual.values("E"));
    assertArrayEquals(expected.values("phi"), actual.values("phi"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cholesky", "vecchia", "circulant"})
  void threadsFirstAndCountChangeNoBit(String method) {
    RandomField serial = SERVICE.open(soil(method, CORRELATED), threads(1));
    RandomField parallel = SERVICE.open(soil(method, CORRELATED), threads(5));
    assertEquals(serial.summary(), parallel.summary());
    for (int[] run : new int[][] {{0, 50, 1}, {3, 37, 2}, {17, 1, 3}, {9, 7, 8}}) {
      List<Realization> batch = new ArrayList<>();
      parallel.sample(run[0], run[1], threads(run[2]), batch::add);
      assertEquals(run[1], batch.size());
      for (int k = 0; k < run[1]; k++) {
        assertSameBits(serial.realization(run[0] + k), batch.get(k));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cholesky", "vecchia", "circulant"})
  void anIndependentPropertyChangesNoBit(String method) {
    String more =
        "c: {distribution: gamma, mean: 9, cov: 0.5}, nu: 0.3, "
            + CORRELATED
            + ", G: {distribution: lognormal, mean: 30, cov: 0.3}";
    Realization extended = SERVICE.open(soil(method, more)).realization(5);
    assertSameBits(SERVICE.open(soil(method, CORRELATED)).realization(5), extended);
    assertNotEquals(extended.value("E", 1), extended.value("G", 1));
  }

  /** One property on every row is transformed in place, and batches reuse their normals' arrays. */
  @ParameterizedTest
  @ValueSource(strings = {"random", "latin-hypercube", "sobol"})
  void aLaterBatchLeavesAnEarlierOneAlone(String sampling) {
    RandomField field =
        Fields.open(
            "grid: {size: [3, 2], cells: [9, 7]}",
            "method: vecchia",
            "sampling: " + sampling,
            Fields.region(
                "model: exponential, theta: 1", "{distribution: lognormal, mean: 10, cov: 0.5}"));
    List<Realization> kept = new ArrayList<>();
    field.sample(0, 70, threads(2), kept::add);
    for (int k = 0; k < kept.size(); k++) {
      assertArrayEquals(field.realization(field.normals(k)).values("X"), kept.get(k).values("X"));
    }
  }

  @Test
  void manyHostThreadsShareOneField() {
    RandomField field = SERVICE.open(soil("vecchia", CORRELATED));
    List<Realization> together =
        LongStream.range(0, 200).parallel().mapToObj(field::realization).toList();
    together.forEach(
        realization -> assertSameBits(field.realization(realization.index()), realization));
  }

  @Test
  void aHostsOwnNormalsGiveTheSameValues() {
    RandomField field = SERVICE.open(soil("vecchia", CORRELATED));
    double[] normals = field.normals(12);
    assertSameBits(field.realization(12), field.realization(normals));
    assertArrayEquals(field.normals(12), normals);
    assertRefused("takes 800 finite standard normals", () -> field.realization(new double[3]));
    normals[0] = Double.NaN;
    assertRefused("not all finite", () -> field.realization(normals));
    assertRefused("Indices start at 0", () -> field.realization(-1));
  }

  @Test
  void theSeedChangesTheValues() {
    Study study = soil("circulant", CORRELATED);
    assertNotEquals(
        SERVICE.open(study).realization(0).value("E", 1),
        SERVICE.open(study.with("seed", 8)).realization(0).value("E", 1));
  }

  @Test
  void theOrderOfKeysChangesNoBit() {
    int cut = CORRELATED.indexOf(", phi");
    RandomField given = SERVICE.open(soil("circulant", CORRELATED));
    RandomField swapped =
        SERVICE.open(
            soil("circulant", CORRELATED.substring(cut + 2) + ", " + CORRELATED.substring(0, cut)));
    assertSameBits(given.realization(2), swapped.realization(2));
    assertSameBits(given.realization(2), swapped.realization(given.normals(2)));
  }
}
