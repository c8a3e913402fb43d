package org.aleator.history;

import static org.aleator.history.Histories.SEA;
import static org.aleator.history.Histories.assertOnAverage;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.autoregression;
import static org.aleator.history.Histories.figure;
import static org.aleator.history.Histories.lagged;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationTest {
  @TempDir Path folder;

  @Test
  void correlationDistortionGivesALognormalItsCovarianceAndItsTail() {
    String spectrum =
        "{file: "
            + table(
                folder,
                "k,S",
                Math.PI / 500,
                Rows.of(502, i -> 1 / (1.25 - Math.cos(Math.PI * i / 500))))
            + "}";
    String channel = "{spectrum: " + spectrum + ", distribution: lognormal, mean: 1, std: 0.8}";
    LoadHistories histories =
        open(
            time(1, 8192),
            "method: correlation-distortion",
            "coherence: {model: constant, value: 0.6}",
            "channels: {u: " + channel + ", v: " + channel + "}");
    assertEquals(List.of(), histories.warnings());
    // The Gaussian correlation that gives a lognormal one r is ln(1 + r·V²)/ln(1 + V²).
    BiFunction<History, String, double[]> logarithm =
        (history, name) -> Arrays.stream(history.values(name)).map(Math::log).toArray();
    assertOnAverage(
        Math.log(1.32) / Math.log(1.64),
        histories,
        40,
        history -> lagged(logarithm.apply(history, "u"), logarithm.apply(history, "u"), 1));
    assertOnAverage(
        Math.log(1.384) / Math.log(1.64),
        histories,
        40,
        history -> lagged(logarithm.apply(history, "u"), logarithm.apply(history, "v"), 0));
    double above = Math.exp(2 * Math.sqrt(Math.log(1.64))) / Math.sqrt(1.64);
    assertOnAverage(
        0.02275,
        histories,
        40,
        history ->
            Arrays.stream(history.values("v")).filter(value -> value > above).count() / 8192.0);
  }

  @Test
  void aSpectrumThatNoTranslationHasIsNamed() {
    assertSays(
        "misses the spectrum",
        open(
                time(1, 1024),
                "method: correlation-distortion",
                "channels: {u: {spectrum: " + SEA + ", distribution: lognormal, mean: 1, std: 1}}")
            .warnings());
  }

  @Test
  void theDirectTransformationFindsTheCubicBehindARecord() {
    double[] record =
        Arrays.stream(autoregression(50_000, 0.5, 0, 1))
            .map(z -> z + 0.1 * (z * z - 1) + 0.05 * z * (z * z - 3))
            .toArray();
    LoadHistories histories =
        open(
            "method: direct-transformation",
            "channels: {u: {like: " + table(folder, "time,u", 1, record) + "}}");
    assertEquals(List.of(), histories.warnings());
    // h₃ and h₄ scatter as a sixth of a Gaussian sample's skewness and a 24th of its kurtosis.
    assertEquals(
        0.1,
        figure(histories, "simulation", "transforms", "u", "h3"),
        4 * Math.sqrt(8 / 50_000.0) / 6);
    assertEquals(
        0.05,
        figure(histories, "simulation", "transforms", "u", "h4"),
        4 * Math.sqrt(28 / 50_000.0) / 24);
    assertEquals(
        0.5 * (1 + 0.01 + 0.00375) / 1.035,
        lagged(histories.realization(0).values("u"), histories.realization(0).values("u"), 1),
        4 * Math.sqrt(2 / 50_000.0));
  }
}
