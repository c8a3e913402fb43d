package org.aleator.field;

import static org.aleator.field.Fields.STANDARD_NORMAL;
import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.covariance;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.aleator.field.Fields.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.mesh.plot.Sketchable;
import org.aleator.numerics.Cholesky;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardCaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "cholesky", "vecchia", "circulant"})
  void gaussianModelOnFiftyClosePoints(String method) {
    double[] x = IntStream.range(0, 50).mapToDouble(i -> i / 49.0).toArray();
    double[][] exact =
        Arrays.stream(x)
            .mapToObj(
                a -> Arrays.stream(x).map(b -> Math.exp(-Math.PI * (a - b) * (a - b))).toArray())
            .toArray(double[][]::new);
    double[][] implied =
        covariance(
            open(
                SyntheticMeshes.points(1, x),
                "method: " + method,
                region("model: gaussian, theta: 1", STANDARD_NORMAL)));
    for (int i = 0; i < 50; i++) {
      assertArrayEquals(exact[i], implied[i], 2e-3);
    }
    assertFalse(Cholesky.factor(exact, 50, 0), "The plain factor fails on this matrix.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cholesky", "vecchia", "circulant"})
  void coincidentPointsHaveOneValue(String method) {
    RandomField field =
        open(
            SyntheticMeshes.points(2, 0, 0, 1, 0, -0.0, 0, 1, 0),
            "method: " + method,
            region("model: exponential, theta: 2, nugget: 0.2", STANDARD_NORMAL));
    double far = 0.8 * Math.exp(-1);
    assertArrayEquals(new double[] {1, far, 1, far}, covariance(field)[0], 2e-3);
    assertEquals(field.realization(0).value("X", 1), field.realization(0).value("X", 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "cholesky", "vecchia", "circulant"})
  void oneElement(String method) {
    RandomField field =
        open(
            "grid: {size: 1, cells: 1}",
            "method: " + method,
            region("model: exponential, theta: 1", STANDARD_NORMAL));
    assertEquals((1 + Math.exp(-2)) / 2, covariance(field)[0][0], 1e-4);
  }

  private static Mesh triangles(double offset) {
    double[] lines = Arrays.stream(SyntheticMeshes.graded(6, 6, 3)).map(x -> x + offset).toArray();
    return SyntheticMeshes.between(Shape.TRIANGLE3, lines, lines);
  }

  @ParameterizedTest
  @CsvSource({"auto, exponential", "vecchia, exponential", "auto, gaussian", "vecchia, gaussian"})
  void thetaFarAboveTheMeshGivesOneRandomVariable(String method, String model) {
    RandomField field =
        open(
            triangles(0),
            "method: " + method,
            region("model: " + model + ", theta: 1e9", STANDARD_NORMAL));
    Arrays.stream(covariance(field))
        .flatMapToDouble(Arrays::stream)
        .forEach(value -> assertEquals(1, value, 1e-5));
    assertEquals(List.of(), field.warnings());
  }

  /** The variance tends to the integral of ρ over the plane, πθ²/2, over the element's area. */
  @ParameterizedTest
  @CsvSource({"auto, 1e-3", "vecchia, 1e-3", "auto, 1e-5"})
  void thetaFarBelowTheMeshGivesIndependentElements(String method, double theta) {
    RandomField field =
        open(
            triangles(0),
            "method: " + method,
            region("model: exponential, theta: " + theta, STANDARD_NORMAL));
    double[][] implied = covariance(field);
    for (int i = 0; i < implied.length; i++) {
      assertEquals(1, implied[i][i] * field.layout().size(i) / (Math.PI * theta * theta / 2), 0.01);
      for (int j = 0; j < i; j++) {
        assertEquals(0, implied[i][j] / Math.sqrt(implied[i][i] * implied[j][j]), 0.02);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"average", "centroid", "nodes"})
  void mapCoordinatesCostNoAccuracy(String support) {
    String[] study = {
      "support: " + support, region("model: exponential, theta: [8, 2], angle: 20", STANDARD_NORMAL)
    };
    double[][] local = covariance(open(triangles(0), study));
    double[][] mapped = covariance(open(triangles(5e6), study));
    for (int i = 0; i < local.length; i++) {
      assertArrayEquals(local[i], mapped[i], support.equals("average") ? 0.005 : 1e-7);
      assertEquals(local[i][i], mapped[i][i], 1e-4);
    }
  }

  @Test
  void aGridAtMapCoordinatesIsStillAGrid() {
    RandomField field =
        open(
            "grid: {origin: [5e6, 5e6], size: [4, 3], cells: [40, 30]}",
            region("model: exponential, theta: 1", STANDARD_NORMAL));
    assertEquals("circulant", field.summary().get("method"));
  }

  @Test
  void aFlatElementHasNoAverageButHasACentroid() {
    Mesh flat = SyntheticMeshes.element(Shape.TRIANGLE3, 0, 0, 1, 1, 2, 2);
    String region = region("model: exponential, theta: 1", STANDARD_NORMAL);
    assertRefused("Element 1 has no area", () -> open(flat, region));
    assertEquals(1, covariance(open(flat, "support: centroid", region))[0][0], 1e-12);
  }

  @Test
  void centroidsAreTooCoarseOnlyWhereTheirElementsAre() {
    RandomField field =
        Fields.open(
            "grid: {size: [200, 3], cells: [200, 3]}",
            "support: centroid",
            Fields.region("model: exponential, theta: [2, 0.5]", Fields.STANDARD_NORMAL));
    String caution = String.join(" ", ((Sketchable) field).cautions());
    assertTrue(caution.contains("about 1 long along y"), caution);
  }
}
