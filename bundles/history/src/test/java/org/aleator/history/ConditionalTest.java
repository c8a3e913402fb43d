package org.aleator.history;

import static org.aleator.history.Histories.WIND;
import static org.aleator.history.Histories.assertCoherence;
import static org.aleator.history.Histories.assertOnAverage;
import static org.aleator.history.Histories.assertRefuses;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.autoregression;
import static org.aleator.history.Histories.figure;
import static org.aleator.history.Histories.file;
import static org.aleator.history.Histories.lagged;
import static org.aleator.history.Histories.mean;
import static org.aleator.history.Histories.moment;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.periodogram;
import static org.aleator.history.Histories.run;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalTest {
  private static final String SOIL = "coherence: {model: exponential, speed: 1500, scale: 1}";

  @TempDir Path folder;

  /** A synthetic record with the moments of one in Gurley's Table 7.1. */
  @ParameterizedTest
  @CsvSource({"0.6505, 3.235", "-1.1631, 4.698"})
  void anExtensionKeepsTheRecordItsSmoothnessAndItsMoments(double skewness, double kurtosis) {
    double[] record =
        open(
                time(1, 512),
                "method: {name: spectral-correction, exact: distribution}",
                "channels: {u: {spectrum: {form: band, from: 0, to: 0.6}, mean: 3, std: 2,"
                    + " skewness: "
                    + skewness
                    + ", kurtosis: "
                    + kurtosis
                    + "}}")
            .realization(0)
            .values("u");
    LoadHistories histories =
        open(
            "time: {points: 1024}",
            "channels: {u: {record: " + table(folder, "time,u", 1, record) + "}}");
    // A jump is a sharp bend, so the bends round the join must be like the record's own.
    double sharpest =
        IntStream.range(0, 510)
            .mapToDouble(t -> Math.abs(record[t] - 2 * record[t + 1] + record[t + 2]))
            .max()
            .orElseThrow();
    double[] squares = new double[5];
    Findings findings =
        histories.sample(
            0,
            100,
            Execution.defaults(),
            history -> {
              double[] u = history.values("u");
              assertArrayEquals(record, Arrays.copyOf(u, 512));
              Rows.add(
                  squares,
                  5,
                  0.01,
                  Rows.of(5, t -> Math.pow(u[510 + t] - 2 * u[511 + t] + u[512 + t], 2)));
            });
    Arrays.stream(squares).forEach(square -> assertTrue(square < sharpest * sharpest));
    assertEquals(skewness, mean(findings, "u", "skewness"), 0.03 * Math.abs(skewness));
    assertEquals(kurtosis, mean(findings, "u", "kurtosis"), 0.03 * kurtosis);
    assertNotEquals(
        histories.realization(0).values("u")[600], histories.realization(1).values("u")[600]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method: spectral",
        "method: spectral-correction",
        "windows: {length: 2}",
        "wave-passage: {speed: 700}"
      })
  void aSupportOnARecordedOneRepeatsItsMotion(String option) {
    double[] first = autoregression(1000, 1.2, -0.6, 1);
    double[] second = autoregression(1000, 1.2, -0.6, 2);
    String file = table(folder, "time,a,b", 0.01, first, second);
    History history =
        open(
                option,
                SOIL,
                "channels: {between: {position: [200]}, on: {position: [500]}, a: {record: "
                    + file
                    + ", position: [0]}, b: {record: "
                    + file
                    + ", position: [500]}}")
            .realization(0);
    assertArrayEquals(first, history.values("a"));
    assertArrayEquals(second, history.values("on"), 1e-9);
  }

  @Test
  void coherenceAwayFromTheRecordFollowsEquation528() {
    String file = table(folder, "time,a", 0.01, autoregression(16384, 0.5, 0, 3));
    Findings findings =
        run(
            open(
                SOIL,
                "estimates: {segment: 128}",
                "channels: {a: {record: "
                    + file
                    + ", position: [0]}, b: {position: [30]}, c: {position: [30, 40]}}"),
            1);
    assertEquals(List.of(), findings.warnings());
    assertCoherence(findings, "a", "b", 242, f -> Math.exp(-f * 30 / 1500));
    assertCoherence(findings, "a", "c", 242, f -> Math.exp(-f * 50 / 1500));
    assertCoherence(findings, "b", "c", 242, f -> Math.exp(-f * 40 / 1500));
  }

  @Test
  void windowsFollowTheStrengthAndTheFrequencyOfARecord() {
    double[] slow = autoregression(2000, 0.9, 0, 4);
    double[] fast = autoregression(2000, -0.5, 0, 5);
    double[] record = Rows.of(2000, t -> t < 1000 ? 3 * slow[t] : fast[t]);
    String channels = "channels: {a: {like: " + table(folder, "time,a", 0.01, record) + "}}";
    LoadHistories histories = open("windows: {length: 10, blend: 1}", channels);
    for (int start : new int[] {0, 1000}) {
      double[] part = Arrays.copyOfRange(record, start, start + 1000);
      assertOnAverage(
          Math.pow(Rows.deviation(part), 2),
          histories,
          100,
          history ->
              Math.pow(
                  Rows.deviation(Arrays.copyOfRange(history.values("a"), start + 50, start + 950)),
                  2));
      double[] inner =
          Arrays.copyOfRange(histories.realization(0).values("a"), start + 50, start + 950);
      assertEquals(lagged(part, part, 1), lagged(inner, inner, 1), 4 / Math.sqrt(900));
    }
    assertSays("is not stationary", open(channels).warnings());
  }

  @Test
  void aDeadSensorIsReplacedFromItsNeighbours() {
    String shape =
        "spectrum: " + WIND + ", mean: -2, std: 1, skewness: -1, kurtosis: 5.5, position: ";
    String wind = "coherence: {model: davenport, decay: 10, speed: 30}";
    History truth =
        open(
                time(1, 4096),
                "seed: 1",
                wind,
                "channels: {a: {"
                    + shape
                    + "[0]}, dead: {"
                    + shape
                    + "[6]}, b: {"
                    + shape
                    + "[12]}}")
            .realization(0);
    String file = table(folder, "time,a,b", 1, truth.values("a"), truth.values("b"));
    LoadHistories histories =
        open(
            wind,
            "channels: {a: {record: "
                + file
                + ", position: [0]}, dead: {position: [6]}, b: {record: "
                + file
                + ", position: [12]}}");
    assertEquals("spectral-correction", histories.summary().get("method"));
    double[] stand = histories.realization(0).values("dead");
    assertEquals(-1, moment(stand, 3), 0.02);
    assertEquals(5.5, moment(stand, 4), 0.1);
    // Kriging between two at the coherence g explains 2g²/(1 + g²) of each frequency.
    double[] weights = Rows.of(2048, k -> Math.pow(1 + 50 * (k + 1) / 4096.0 * 40 / 30, -5.0 / 3));
    double explained =
        Rows.dot(weights, Rows.of(2048, k -> 2 / (1 + Math.exp(2 * 2 * (k + 1) / 4096.0))), 2048)
            / Arrays.stream(weights).sum();
    assertEquals(
        explained, figure(histories, "simulation", "variance-explained-by-records", "dead"), 0.01);
    assertEquals(explained, Rows.correlation(stand, truth.values("dead")), 0.03);
  }

  @Test
  void aRecordMustFitTheStudy() {
    String channels =
        "channels: {a: {record: "
            + table(folder, "time,a", 0.01, autoregression(100, 0.5, 0, 1))
            + "}}";
    assertRefuses("has the time step 0.01", time(0.02, 100), channels);
    assertRefuses("ends before the history", time(0.01, 200), "method: spectral", channels);
    assertRefuses("cannot be conditioned", "method: arma", channels);
  }

  @Test
  void windowsKeepADriftingMeanAndAQuietStart() {
    double[] gusts = autoregression(1000, 0.5, 0, 6);
    String rising =
        "channels: {a: {like: "
            + table(folder, "time,a", 1, Rows.of(1000, t -> 20 + t / 100.0 + gusts[t]))
            + "}}";
    assertSays("is not stationary", open(rising).warnings());
    assertEquals(
        29.5,
        Rows.mean(
            Arrays.copyOfRange(
                open("windows: {length: 100}", rising).realization(0).values("a"), 920, 1000)),
        4 * Math.sqrt(2 * 3 / 80.0));
    double[] late =
        open(
                "windows: {length: 100}",
                "channels: {a: {like: "
                    + table(folder, "time,a", 1, Rows.of(1000, t -> t < 30 ? 0 : gusts[t]))
                    + "}}")
            .realization(0)
            .values("a");
    assertEquals(0, Rows.deviation(Arrays.copyOf(late, 30)), 1e-12);
  }

  @Test
  void aFinelySampledRecordLendsItsSlowWaves() {
    String file =
        table(folder, "time,a", 0.01, Rows.of(70_000, t -> Math.sin(2 * Math.PI * t / 1000)));
    double[] density =
        periodogram(
            open(
                    "method: {name: spectral, amplitudes: fixed}",
                    "channels: {a: {like: " + file + "}}")
                .realization(0)
                .values("a"),
            0.01);
    assertEquals(0.5, Arrays.stream(density, 49, 92).sum() / 700, 0.005);
  }

  @Test
  void keysAndRecordsThatDisagreeAreRefused() {
    String file = table(folder, "time,a", 0.01, autoregression(100, 0.5, 0, 1));
    Path later =
        file(
            folder,
            ".csv",
            IntStream.range(100, 200)
                .mapToObj(t -> t / 100.0 + "," + t % 7)
                .collect(Collectors.joining("\n", "time,b\n", "")));
    assertRefuses(
        "starts at 1 s",
        SOIL,
        "channels: {a: {record: "
            + file
            + ", position: [0]}, b: {record: '"
            + later
            + "', position: [9]}}");
    assertRefuses("'std' cannot change it", "channels: {a: {record: " + file + ", std: 2}}");
    assertRefuses(
        "not a vector",
        "wave-passage: {speed: 10, direction: 90}",
        "channels: {a: {record: " + file + ", position: [0]}}");
  }
}
