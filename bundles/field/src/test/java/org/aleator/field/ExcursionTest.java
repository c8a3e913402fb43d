package org.aleator.field;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.aleator.api.Execution;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcursionTest {
  private static Map<String, Object> analyse(RandomField field, String entries, int count) {
    return new ExcursionService()
        .analyse(
            field,
            Fields.study("e: " + entries).settings().get("e"),
            0,
            count,
            Execution.defaults())
        .summary();
  }

  private static void assertNearTheory(Map<String, Object> summary, String path, double share) {
    double theory = Fields.figure(summary, path + "/theory");
    assertEquals(
        theory,
        Fields.figure(summary, path + "/mean"),
        share * Math.abs(theory) + 4 * Fields.figure(summary, path + "/standard-error"));
  }

  /** Fenton's setting, with an exact generator. */
  @Test
  void aMarkovFieldHasItsRegionsAndItsMaximum() {
    RandomField field =
        Fields.open(
            "grid: {size: [5, 5], cells: [128, 128]}",
            "method: circulant",
            Fields.region("model: exponential, theta: 0.5", Fields.STANDARD_NORMAL));
    Map<String, Object> summary = analyse(field, "{property: X, above: [1, 2], unit: sigma}", 400);

    assertEquals(148, Fields.figure(summary, "excursions/0/regions/mean"), 0.05 * 148);
    assertEquals(52, Fields.figure(summary, "excursions/1/regions/mean"), 0.05 * 52);
    assertEquals(25 * 0.158655, Fields.figure(summary, "excursions/0/size/theory"), 1e-4);
    assertNearTheory(summary, "excursions/1/size", 0);
    // The standard error of a Gumbel location is about 1.05·scale/√n.
    assertEquals(
        3.47,
        Fields.figure(summary, "excursions/0/extreme/gumbel-location-sigma"),
        4 * 1.05 * Fields.figure(summary, "excursions/0/extreme/gumbel-scale-sigma") / 20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{size: [200], cells: [2000]}",
        "{size: [12, 12], cells: [96, 96]}",
        "{size: [4, 4, 3], cells: [28, 28, 21]}"
      })
  void aSmoothFieldHasAdlersCharacteristic(String grid) {
    String angle = grid.contains("200") ? "" : ", angle: 30";
    String theta = grid.contains("200") ? "1" : grid.contains("12") ? "[2, 1]" : "[2, 1, 1]";
    RandomField field =
        Fields.open(
            "grid: " + grid,
            "method: circulant",
            Fields.region(
                "model: gaussian, of: gaussian, theta: " + theta + angle,
                "{distribution: lognormal, mean: 5, cov: 0.3}"));
    assertNearTheory(
        analyse(field, "{property: X, below: -2, unit: sigma}", 80),
        "excursions/0/characteristic",
        0.05);
  }

  /**
   * By Rice, exp(-πτ²) crosses b upwards L·exp(-b²/2)/√(2π) times; here σ = 0.5 in the logarithm.
   */
  @Test
  void theMaximumOfALognormalFieldHasItsTheory() {
    RandomField field =
        Fields.open(
            "grid: {size: [200], cells: [4000]}",
            "support: centroid",
            Fields.region(
                "model: gaussian, of: gaussian, theta: 1",
                "{distribution: lognormal, mean: 1, cov: " + Math.sqrt(Math.expm1(0.25)) + "}"));
    Map<String, Object> summary = analyse(field, "{property: X, above: 3}", 400);
    double median =
        Math.exp(0.5 * Math.sqrt(2 * Math.log(200 / Math.sqrt(2 * Math.PI) / Math.log(2))) - 0.125);
    assertEquals(
        median, Fields.figure(summary, "excursions/0/extreme/theory-median"), 1e-3 * median);
    // The standard error of a Gumbel median is scale/(ln 2·√n).
    assertEquals(
        median,
        Fields.figure(summary, "excursions/0/extreme/median"),
        4 * Fields.figure(summary, "excursions/0/extreme/gumbel-scale") / Math.log(2) / 20);
  }

  @Test
  void theExpectedSizeHoldsOnAGradedMeshWithATrend() {
    Mesh mesh =
        SyntheticMeshes.between(
            Shape.TRIANGLE3, SyntheticMeshes.graded(12, 6, 4), SyntheticMeshes.graded(8, 3, 4));
    RandomField field =
        Fields.open(
            mesh,
            Fields.region(
                "model: exponential, theta: 2",
                "{distribution: lognormal, mean: {value: 40, gradient: [0, 8]}, cov: 0.3}"));
    assertNearTheory(
        analyse(field, "[{property: X, below: 42, neighbours: corner}]", 400),
        "excursions/0/size",
        0);
  }

  /**
   * A strip of width w in a unit square has J = w·(1 + w²)/12, and its centroid is (1 - w)/2 off
   * the middle.
   */
  @Test
  void aStripHasItsClusterMeasure() {
    RandomField field =
        Fields.open(
            "grid: {size: [1, 1], cells: [10, 10]}",
            Fields.region(
                "model: exponential, theta: 1",
                "{distribution: normal, mean: {value: 0, gradient: [1, 0]}, std: 1e-6}"));
    double even = 0.3 * (1.0 / 6 + 0.35 * 0.35);
    assertEquals(
        (even - 0.3 * 1.09 / 12) / (even - 0.09 / (2 * Math.PI)),
        Fields.figure(analyse(field, "{property: X, below: 0.3}", 1), "excursions/0/cluster/mean"),
        1e-9);
  }

  @Test
  void whatCannotBeMeasuredIsRefused() {
    RandomField field =
        Fields.open(
            "grid: {size: [1], cells: [4]}",
            "support: nodes",
            Fields.region("model: exponential, theta: 1", Fields.STANDARD_NORMAL));
    Fields.assertRefused("support: nodes", () -> analyse(field, "{property: X, above: 1}", 1));
    Fields.assertRefused(
        "Unknown property 'Y'", () -> analyse(field, "{property: Y, above: 1}", 1));
  }
}
