package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FftMethodTest extends GridContract {
  @Override
  String method() {
    return "fft";
  }

  @Override
  double tolerance() {
    return 3e-3;
  }

  private static double[] firstRow(String options) {
    return Fields.covariance(
        Fields.open(
            "grid: {size: [5], cells: [20]}",
            "support: centroid",
            "method: {name: fft, " + options + "}",
            Fields.region("model: exponential, theta: 4", STANDARD)))[0];
  }

  /** Fenton's Fig. 2.1: without padding the covariance is symmetric about half the period. */
  @Test
  void theCovarianceFormulationHasTheExactVarianceAtAnyPeriod() {
    double[] row = firstRow("formulation: covariance, period: 5");
    for (int lag = 0; lag < 20; lag++) {
      assertEquals(
          (1 - lag / 20.0) * Math.exp(-lag / 8.0) + lag / 20.0 * Math.exp(-(20 - lag) / 8.0),
          row[lag],
          1e-8);
    }
  }

  /** His Fig. 2.2: Σ S(k)·Δk is coth(T/θ) for the exponential model. */
  @Test
  void theSpectralFormulationOvershootsAtAShortPeriod() {
    assertEquals(1 / Math.tanh(5.0 / 4), firstRow("period: 5")[0], 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "covariance"})
  void paddingKeepsTheFarEndFromWrappingAround(String formulation) {
    double[] row = firstRow("formulation: " + formulation);
    for (int lag = 0; lag < 20; lag++) {
      assertEquals(Math.exp(-lag / 8.0), row[lag], 0.006);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid: {size: [3, 3], cells: [6, 5]}",
        "grid: {size: [3, 3, 2], cells: [4, 3, 2]}"
      })
  void theCovarianceFormulationServesMoreDimensions(String grid) {
    RandomField field =
        Fields.open(
            grid,
            "method: {name: fft, formulation: covariance}",
            Fields.region("model: exponential, theta: 0.7", STANDARD));
    assertEquals(0, Fields.figure(field, "covariance-error"), 0.015);
  }
}
