package org.aleator.field.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.api.Execution;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.Tables;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditioningTest {
  private static final String UNIT = "model: exponential, length: 1";

  @TempDir Path folder;

  private String region(String correlation, String property, String options, String... table) {
    return "regions: {all: {correlation: {"
        + correlation
        + "}, properties: {X: "
        + property
        + "}, data: {file: "
        + Tables.write(folder, table)
        + ", "
        + options
        + "}}}";
  }

  private RandomField standard(Mesh mesh, String options, String... table) {
    return Fields.open(mesh, region(UNIT, Fields.STANDARD_NORMAL, options, table));
  }

  @Test
  void aDatumScreensThePointsOnItsTwoSides() {
    RandomField field = standard(SyntheticMeshes.points(1, -0.5, 0.5), "", "x,X", "0,2");
    double[][] covariance = Fields.covariance(field);
    assertEquals(1 - Math.exp(-1), covariance[0][0], 1e-8);
    assertEquals(0.632, covariance[1][1], 5e-4);
    assertEquals(0, covariance[0][1], 1e-8);
    assertEquals(2 * Math.exp(-0.5), field.mean("X")[0], 1e-8);
    assertEquals(Math.sqrt(1 - Math.exp(-1)), field.std("X")[1], 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cholesky       | normal, mean: 10, std: 3
          vecchia        | lognormal, mean: 10, cov: 0.3
          circulant      | gamma, mean: {value: 9, gradient: [0.1, 0.2]}, cov: 0.3
          karhunen-loeve | weibull, mean: 10, cov: 0.3
          spectral       | beta, mean: 10, std: 2, lower: 2, upper: 20
          fft            | gumbel, mean: 10, std: 3
          las            | uniform, lower: 2, upper: 20
          turning-bands  | hermite, mean: 10, std: 3, skewness: 0.5, kurtosis: 4
          moving-average | truncated-normal, mean: 10, std: 3, lower: 0
          """)
  void everyMethodAndMarginalHonoursTheReadings(String method, String distribution) {
    RandomField field =
        Fields.open(
            "grid: {size: [6, 4], cells: [6, 4]}",
            "support: nodes",
            "method: " + method,
            region(
                "model: exponential, theta: 4",
                "{distribution: " + distribution + "}",
                "",
                "x,y,X",
                "2,1,13.5",
                "4.000001,3,7",
                "9,9,11"));
    field.sample(
        0,
        9,
        Execution.defaults(),
        realization -> {
          assertEquals(13.5, realization.values("X")[9], 13.5e-8);
          assertEquals(7, realization.values("X")[25], 0.05);
        });
    assertEquals(0, field.std("X")[9]);
    assertTrue(field.std("X")[0] > 1);
  }

  /** The mean of exp(-|τ|) over [-1, 1] is 1 - 1/e, and that over all its pairs (1 + e⁻²)/2. */
  @Test
  void aPointReadingInformsAnElementsAverageWithoutFixingIt() {
    RandomField field = standard(SyntheticMeshes.element(Shape.LINE2, -1, 1), "", "x,X", "0,2");
    double cross = 1 - Math.exp(-1);
    double variance = (1 + Math.exp(-2)) / 2 - cross * cross;
    assertEquals(2 * cross, field.mean("X")[0], 1e-4);
    assertEquals(variance, Math.pow(field.std("X")[0], 2), 1e-4);
    assertEquals(variance, Fields.covariance(field)[0][0], 1e-4);
  }

  @Test
  void anElementThatIsReadThroughoutHasTheMeanOfItsReadings() {
    double[] values =
        Arrays.stream(Tables.markov(60, 1 / 120.0, new Random(3)))
            .map(z -> Math.exp(0.5 * z))
            .toArray();
    String file = Tables.write(folder, "x,X", 60, i -> new double[] {(i + 0.5) / 60, values[i]});
    RandomField field =
        Fields.open(
            "grid: {size: [1], cells: [1]}",
            "regions: {all: {correlation: {model: exponential, theta: 2, of: gaussian}, properties:"
                + " {X: {distribution: lognormal, mean: 1.13, cov: 0.533}}, data: {file: "
                + file
                + "}}}");
    assertEquals(Rows.mean(values), field.mean("X")[0], 0.004 * Rows.mean(values));
    assertTrue(field.std("X")[0] < 0.01);
  }

  @Test
  void anErrorLeavesThePointUncertainAndANuggetDoesNot() {
    Mesh mesh = SyntheticMeshes.points(1, 0, 1);
    RandomField noisy = standard(mesh, "error: {X: 0.5}", "x,X", "0,2");
    assertArrayEquals(new double[] {1.6, 1.6 / Math.E}, noisy.mean("X"), 1e-8);
    assertEquals(0.2, Fields.covariance(noisy)[0][0], 1e-8);
    RandomField rough =
        Fields.open(mesh, region(UNIT + ", nugget: 0.2", Fields.STANDARD_NORMAL, "", "x,X", "0,2"));
    assertArrayEquals(new double[] {2, 1.6 / Math.E}, rough.mean("X"), 1e-8);
    assertEquals(0, Fields.covariance(rough)[0][0]);
    assertEquals(
        2 * 8 / 9.0, standard(mesh, "error: {X: 0.5}", "x,X", "0,1", "0,3").mean("X")[0], 1e-8);
  }

  /**
   * Prior and error are equally wide, so the logarithm's posterior lies midway with half the
   * variance.
   */
  @Test
  void aRelativeErrorOfALognormalPropertyFollowsBayes() {
    RandomField field =
        Fields.open(
            SyntheticMeshes.points(1, 0, 1),
            region(
                UNIT,
                "{distribution: lognormal, mean: 10, cov: 0.3}",
                "error: {X: {cov: 0.3}}",
                "x,X",
                "0,20"));
    assertEquals(Math.sqrt(200) * Math.pow(1.09, 0.25), field.mean("X")[0], 1e-8);
  }

  @Test
  void anUnknownMeanComesFromTheReadingsWithItsUncertainty() {
    Mesh mesh = SyntheticMeshes.points(1, 100, 300);
    RandomField level = standard(mesh, "mean: unknown", "x,X", "0,1", "200,3");
    assertArrayEquals(new double[] {2, 2}, level.mean("X"), 1e-8);
    assertArrayEquals(new double[] {1.5, 0.5}, Fields.covariance(level)[0], 1e-8);
    RandomField sloped = standard(mesh, "mean: linear", "x,X", "0,1", "200,3");
    assertArrayEquals(new double[] {2, 4}, sloped.mean("X"), 1e-8);
    assertEquals(1 + 0.5 * 0.5 + 1.5 * 1.5, Fields.covariance(sloped)[1][1], 1e-8);
    Fields.assertWarns(
        "drifts only along",
        standard(SyntheticMeshes.points(2, 0, 0, 5, 5), "mean: linear", "x,y,X", "1,1,0", "1,3,1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "karhunen-loeve"})
  void oneReadingInformsACorrelatedPropertyElsewhere(String method) {
    RandomField field =
        Fields.open(
            SyntheticMeshes.points(1, 1, 2),
            "method: " + method,
            "regions: {all: {correlation: {"
                + UNIT
                + "}, properties: {X: "
                + Fields.STANDARD_NORMAL
                + ", W: "
                + Fields.STANDARD_NORMAL
                + "}, cross-correlation: [[X, W, 0.6]], data: {file: "
                + Tables.write(folder, "x,X,W", "0,,2")
                + "}}}");
    assertEquals(2 * 0.6 / Math.E, field.mean("X")[0], 1e-8);
    assertEquals(1 - Math.pow(0.6 / Math.E, 2), Fields.covariance(field)[0][0], 1e-6);
  }

  /** Between two readings a Markov process is a bridge, whatever the others are. */
  @Test
  void neighbourhoodsKeepTheBridgesBetweenManyReadings() {
    int count = 2500;
    double[] values = Tables.markov(count, 0.25, new Random(1));
    String file = Tables.write(folder, "x,X", count, i -> new double[] {i / 2.0, values[i]});
    RandomField field =
        Fields.open(
            "grid: {size: [1249.5], cells: [2499]}",
            "support: centroid",
            "regions: {all: {correlation: {"
                + UNIT
                + "}, properties: {X: "
                + Fields.STANDARD_NORMAL
                + "}, data: {file: "
                + file
                + "}}}");
    double[] means = Rows.of(count - 1, i -> (values[i] + values[i + 1]) / (2 * Math.cosh(0.25)));
    assertArrayEquals(means, field.mean("X"), 1e-6);
    assertArrayEquals(Rows.of(count - 1, i -> Math.sqrt(Math.tanh(0.25))), field.std("X"), 1e-6);
    List<Double> squares = new ArrayList<>();
    field.sample(
        0,
        20,
        Execution.defaults(),
        realization -> {
          double[] drawn = realization.values("X");
          IntStream.range(0, drawn.length)
              .forEach(i -> squares.add(Math.pow(drawn[i] - means[i], 2)));
          assertArrayEquals(
              field.realization(field.normals(realization.index())).values("X"), drawn);
        });
    Fields.assertMean(Math.tanh(0.25), squares);
    assertEquals(List.of(), field.warnings());
  }

  @Test
  void realizationsOnTrianglesHaveTheWrittenMoments() {
    double[] values = Tables.markov(200, 0.01, new Random(2));
    String file =
        Tables.write(folder, "x,y,X", 200, i -> new double[] {3.3, i / 50.0, 10 + 2 * values[i]});
    RandomField field =
        Fields.open(
            SyntheticMeshes.between(
                Shape.TRIANGLE3,
                SyntheticMeshes.graded(12, 8, 2),
                SyntheticMeshes.graded(10, 4, 2)),
            "regions: {all: {correlation: {model: exponential, theta: [8, 2]}, properties: {X:"
                + " {distribution: gamma, mean: 10, cov: 0.2}}, data: {file: "
                + file
                + ", mean: unknown}}}");
    assertEquals(List.of(), field.warnings());
    List<double[]> drawn = new ArrayList<>();
    field.sample(0, 2000, Execution.defaults(), realization -> drawn.add(realization.values("X")));
    for (int row : new int[] {0, 104, 239}) {
      double mean = field.mean("X")[row];
      Fields.assertMean(mean, drawn.stream().map(own -> own[row]).toList());
      Fields.assertMean(
          Math.pow(field.std("X")[row], 2),
          drawn.stream().map(own -> Math.pow(own[row] - mean, 2)).toList());
    }
  }

  @Test
  void readingsThatTheModelCannotHaveAreRefusedAtTheirLine() {
    Mesh mesh = SyntheticMeshes.points(1, 0, 1);
    Fields.assertRefused(
        "on line 4, but 1 at the same place on line 2",
        () -> standard(mesh, "", "x,X", "3,1", "4,1", "3,2"));
    assertEquals(
        1, Fields.figure(standard(mesh, "", "x,X", "3,1", "3,1.0"), "regions/all/data/0/readings"));
    Fields.assertRefused(
        ".csv:3: The reading -1 of 'X' cannot be used: its lognormal distribution has only values"
            + " above 0",
        () ->
            Fields.open(
                mesh,
                region(
                    UNIT, "{distribution: lognormal, mean: 1, cov: 1}", "", "x,X", "3,1", "4,-1")));
    Fields.assertRefused(
        "only values below 2",
        () ->
            Fields.open(
                mesh,
                region(UNIT, "{distribution: uniform, lower: 0, upper: 2}", "", "x,X", "3,2.5")));
    Fields.assertRefused(
        "than the correlation allows",
        () ->
            Fields.open(
                mesh,
                region(
                    "model: gaussian, theta: 5",
                    Fields.STANDARD_NORMAL,
                    "",
                    "x,X",
                    "3,1",
                    "3.0000001,-1")));
    Fields.assertRefused(
        "does not reach it",
        () ->
            Fields.open(
                mesh,
                region(
                    UNIT,
                    "{distribution: normal, mean: {table: [[0, 1], [1, 2]]}, std: 1}",
                    "",
                    "x,X",
                    "-3,1")));
  }

  @Test
  void suspectReadingsAreNamed() {
    Mesh mesh = SyntheticMeshes.points(1, 0, 1);
    Fields.assertWarns("too far from the mesh", standard(mesh, "", "x,X", "5000,1"));
    Fields.assertWarns("too far from the mesh", standard(mesh, "mean: unknown", "x,X", "5000,1"));
    Fields.assertWarns("lies 40 standard deviations", standard(mesh, "", "x,X", "3,40"));
    Fields.assertWarns("times as much", standard(mesh, "", "x,X", "3,1", "3.001,-1"));
  }

  @Test
  void readingsInOtherRegionsAreNamedOrLeftOut() {
    long[] ids = {1, 2, 3};
    Mesh mesh =
        Mesh.builder()
            .nodes(ids, 1, new double[] {0, 1, 2})
            .element(1, Shape.LINE2, 1, 2)
            .element(2, Shape.LINE2, 2, 3)
            .set("a", 1)
            .set("b", 2)
            .build();
    Function<String, RandomField> with =
        option ->
            Fields.open(
                mesh,
                region(UNIT, Fields.STANDARD_NORMAL, option, "x,X", "-1,1", "0.5,1", "1.5,2")
                    .replace("{all:", "{b: {properties: {X: 1}}, a:"));
    Fields.assertWarns("1 reading of 'X' from in or beside other regions", with.apply(""));
    assertEquals(2, Fields.figure(with.apply("other-regions: skip"), "regions/a/data/0/readings"));
    assertEquals(List.of(), with.apply("other-regions: keep").warnings());
  }

  @Property(tries = 25, seed = "7")
  void aFurtherReadingNeverAddsVariance(@ForAll long seed) throws IOException {
    folder = Files.createTempDirectory("readings");
    Random random = new Random(seed);
    Mesh mesh = SyntheticMeshes.points(2, random.doubles(12, 0, 4).toArray());
    String[] table =
        Stream.concat(
                Stream.of("x,y,X"),
                Stream.generate(
                        () ->
                            4 * random.nextDouble()
                                + ","
                                + 4 * random.nextDouble()
                                + ","
                                + random.nextDouble())
                    .limit(6))
            .toArray(String[]::new);
    double[] fewer = standard(mesh, "mean: unknown", Arrays.copyOf(table, 6)).std("X");
    RandomField field = standard(mesh, "mean: unknown", table);
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    double[][] covariance = Fields.covariance(field);
    for (int i = 0; i < fewer.length; i++) {
      assertEquals(Math.sqrt(covariance[i][i]), field.std("X")[i], 1e-7);
      assertTrue(field.std("X")[i] <= fewer[i] + 1e-9);
    }
  }

  @Test
  void aLayerOutsideTheStudyAndAHoleBesideItAreOtherGround() {
    Mesh mesh =
        Mesh.builder()
            .nodes(new long[] {1, 2, 3}, 1, new double[] {0, 1, 2})
            .element(1, Shape.LINE2, 1, 2)
            .element(2, Shape.LINE2, 2, 3)
            .set("a", 1)
            .build();
    RandomField field =
        Fields.open(
            mesh,
            region(
                    UNIT,
                    Fields.STANDARD_NORMAL,
                    "other-regions: skip",
                    "x,X",
                    "-1,1",
                    "0.5,1",
                    "1.5,2",
                    "2.5,2")
                .replace("{all:", "{a:"));
    assertEquals(2, Fields.figure(field, "regions/a/data/0/readings"));
  }
}
