package org.aleator.history;

import static org.aleator.history.Histories.SEA;
import static org.aleator.history.Histories.assertOnAverage;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.lagged;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianTest {
  private static final String BAND = "{form: band, from: 0, to: 1.5}";

  @TempDir Path folder;

  /** A history is linear in its normals, so this is exact. */
  private static double covariance(LoadHistories histories, String a, int s, String b, int t) {
    double sum = 0;
    for (int k = 0; k < histories.normalCount(); k++) {
      double[] normals = new double[histories.normalCount()];
      normals[k] = 1;
      History history = histories.realization(normals);
      sum += history.values(a)[s] * history.values(b)[t];
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "arma"})
  void aMarkovSpectrumGivesAnExponentialCovariance(String method) {
    // The spectrum of x(t) = 0.7·x(t - 1) + e(t).
    String spectrum =
        "{file: "
            + table(
                folder,
                "k,S",
                Math.PI / 500,
                Rows.of(
                    502, i -> 0.51 / (2 * Math.PI) / (1.49 - 1.4 * Math.cos(Math.PI * i / 500))))
            + "}";
    LoadHistories histories =
        open(
            time(1, 1024),
            "method: " + method,
            "coherence: {model: constant, value: -0.6}",
            "channels: {a: {spectrum: "
                + spectrum
                + "}, b: {spectrum: "
                + spectrum
                + ", delay: 2}}");
    // A periodic history lacks the variance of its own mean, which is 0.0055.
    assertEquals(1, covariance(histories, "a", 0, "a", 0), 0.01);
    assertEquals(0.343, covariance(histories, "b", 500, "b", 503), 0.01);
    assertEquals(-0.6, covariance(histories, "a", 10, "b", 12), 0.01);
    assertEquals(-0.6 * 0.49, covariance(histories, "a", 10, "b", 10), 0.01);
  }

  @Test
  void armaFitsASharpSeaAndReportsALowOrder() {
    String sea = "channels: {u: {spectrum: " + SEA + ", std: 2}}";
    LoadHistories histories = open(time(1, 4096), "method: arma", sea);
    assertEquals(List.of(), histories.warnings());
    assertOnAverage(4, histories, 100, history -> Rows.squares(history.values("u")) / 4096);
    assertSays(
        "misses a spectrum",
        open(time(1, 4096), "method: {name: arma, order: [1, 0]}", sea).warnings());
  }

  @Property(seed = "1", tries = 25)
  void fixedAmplitudesGiveTheVarianceAtAnyLength(
      @ForAll @IntRange(min = 32, max = 300) int points, @ForAll @IntRange(max = 9999) int index) {
    double[] u =
        open(
                time(2, points),
                "method: {name: spectral, amplitudes: fixed}",
                "channels: {u: {spectrum: " + BAND + ", mean: 5, std: 3, delay: 0.3}}")
            .realization(index)
            .values("u");
    assertEquals(5, Rows.mean(u), 1e-12);
    assertEquals(3, Rows.deviation(u), 1e-12);
  }

  @Test
  void wavePassageDelaysAChannel() {
    History history =
        open(
                time(0.5, 256),
                "coherence: {model: constant, value: 1}",
                "wave-passage: {speed: 100, direction: [3, 4]}",
                "channels: {a: {spectrum: "
                    + BAND
                    + ", std: 1, position: [0, 0]}, b: {spectrum: "
                    + BAND
                    + ", std: 1, position: [250, 0]}}")
            .realization(0);
    assertArrayEquals(
        Arrays.copyOf(history.values("a"), 253),
        Arrays.copyOfRange(history.values("b"), 3, 256),
        1e-9);
  }

  @Test
  void anEnvelopeScalesTheVariance() {
    LoadHistories histories =
        open(
            time(1, 64),
            "channels: {a: {spectrum: "
                + BAND
                + ", std: 2, envelope: {rise: 10, until: 20, decay: 0.1}}}");
    assertEquals(4 / 16.0, covariance(histories, "a", 5, "a", 5), 1e-12);
    assertEquals(4 * Math.exp(-2), covariance(histories, "a", 30, "a", 30), 1e-12);
  }

  @Test
  void impossibleCoherencesAreNamed() {
    String channel = ": {spectrum: " + BAND + ", std: 1}";
    assertSays(
        "not possible together",
        open(
                time(1, 64),
                "coherence: [{model: constant, value: 0.9}, {between: [a, c], model: constant,"
                    + " value: 0}]",
                "channels: {a" + channel + ", b" + channel + ", c" + channel + "}")
            .warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectral", "arma", "spectral-correction", "correlation-distortion"})
  void aRealizationHasTheSameBitsHoweverItIsAskedFor(String method) {
    LoadHistories histories =
        open(
            time(1, 500),
            "seed: 4",
            "method: " + method,
            "channels: {u: {spectrum: "
                + SEA
                + ", std: 1"
                + (method.contains("-") ? ", skewness: 0.3, kurtosis: 4" : "")
                + "}}");
    List<History> run = new ArrayList<>();
    Findings findings =
        histories.sample(5, 4, new Execution(3, (task, done, count) -> {}), run::add);
    assertArrayEquals(histories.realization(7).values("u"), run.get(2).values("u"));
    assertArrayEquals(
        histories.realization(histories.normals(7)).values("u"), run.get(2).values("u"));
    assertEquals(
        findings.tables(),
        histories
            .sample(5, 4, new Execution(1, (task, done, count) -> {}), history -> {})
            .tables());
    assertThrows(InputException.class, () -> histories.realization(new double[3]));
  }

  @Test
  void aPhaseOfManyTurnsIsALag() {
    String coherence =
        "coherence: {file: "
            + table(
                folder,
                "k,coherence,phase",
                Math.PI,
                new double[] {1, 1},
                new double[] {0, 50 * Math.PI})
            + "}";
    History history =
        open(
                time(1, 1000),
                coherence,
                "channels: {a: {spectrum: "
                    + BAND
                    + ", std: 1}, b: {spectrum: "
                    + BAND
                    + ", std: 1}}")
            .realization(0);
    assertEquals(1, lagged(history.values("a"), history.values("b"), 50), 1e-3);
  }
}
