package org.aleator.field.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.field.ExcursionService;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.UnderlyingWriter;
import org.aleator.field.marginal.Expansion;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases of Bocchini (2008), chapters 3 to 5. */
class TranslationTest {
  static final Map<String, String> MARGINALS =
      Map.of(
          "lognormal", "distribution: lognormal, shift: -1.8, mean: 0, std: 1",
          "second", "distribution: lognormal, shift: -2.3, mean: 0, std: 1",
          "uniform", "distribution: uniform, mean: 0, std: 1",
          "U", "distribution: beta, lower: -1.1, upper: 1.7, alpha: 0.341785714, beta: 0.528214286",
          "L", "distribution: beta, lower: -0.457, upper: 28.43, alpha: 0.1895, beta: 11.795");

  private static final String FOUND = "regions/all/properties/X/translation/";
  private static final double STEP = Math.PI / (2 * 6.28);

  @TempDir Path folder;

  /** One period of the thesis's grid, as points. */
  private static RandomField line(String marginal, String solver) {
    return Fields.open(
        "grid: {size: [" + 1024 * STEP + "], cells: [1024]}",
        "support: centroid",
        "method: spectral",
        "regions: {all: {spectrum: {form: peaked, length: 5, solver: {waves: 256, cutoff: 6.28, "
            + solver
            + "}}, properties: {X: {"
            + MARGINALS.get(marginal)
            + "}}}}");
  }

  @ParameterizedTest
  @CsvSource({"lognormal, 6.24, 0.6", "uniform, 2.33, 0.4", "U, 7.09, 1.8", "L, 23.9, 10.5"})
  void theDefaultSolverMeetsItsTargets(String marginal, double uncorrected, double most) {
    RandomField field = line(marginal, "name: gradient");
    assertEquals(
        uncorrected, 100 * Fields.figure(field, FOUND + "uncorrected-error"), 0.01 * uncorrected);
    assertEquals(0, 100 * Fields.figure(field, FOUND + "error"), most);
    if (marginal.equals("L")) {
      Fields.assertWarns("incompatibility of the first kind", field);
    }
  }

  /** The samples' covariance is summed directly, and compared in bands of eight waves. */
  @ParameterizedTest
  @CsvSource({"lognormal, 1.838, 0.006", "uniform, 0, 0.004", "U, 0.418, 0.018", "L, 4.0, 0.105"})
  void theSamplesHaveThatSpectrumAndMarginal(String marginal, double skewness, double allowed) {
    List<double[]> samples = new ArrayList<>();
    line(marginal, "name: gradient")
        .sample(0, 600, Execution.defaults(), drawn -> samples.add(drawn.values("X")));
    for (int power = 1; power <= 3; power++) {
      int own = power;
      Fields.assertMean(
          power == 3 ? skewness : power - 1,
          samples.stream()
              .map(x -> Arrays.stream(x).map(value -> Math.pow(value, own)).average().orElseThrow())
              .toList());
    }
    List<double[]> covariances =
        samples.stream()
            .map(
                x ->
                    Rows.of(
                        256,
                        lag ->
                            Fields.dot(
                                    Arrays.copyOf(x, 1024 - lag), Arrays.copyOfRange(x, lag, 1024))
                                / (1024 - lag)))
            .toList();
    double gaps = 0;
    double noise = 0;
    double size = 0;
    for (int band = 1; band < 12; band++) {
      double[] waves =
          IntStream.range(8 * band, 8 * band + 8)
              .mapToDouble(j -> (j + 0.5) * 6.28 / 256)
              .toArray();
      double[] weights =
          Rows.of(
              256,
              lag ->
                  (lag == 0 ? 1 : 2)
                      * STEP
                      / (2 * Math.PI)
                      * Arrays.stream(waves)
                          .map(k -> Math.cos(k * lag * STEP))
                          .average()
                          .orElseThrow());
      double[] estimates =
          covariances.stream().mapToDouble(row -> Fields.dot(row, weights)).toArray();
      double mean = Arrays.stream(estimates).average().orElseThrow();
      double target =
          Arrays.stream(waves)
              .map(k -> 125.0 / 4 * k * k * Math.exp(-5 * k))
              .average()
              .orElseThrow();
      gaps += (mean - target) * (mean - target);
      noise +=
          Arrays.stream(estimates).map(value -> (value - mean) * (value - mean)).sum() / 600 / 599;
      size += target * target;
    }
    assertEquals(0, Math.sqrt(gaps / size), allowed + 2 * Math.sqrt(noise / size));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lognormal", "uniform", "U"})
  void theThesissSearchHalvesTheError(String marginal) {
    RandomField field = line(marginal, "name: perturbation, runs: 2");
    assertEquals(
        0,
        Fields.figure(field, FOUND + "error"),
        Fields.figure(field, FOUND + "uncorrected-error") / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yamazaki-shinozuka, exponent: 0.3", "deodatis-micaletti"})
  void aPredecessorLessensTheErrorOfTheLShapedBeta(String solver) {
    RandomField field = line("L", "name: " + solver);
    assertTrue(
        Fields.figure(field, FOUND + "error") < Fields.figure(field, FOUND + "uncorrected-error"));
  }

  /** It fits one sample's scatter, which need not bring the true spectrum nearer (sec. 2.3.3). */
  @Test
  void theThreePointSearchFitsItsSampleAndKeepsTheVariance() {
    RadialGrid grid = new RadialGrid(1, 64, 3);
    double[] target =
        grid.normalised(Rows.of(64, j -> Math.pow(grid.wave(j), 2) * Math.exp(-5 * grid.wave(j))));
    DoubleUnaryOperator lognormal = z -> 1.8 * Math.expm1(0.5187 * z - 0.1345);
    double[] found =
        new SampleSolvers(new ForwardMap(grid, Expansion.IDENTITY, target), lognormal)
            .threePoints(target, new SplittableRandom(1));
    Ensemble same = new Ensemble(grid, lognormal, 1, new SplittableRandom(1));
    assertEquals(1, grid.variance(found), 1e-12);
    assertTrue(
        grid.error(same.spectrum(found, false), target, 0)
            < grid.error(same.spectrum(target, false), target, 0));
  }

  /** For a lognormal property the forward map has the closed form (exp(σ²ρ) - 1)/(exp(σ²) - 1). */
  @ParameterizedTest
  @CsvSource({
    "'[3, 3]', '[6, 6]', gradient",
    "'[3, 3]', '[6, 6]', 'perturbation, runs: 2'",
    "'[2, 2, 2]', '[4, 4, 4]', gradient"
  })
  void theGaussianCaseOfChapter4IsMet(String size, String cells, String solver) {
    RandomField field =
        Fields.open(
            "grid: {size: " + size + ", cells: " + cells + "}",
            "support: centroid",
            Fields.region(
                "model: gaussian, length: 1, solver: {name: " + solver + "}",
                "{" + MARGINALS.get("lognormal") + "}"));
    double limit = solver.equals("gradient") ? 0.01 : 0.035;
    assertEquals(0, Fields.figure(field, FOUND + "error-of-all-waves"), limit);
    double[][] logs = Fields.loadings(field, "X", x -> Math.log(x + 1.8));
    for (int lag = 1; lag < 4; lag++) {
      assertEquals(
          Math.exp(-lag * lag / 4.0),
          Math.expm1(Fields.dot(logs[0], logs[lag])) * 1.8 * 1.8,
          limit);
    }
  }

  @Test
  void theWrittenSpectrumGivesTheSameFieldAndServesAsAStart() throws IOException {
    RandomField solved = line("lognormal", "name: gradient");
    new UnderlyingWriter().open(solved, folder, 1).close();
    Path file = folder.resolve("underlying-1-X.csv");
    assertEquals(
        Fields.figure(solved, FOUND + "error"),
        Fields.figure(line("lognormal", "name: none, start: " + file), FOUND + "error"),
        1e-9);
    RandomField reused =
        Fields.open(
            "grid: {size: [4], cells: [2]}",
            "support: centroid",
            "regions: {all: {spectrum: {file: "
                + file
                + ", of: gaussian}, properties: {X: {"
                + MARGINALS.get("lognormal")
                + "}}}}");
    double[][] logs = Fields.loadings(reused, "X", x -> Math.log(x + 1.8));
    // The target's correlation is (1 - 3t²)/(1 + t²)³, with t = τ/5.
    assertEquals(
        0.52 / Math.pow(1.16, 3), Math.expm1(Fields.dot(logs[0], logs[1])) * 1.8 * 1.8, 0.01);
  }

  @Test
  void aSpectrumOfTooManyScalesIsCorrectedLagByLag() {
    Function<String, RandomField> wide =
        more ->
            Fields.open(
                "grid: {size: [60], cells: [2]}",
                "support: centroid",
                "regions: {all: {spectrum: {form: kaimal, length: 50, to: 60"
                    + more
                    + "}, properties: {X: {"
                    + MARGINALS.get("lognormal")
                    + "}}}}");
    double[][] plain = Fields.loadings(wide.apply(", of: gaussian"), "X", x -> Math.log(x + 1.8));
    double[][] logs = Fields.loadings(wide.apply(""), "X", x -> Math.log(x + 1.8));
    assertEquals(
        Fields.dot(plain[0], plain[1]) / Rows.squares(plain[0]),
        Math.expm1(Fields.dot(logs[0], logs[1])) * 1.8 * 1.8,
        0.005);
    Fields.assertRefused("even before translation", () -> wide.apply(", solver: gradient"));
  }

  private static String property(String marginal, String spectrum) {
    return "{" + MARGINALS.get(marginal) + ", spectrum: {" + spectrum + "}}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradient", "{name: perturbation, runs: 2}"})
  void windAtTwoHeightsHasItsCrossSpectrum(String solver) {
    RandomField field =
        Fields.open(
            "grid: {size: [100], cells: [256]}",
            "support: centroid",
            "method: spectral",
            "regions: {all: {cross-spectra: [{properties: [X, Y], coherence: 1, decay: 0.176}],"
                + " properties: {X: "
                + property("lognormal", "form: kaimal, length: 6.19, to: 4, solver: " + solver)
                + ", Y: "
                + property("second", "form: kaimal, length: 6.98, to: 4")
                + "}}}");
    assertEquals(0, Fields.figure(field, "regions/all/generators/0/cross-spectrum-error"), 0.03);
  }

  /** Logarithms with the covariance c give lognormals of mean 1 the covariance exp(c) - 1. */
  @Test
  void aLaggedLognormalPairHasItsCrossCorrelation() {
    String skewed = "{distribution: lognormal, mean: 1, cov: 1}";
    RandomField field =
        Fields.open(
            "grid: {size: [4], cells: [32]}",
            "support: centroid",
            "method: spectral",
            "regions: {all: {correlation: {model: exponential, theta: 2}, cross-spectra:"
                + " [{properties: [X, Y], coherence: 0.6, lag: 1}], properties: {X: "
                + skewed
                + ", Y: "
                + skewed
                + "}}}");
    double[] first = Fields.loadings(field, "X", Math::log)[4];
    double[][] second = Fields.loadings(field, "Y", Math::log);
    for (int row = 0; row < 32; row++) {
      assertEquals(
          0.6 * Math.exp(-Math.abs(row - 12) / 8.0),
          Math.expm1(Fields.dot(first, second[row])),
          0.005);
    }
  }

  private RandomField threeVariates(double first, double second, double third) throws IOException {
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, Double> pair :
        Map.of("X, Y", first, "X, Z", second, "Y, Z", third).entrySet()) {
      Stream<String> rows =
          IntStream.rangeClosed(0, 280)
              .mapToDouble(i -> i / 120.0)
              .mapToObj(
                  k ->
                      k
                          + ","
                          + pair.getValue()
                              * (1 - 0.02 * k)
                              * (1 + Math.cos(Math.PI * Math.max(0, k - 4.0 / 3)))
                              / 2);
      entries.add(
          "{properties: ["
              + pair.getKey()
              + "], file: "
              + Files.write(
                  folder.resolve(entries.size() + ".csv"),
                  Stream.concat(Stream.of("k,coherence"), rows).toList())
              + "}");
    }
    String peaked = "form: peaked, length: 5";
    return Fields.open(
        "grid: {size: [200], cells: [512]}",
        "support: centroid",
        "method: spectral",
        "regions: {all: {cross-spectra: "
            + entries
            + ", properties: {X: "
            + property("lognormal", peaked)
            + ", Y: "
            + property("uniform", peaked)
            + ", Z: "
            + property("lognormal", peaked)
            + "}}}");
  }

  @Test
  void threeVariatesAreMetWhereReachableAndTheInvalidTargetIsReported() throws IOException {
    RandomField reachable = threeVariates(0.7, 0.8, 0.6);
    RandomField invalid = threeVariates(0.8, 1, 0.6);
    assertEquals(
        0, Fields.figure(reachable, "regions/all/generators/0/cross-spectrum-error"), 0.03);
    List<Double> products = new ArrayList<>();
    reachable.sample(
        0,
        400,
        Execution.defaults(),
        drawn -> products.add(Fields.dot(drawn.values("Y"), drawn.values("Z")) / 512));
    // The mean of γ under the spectrum: its mean wave number is 0.6, and the taper takes 1.0%.
    Fields.assertMean(0.6 * (1 - 0.012 - 0.010), products);
    Fields.assertWarns("not a valid matrix", invalid);
  }

  @Test
  void twoSkewedPropertiesWithTheirOwnScalesReachTriangles() {
    Mesh mesh =
        SyntheticMeshes.between(
            Shape.TRIANGLE3, SyntheticMeshes.graded(12, 6, 2), SyntheticMeshes.graded(8, 3, 2));
    RandomField field =
        Fields.open(
            mesh,
            "support: centroid",
            "method: {name: spectral, resolution: 0.1}",
            "regions: {all: {cross-spectra: [{properties: [X, Y], coherence: 0.6}], properties: {X:"
                + " {"
                + MARGINALS.get("lognormal")
                + ", correlation: {model: gaussian, length: [2, 1]}}, Y: {"
                + MARGINALS.get("uniform")
                + ", correlation: {model: gaussian, length: 1}}}}}");
    List<Double> products = new ArrayList<>();
    field.sample(
        0,
        500,
        Execution.defaults(),
        drawn -> products.add(Fields.dot(drawn.values("X"), drawn.values("Y")) / 192));
    // ∫√(S₁S₂) is √(2ab/(a² + b²)) along an axis with the lengths a and b.
    Fields.assertMean(0.6 * Math.sqrt(0.8), products);
  }

  /**
   * Rice's rate for the target's Gaussian field would be √(0.48)/2π·exp(-b²/2); the solved one is a
   * little lower.
   */
  @Test
  void crossingsAreSampledAsTheoryHasThem() {
    Map<String, Object> summary =
        new ExcursionService()
            .analyse(
                line("lognormal", "name: gradient"),
                Settings.of(Map.of("property", "X", "above", 2)),
                0,
                300,
                Execution.defaults())
            .summary();
    double theory = Fields.figure(summary, "excursions/0/crossing-rate/theory");
    assertEquals(
        theory,
        Fields.figure(summary, "excursions/0/crossing-rate/mean"),
        4 * Fields.figure(summary, "excursions/0/crossing-rate/standard-error"));
    double b = (Math.log(3.8 / 1.8) + 0.1345) / Math.sqrt(0.269);
    assertEquals(Math.sqrt(0.48) / (2 * Math.PI) * Math.exp(-b * b / 2), theory, 0.1 * theory);
  }
}
