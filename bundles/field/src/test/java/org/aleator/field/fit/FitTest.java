package org.aleator.field.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.field.Fields;
import org.aleator.field.Fits;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.Tables;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Rows;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  @TempDir Path folder;

  private static Findings fit(String file, String... lines) {
    return Fits.SERVICE.fit(Fields.study("data: {file: " + file + "}", String.join("\n", lines)));
  }

  private static Map<?, ?> at(Findings fit, String path) {
    Map<?, ?> map = fit.summary();
    for (String key : path.split("/")) {
      map = (Map<?, ?>) map.get(key);
    }
    return map;
  }

  private static boolean covers(Map<?, ?> interval, double truth) {
    return !(interval.get("low") instanceof Double low && low > truth)
        && !(interval.get("high") instanceof Double high && high < truth);
  }

  private static void assertSays(String words, Findings fit) {
    assertTrue(
        fit.warnings().stream().anyMatch(warning -> warning.contains(words)),
        fit.warnings().toString());
  }

  /** Returns an exact synthetic sample at some x, y pairs, with an exponential correlation. */
  private static double[] field(
      double[][] at, double thetaX, double thetaY, double nugget, Random random) {
    double[][] rows = new double[at.length][];
    Arrays.setAll(
        rows,
        i ->
            Rows.of(
                i + 1,
                j ->
                    i == j
                        ? 1
                        : (1 - nugget)
                            * Math.exp(
                                -2
                                    * Math.hypot(
                                        (at[i][0] - at[j][0]) / thetaX,
                                        (at[i][1] - at[j][1]) / thetaY))));
    assertTrue(Cholesky.factor(rows, rows.length, 0));
    double[] normals = Rows.of(rows.length, i -> random.nextGaussian());
    return Rows.of(rows.length, i -> Rows.dot(rows[i], normals, i + 1));
  }

  /** Every choice is left to the fit, as a user would leave it. */
  @Test
  @Tag("long")
  void theIntervalCoversThetaOnSyntheticSites() {
    Random random = new Random(11);
    int covered = 0;
    int bounded = 0;
    for (int site = 0; site < 200; site++) {
      double[] z = Tables.markov(100, 0.25, random);
      Map<?, ?> theta =
          at(
              fit(
                  Tables.write(
                      folder,
                      "x,cu",
                      100,
                      i -> new double[] {0.25 * i, 40 * Math.exp(0.3 * z[i])})),
              "properties/cu/theta/x");
      covered += covers(theta, 1) ? 1 : 0;
      bounded += theta.get("status").equals("estimated") ? 1 : 0;
    }
    System.out.println(
        "Of 200 intervals for theta, "
            + covered
            + " cover the truth and "
            + bounded
            + " are bounded.");
    assertTrue(covered >= 176 && bounded >= 176, covered + " and " + bounded);
  }

  @Test
  void soundingsGiveBothScalesTheNuggetTheTrendAndTheCrossCorrelation() throws IOException {
    Random random = new Random(5);
    double[][] at =
        IntStream.range(0, 720)
            .mapToObj(i -> new double[] {150_000 + 3 * (i / 60), -0.25 * (i % 60)})
            .toArray(double[][]::new);
    double[] a = field(at, 10, 1.5, 0.1, random);
    double[] b = field(at, 10, 1.5, 0.1, random);
    Findings fit =
        fit(
            Tables.write(
                folder,
                "x,y,cu,phi",
                720,
                i ->
                    new double[] {
                      at[i][0],
                      at[i][1],
                      30 * Math.exp(0.4 * a[i] - 0.1 * at[i][1]),
                      30 + 2 * (0.6 * a[i] + 0.8 * b[i])
                    }));
    assertTrue(
        covers(at(fit, "properties/cu/theta/x"), 10)
            && covers(at(fit, "properties/cu/theta/y"), 1.5),
        fit.headline());
    assertTrue(covers(at(fit, "properties/cu/nugget"), 0.1));
    assertTrue(covers((Map<?, ?>) ((List<?>) fit.summary().get("cross-correlation")).get(0), 0.6));
    assertEquals(
        List.of("lognormal", "depth", "none"),
        List.of(
            at(fit, "properties/cu").get("distribution"),
            at(fit, "properties/cu").get("trend"),
            at(fit, "properties/phi").get("trend")));
    assertEquals(
        0.95,
        Fields.figure(fit.summary(), "properties/cu/leave-one-out/coverage"),
        4 * Math.sqrt(0.95 * 0.05 / 720));
    assertEquals(List.of(), fit.warnings());
    RandomField field = Fields.SERVICE.open(Fits.study(fit, folder).with("support", "nodes"));
    assertEquals(List.of(), field.warnings());
    assertEquals(30 * Math.exp(0.4 * a[59] + 1.475), field.realization(0).values("cu")[0], 1e-8);
    assertEquals(1, Fields.figure(field, "regions/all/data/0/scatter"), 4 / Math.sqrt(2 * 1440));
  }

  /**
   * Readings 0, 1, 0, 1 and so on differ by two deviations at odd lags, and not at all at even
   * ones.
   */
  @Test
  void theVariogramIsHalfTheMeanSquareDifference() {
    Findings fit =
        fit(
            Tables.write(folder, "x,X", 40, i -> new double[] {i, i % 2}),
            "distribution: normal",
            "trend: none");
    List<List<Object>> rows = fit.tables().get("variograms");
    assertEquals(
        List.of("X", "x", 39L),
        List.of(rows.get(1).get(0), rows.get(1).get(1), rows.get(1).get(3)));
    assertEquals(
        0.5 / Math.pow(Fields.figure(fit.summary(), "properties/X/std"), 2),
        (Double) rows.get(1).get(4),
        1e-9);
    assertEquals(0.0, rows.get(2).get(4));
    assertSays("cannot give theta", fit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "lognormal", "gamma", "weibull", "gumbel"})
  void theTrueMarginalRanksFirst(String family) {
    Map<String, ContinuousDistribution> laws =
        Map.of(
            "normal",
            NormalDistribution.of(100, 15),
            "lognormal",
            LogNormalDistribution.of(2, 0.6),
            "gamma",
            GammaDistribution.of(2.5, 4),
            "weibull",
            WeibullDistribution.of(6, 10),
            "gumbel",
            GumbelDistribution.of(0, 3));
    ContinuousDistribution law = laws.get(family);
    double[] z = Tables.markov(1200, 0.5, new Random(8));
    Findings fit =
        fit(
            Tables.write(
                folder,
                "x,X",
                z.length,
                i ->
                    new double[] {
                      i,
                      law.inverseCumulativeProbability(
                          NormalDistribution.of(0, 1).cumulativeProbability(z[i]))
                    }),
            "trend: none",
            "model: exponential");
    assertEquals(family, at(fit, "properties/X").get("distribution"));
    assertEquals(
        law.getMean(),
        Fields.figure(fit.summary(), "properties/X/mean"),
        4 * Math.sqrt(law.getVariance() * 2.2 / z.length));
    assertTrue(covers(at(fit, "properties/X/theta/x"), 2), fit.headline());
  }

  @Test
  void oneSoundingGivesNoHorizontalTheta() throws IOException {
    double[] z = Tables.markov(80, 0.2, new Random(1));
    String file =
        Tables.write(folder, "x,y,\"a: 'b'\"", 80, i -> new double[] {3, i / 8.0, 20 + z[i]})
            + ", columns: {\"q #1, [a]\": \"a: 'b'\"}";
    Findings fit = fit(file, "grid: {size: [10, 10], cells: [4, 4]}");
    assertEquals("not-determined", at(fit, "properties/q #1, [a]/theta/x").get("status"));
    assertSays("one sounding gives no horizontal theta", fit);
    assertEquals(List.of("q #1, [a]"), Fields.SERVICE.open(Fits.study(fit, folder)).properties());
    assertSays("one sounding gives no horizontal theta", fit(file));
  }

  @Test
  void soundingsFarApartOnlyBoundIt() {
    double[] z = Tables.markov(240, 0.2, new Random(2));
    Findings fit =
        fit(
            Tables.write(
                folder, "x,y,X", 240, i -> new double[] {50 * (i / 60), i % 60 / 5.0, z[i]}));
    assertEquals("at-most", at(fit, "properties/X/theta/x").get("status"));
    assertSays("too far apart", fit);
  }

  @Test
  void aStatedErrorComesOffTheNugget() {
    Random random = new Random(6);
    double[] z = Tables.markov(400, 0.05, random);
    String file =
        Tables.write(folder, "x,X", 400, i -> new double[] {i, z[i] + 0.5 * random.nextGaussian()});
    Findings whole = fit(file, "model: exponential");

    assertTrue(
        covers(at(whole, "properties/X/nugget"), 0.2)
            && !covers(at(whole, "properties/X/nugget"), 0));
    Findings fit = fit(file + ", error: {X: 0.5}", "model: exponential");
    assertEquals(0, Fields.figure(fit.summary(), "properties/X/nugget/low"));
    assertTrue(fit.documents().get("study.yaml").contains("error: {X: {std: 0.5}}"));
  }

  /** Each reading is the mean of the ground over two probe lengths, with falling weights. */
  @Test
  void aProbesSmoothingDoesNotDecideTheta() {
    double[] z = Tables.markov(3020, 0.01, new Random(9));
    Findings fit =
        fit(
            Tables.write(
                folder,
                "x,X",
                3000,
                i ->
                    new double[] {
                      i / 100.0,
                      IntStream.range(0, 11)
                          .mapToDouble(k -> (6 - Math.abs(k - 5)) * z[i + k] / 36)
                          .sum()
                    }));
    assertTrue(covers(at(fit, "properties/X/theta/x"), 1), fit.headline());
    assertSays("Close readings vary smoothly", fit);
  }

  /**
   * With 8 independent readings and an estimated variance, Student's t puts the cover of a 95% band
   * near 0.9.
   */
  @Test
  void aFewScatteredSamplesGiveABandThatHoldsFurtherOnes() throws IOException {
    Random random = new Random(3);
    double covered = 0;
    for (int site = 0; site < 30; site++) {
      Mesh mesh =
          SyntheticMeshes.points(2, Rows.of(80, k -> (k % 2 == 0 ? 30 : 10) * random.nextDouble()));
      String file =
          Tables.write(
              folder,
              "x,y,X",
              8,
              i ->
                  new double[] {
                    30 * random.nextDouble(), 10 * random.nextDouble(), 100 + random.nextGaussian()
                  });
      RandomField field =
          Fits.field(
              Fits.SERVICE.fit(
                  Study.of(Map.of("version", 1, "data", Map.of("file", file.replace("'", ""))))
                      .withMesh(mesh),
                  Execution.defaults()),
              folder,
              mesh);
      covered +=
          IntStream.range(0, 40)
                  .filter(
                      i ->
                          Math.abs(100 + random.nextGaussian() - field.mean("X")[i])
                              < 1.96 * field.std("X")[i])
                  .count()
              / 1200.0;
    }
    assertEquals(0.9, covered, 0.06);
  }
}
