package org.aleator.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The adjoint against central differences of the map itself. */
class AdjointTest {
  private static final String PROPERTIES =
      "properties: {X: {distribution: lognormal, mean: 3, cov: 0.4}, Y: {distribution: gamma, mean:"
          + " 2, cov: 0.3}, Z: 5}, cross-correlation: [[X, Y, 0.5]]";
  private static final String CORRELATION = "correlation: {model: exponential, theta: [4, 2]}";
  private static final String GRID = "grid: {size: [8, 4], cells: [8, 4]}";

  @TempDir Path folder;

  private static double[] normals(int count, long seed) {
    double[] normals = new double[count];
    new NormalStream(seed, "adjoint").fill(0, normals);
    return normals;
  }

  private static void assertAdjoint(RandomField field, long seed) {
    Map<String, double[]> weights = new HashMap<>();
    field
        .properties()
        .forEach(
            name -> weights.put(name, normals(field.layout().rowCount(), seed + name.hashCode())));
    double[] at = field.normals(Math.floorMod(seed, 1000));
    double[] direction = normals(at.length, seed);
    DoubleUnaryOperator response =
        step -> {
          Realization drawn =
              field.realization(Rows.of(at.length, k -> at[k] + step * direction[k]));
          return field.properties().stream()
              .mapToDouble(name -> Fields.dot(weights.get(name), drawn.values(name)))
              .sum();
        };
    double[] gradient = field.adjoint(at, weights);
    assertEquals(
        (response.applyAsDouble(1e-4) - response.applyAsDouble(-1e-4)) / 2e-4,
        Fields.dot(gradient, direction),
        1e-4 * Math.sqrt(Rows.squares(gradient)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cholesky",
        "vecchia",
        "circulant",
        "karhunen-loeve",
        "{name: spectral, amplitudes: random}",
        "las",
        "{name: las, average: 0.2}",
        "turning-bands"
      })
  void itHoldsForEachKindOfGenerator(String method) {
    assertAdjoint(
        Fields.open(
            GRID, "method: " + method, "regions: {all: {" + CORRELATION + ", " + PROPERTIES + "}}"),
        1);
  }

  @Property(tries = 5, seed = "1")
  void itHoldsAtAnyNormals(@ForAll long seed) {
    assertAdjoint(
        Fields.open(
            GRID,
            Fields.region(
                "model: gaussian, theta: 3", "{distribution: lognormal, mean: 1, cov: 1}")),
        seed);
  }

  private String data() throws IOException {
    double[] noise = normals(64, 3);
    return "data: {file: '"
        + Files.writeString(
            folder.resolve("data.csv"),
            IntStream.range(0, 16)
                .mapToObj(
                    k ->
                        (k % 4 * 2 + 0.3)
                            + ","
                            + (k / 4 + 0.4)
                            + ","
                            + (3 + Math.sin(k / 4) + 0.2 * noise[k])
                            + ","
                            + (2 + 0.3 * noise[k] + 0.2 * noise[16 + k]))
                .collect(Collectors.joining("\n", "x,y,X,Y\n", "\n")))
        + "'}";
  }

  @Test
  void itHoldsGivenReadings() throws IOException {
    assertAdjoint(
        Fields.open(
            GRID, "regions: {all: {" + CORRELATION + ", " + PROPERTIES + ", " + data() + "}}"),
        2);
  }

  @Test
  void itHoldsForCompressiveSensing() throws IOException {
    assertAdjoint(
        Fields.open(GRID, "method: compressive-sensing", "regions: {all: {" + data() + "}}"), 3);
  }

  @Test
  void whatHasNoAdjointIsRefused() {
    String region = Fields.region("model: gaussian, theta: 3", Fields.STANDARD_NORMAL);
    RandomField fixed = Fields.open(GRID, "method: {name: spectral, amplitudes: fixed}", region);
    Fields.assertRefused("fixed amplitude", () -> fixed.adjoint(fixed.normals(0), Map.of()));
    RandomField field = Fields.open(GRID, region);
    Fields.assertRefused(
        "32 rows", () -> field.adjoint(field.normals(0), Map.of("X", new double[3])));
    Fields.assertRefused(
        "NaN", () -> field.adjoint(field.normals(0), Map.of("X", Rows.of(32, row -> Double.NaN))));
  }
}
