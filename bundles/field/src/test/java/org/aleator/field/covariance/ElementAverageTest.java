package org.aleator.field.covariance;

import static org.aleator.field.Fields.STANDARD_NORMAL;
import static org.aleator.field.Fields.assertWarns;
import static org.aleator.field.Fields.covariance;
import static org.aleator.field.Fields.expected;
import static org.aleator.field.Fields.figure;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.region;
import static org.aleator.field.SyntheticMeshes.element;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.field.BoxCovariance;
import org.aleator.field.SyntheticMeshes;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementAverageTest {
  private static final double[] CUBE = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
  };
  private static final Map<String, Mesh> UNIT =
      Map.of(
          "segment", element(Shape.LINE2, 0, 1),
          "square", element(Shape.QUAD4, 0, 0, 1, 0, 1, 1, 0, 1),
          "cube", element(Shape.HEX8, CUBE),
          "triangle", element(Shape.TRIANGLE3, 0, 0, 1, 0, 0, 1),
          "tetrahedron", element(Shape.TET4, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1),
          "tilted segment", element(Shape.LINE2, 0, 0, 0, 1 / 3.0, 2 / 3.0, 2 / 3.0),
          "tilted square", element(Shape.QUAD4, 0, 0, 0, 0.6, 0, 0.8, 0.6, 1, 0.8, 0, 1, 0),
          "segment with its middle node off centre", element(Shape.LINE3, 0, 1, 0.35),
          "triangle with nodes off centre",
              element(Shape.TRIANGLE6, 0, 0, 1, 0, 0, 1, 0.4, 0, 0.55, 0.45, 0, 0.6),
          "quadrilateral collapsed to a triangle", element(Shape.QUAD4, 0, 0, 1, 0, 0, 1, 0, 1));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "segment, 0.9365, 0.5677, 0.1800",
    "square, 0.902, 0.396, 0.0480",
    "cube, 0.877, 0.301, 0.0156",
    "triangle, 0.921, 0.479, 0.0803",
    "tetrahedron, 0.918, 0.453, 0.0528",
    "tilted segment, 0.9365, 0.5677, 0.1800",
    "tilted square, 0.902, 0.396, 0.0480",
    "segment with its middle node off centre, 0.9365, 0.5677, 0.1800",
    "triangle with nodes off centre, 0.921, 0.479, 0.0803",
    "quadrilateral collapsed to a triangle, 0.921, 0.479, 0.0803"
  })
  void varianceIsWithinOnePercentOfTheReference(
      String shape, double at10, double at1, double atFifth) {
    Map.of(10.0, at10, 1.0, at1, 0.2, atFifth)
        .forEach(
            (theta, expected) -> {
              RandomField field =
                  open(
                      UNIT.get(shape),
                      region("model: exponential, theta: " + theta, STANDARD_NORMAL));
              assertEquals(expected, covariance(field)[0][0], 0.01 * expected);
              assertEquals(
                  expected, figure(field, "regions/all/variance-reduction/mean"), 0.01 * expected);
            });
  }

  /**
   * The mean of the pieces' averages is the cube's average, so it must have the cube's variance.
   */
  @ParameterizedTest
  @CsvSource({
    "WEDGE6, 1 2 3 5 6 7 1 3 4 5 7 8",
    "PYRAMID5, 1 2 3 4 7 1 5 6 2 7 1 4 8 5 7",
    "TET4, 1 2 3 7 1 3 4 7 1 4 8 7 1 8 5 7 1 5 6 7 1 6 2 7"
  })
  void piecesOfACubeAddUpToIt(Shape shape, String nodes) {
    long[] ids = Arrays.stream(nodes.split(" ")).mapToLong(Long::parseLong).toArray();
    int count = ids.length / shape.nodeCount();
    Mesh mesh =
        Mesh.builder()
            .nodes(LongStream.rangeClosed(1, 8).toArray(), 3, CUBE)
            .elements(LongStream.rangeClosed(1, count).toArray(), shape, ids)
            .build();
    Map.of(10.0, 0.877, 1.0, 0.301)
        .forEach(
            (theta, expected) -> {
              double[][] implied =
                  covariance(
                      open(mesh, region("model: exponential, theta: " + theta, STANDARD_NORMAL)));
              assertEquals(
                  expected,
                  Arrays.stream(implied).flatMapToDouble(Arrays::stream).sum() / (count * count),
                  0.01 * expected);
            });
  }

  @Property(seed = "1", tries = 30)
  void anyBoxHasItsClosedForm(
      @ForAll BoxCovariance model,
      @ForAll @IntRange(min = 1, max = 3) int axes,
      @ForAll long seed) {
    double[] theta = new SplittableRandom(seed).doubles(axes, -4, 4).map(Math::exp).toArray();
    Mesh box = UNIT.get(List.of("segment", "square", "cube").get(axes - 1));
    double expected = model.between(box, 0, 0, theta);
    assertEquals(
        expected,
        covariance(open(box, region(model.settings(theta), STANDARD_NORMAL)))[0][0],
        0.003 * expected);
  }

  @Test
  void aNuggetAveragesOut() {
    RandomField field =
        open(
            UNIT.get("segment"),
            region("model: exponential, theta: 1, nugget: 0.4", STANDARD_NORMAL));
    assertEquals(0.6 * 0.5677, covariance(field)[0][0], 1e-4);
    assertWarns(
        "does not vary",
        open(
            UNIT.get("segment"),
            region("model: exponential, theta: 1, nugget: 1", STANDARD_NORMAL)));
  }

  @ParameterizedTest
  @CsvSource({"TRIANGLE3, 0.5", "TRIANGLE3, 4", "TET4, 1", "TET4, 4"})
  void simplexPairsAgreeWithMonteCarlo(Shape shape, double theta) {
    double[][] lines = new double[shape.dimension()][];
    Arrays.setAll(lines, axis -> axis == 0 ? new double[] {0, 0.4, 2} : new double[] {0, 0.7});
    Mesh mesh = SyntheticMeshes.between(shape, lines);
    double[][] implied =
        covariance(open(mesh, region("model: exponential, theta: " + theta, STANDARD_NORMAL)));
    SplittableRandom random = new SplittableRandom(1);
    int count = 40_000;
    for (int i = 0; i < implied.length; i++) {
      for (int j = 0; j <= i; j++) {
        double mean = 0;
        double square = 0;
        for (int k = 0; k < count; k++) {
          double[] a = pointIn(mesh, i, random);
          double[] b = pointIn(mesh, j, random);
          double rho =
              Math.exp(-2 * Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) / theta);
          mean += rho / count;
          square += rho * rho / count;
        }
        assertEquals(
            mean,
            implied[i][j],
            4 * Math.sqrt((square - mean * mean) / count)
                + 0.01 * Math.sqrt(implied[i][i] * implied[j][j]));
      }
    }
  }

  /** Exponential weights, once normalised, are uniform on a simplex. */
  private static double[] pointIn(Mesh mesh, int element, SplittableRandom random) {
    double[] point = new double[3];
    double total = 0;
    for (int k = 0; k < mesh.shape(element).nodeCount(); k++) {
      double weight = random.nextExponential();
      total += weight;
      for (int axis = 0; axis < 3; axis++) {
        point[axis] += weight * mesh.coordinate(mesh.node(element, k), axis);
      }
    }
    return new double[] {point[0] / total, point[1] / total, point[2] / total};
  }

  /** Small elements take a fixed rule, which slivers try hardest. */
  @Property(seed = "1", tries = 20)
  void aSmallSliverHasTheVarianceOfMonteCarlo(@ForAll boolean solid, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int axes = solid ? 3 : 2;
    double[] sides = random.doubles(axes, -5, -0.7).map(Math::exp).toArray();
    Mesh mesh =
        element(
            solid ? Shape.TET4 : Shape.TRIANGLE3,
            Rows.of(axes * (axes + 1), k -> sides[k % axes] * random.nextDouble()));
    double[] correlations =
        Rows.of(
            200_000,
            k -> {
              double[] a = pointIn(mesh, 0, random);
              double[] b = pointIn(mesh, 0, random);
              return Math.exp(-2 * Math.sqrt(Rows.squares(Rows.of(3, axis -> a[axis] - b[axis]))));
            });
    assertEquals(
        Rows.mean(correlations),
        covariance(open(mesh, region("model: exponential, theta: 1", STANDARD_NORMAL)))[0][0],
        4 * Rows.deviation(correlations) / Math.sqrt(correlations.length) + 3e-4);
  }
}
