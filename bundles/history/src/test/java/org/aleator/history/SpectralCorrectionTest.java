package org.aleator.history;

import static org.aleator.history.Histories.SEA;
import static org.aleator.history.Histories.WIND;
import static org.aleator.history.Histories.assertCoherence;
import static org.aleator.history.Histories.assertOnAverage;
import static org.aleator.history.Histories.assertRefuses;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.column;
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

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralCorrectionTest {
  private static final String SKEWED =
      "channels: {u: {spectrum: " + SEA + ", std: 1, skewness: 0.5, kurtosis: 4.5}}";

  @TempDir Path folder;

  private static double jonswap(double f) {
    return f == 0
        ? 0
        : Math.pow(f, -5)
            * Math.exp(-1.25 * Math.pow(0.1 / f, 4))
            * Math.pow(6, Math.exp(-Math.pow((f - 0.1) / (f <= 0.1 ? 0.007 : 0.009), 2) / 2));
  }

  /** Gurley's Table 5.1 has 0.49 and 4.45. */
  @Test
  void everyRealizationHasTheSpectrumToRoundingAndBothMomentsWithinOnePercent() {
    double[] shape = Rows.of(8193, k -> jonswap(k / 16384.0));
    double area = (Arrays.stream(shape).sum() - shape[8192] / 2) / 16384;
    double[] target = Rows.of(8192, k -> shape[k] / area);
    Findings findings =
        open(time(1, 16384), "method: spectral-correction", SKEWED)
            .sample(
                0,
                50,
                Execution.defaults(),
                history -> {
                  assertArrayEquals(target, periodogram(history.values("u"), 1), 1e-10);
                  assertEquals(0.5, moment(history.values("u"), 3), 0.005);
                  assertEquals(4.5, moment(history.values("u"), 4), 0.045);
                });
    assertEquals(List.of(), findings.warnings());
  }

  @Test
  void theOtherExitRuleHasTheMomentsToRounding() {
    double[] u =
        open(time(1, 4096), "method: {name: spectral-correction, exact: distribution}", SKEWED)
            .realization(0)
            .values("u");
    assertEquals(0.5, moment(u, 3), 1e-9);
    assertEquals(4.5, moment(u, 4), 1e-9);
    assertEquals(1, Rows.deviation(u), 1e-9);
  }

  @Test
  void randomAmplitudesLetTheVarianceScatter() {
    LoadHistories histories =
        open(time(1, 2048), "method: {name: spectral-correction, amplitudes: random}", SKEWED);
    assertOnAverage(1, histories, 100, history -> Rows.squares(history.values("u")) / 2048);
    Findings findings = run(histories, 100);
    assertEquals(4.5, mean(findings, "u", "kurtosis"), 0.045);
    // The variance is a sum of exponential terms, one for each frequency.
    double[] shape = Rows.of(1024, k -> jonswap(k / 2048.0));
    double scatter = Math.sqrt(Rows.squares(shape)) / Arrays.stream(shape).sum() / 2;
    assertEquals(
        scatter,
        column(findings, "statistics", "std", "u", "std")[0],
        4 * scatter / Math.sqrt(200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"spectrum", "distribution"})
  void aWholeDistributionIsMatched(String exact) {
    History history =
        open(
                time(1, 4096),
                "method: {name: spectral-correction, exact: " + exact + "}",
                "channels: {u: {spectrum: " + WIND + ", distribution: gumbel, mean: 10, std: 2}}")
            .realization(0);
    assertEquals(List.of(), history.warnings());
    double[] sorted = Arrays.stream(history.values("u")).sorted().toArray();
    double scale = 2 * Math.sqrt(6) / Math.PI;
    double[] off =
        Rows.of(
            4096,
            i -> sorted[i] - (10 - scale * (0.5772156649 + Math.log(-Math.log((i + 0.5) / 4096)))));
    assertEquals(
        0, Math.sqrt(Rows.squares(off) / 4096), exact.equals("spectrum") ? 0.02 * 2 : 1e-5);
  }

  @Test
  void whatIsNotReachedIsSaid() {
    LoadHistories hurried =
        open(time(1, 1024), "method: {name: spectral-correction, iterations: 1}", SKEWED);
    assertSays("did not converge: it reached the skewness", hurried.realization(0).warnings());
    assertSays(
        "did not converge in 3 of 3 realizations (index 0, 1, 2)", run(hurried, 3).warnings());
    // Under an octave of frequencies can have no skewness.
    assertSays(
        "did not converge",
        run(
                open(
                    time(1, 1024),
                    "channels: {u: {spectrum: {form: band, from: 0.6, to: 1}, std: 1, skewness:"
                        + " 0.5, kurtosis: 4}}"),
                1)
            .warnings());
    assertRefuses(
        "skewness² + 1",
        time(1, 64),
        "channels: {u: {spectrum: " + SEA + ", std: 1, skewness: 2, kurtosis: 4.5}}");
    assertRefuses("is Gaussian", time(1, 64), "method: spectral", SKEWED);
  }

  @Property(seed = "1", tries = 20)
  void aBroadSpectrumTakesSofteningAndHardeningMoments(
      @ForAll @IntRange(min = -10, max = 10) int tenths, @ForAll @IntRange(max = 10) int extra) {
    double skewness = tenths / 10.0;
    double kurtosis = 2.2 + 2 * skewness * skewness + extra / 2.0;
    double[] u =
        open(
                time(1, 2000),
                "channels: {u: {spectrum: "
                    + WIND
                    + ", std: 1, skewness: "
                    + skewness
                    + ", kurtosis: "
                    + kurtosis
                    + "}}")
            .realization(0)
            .values("u");
    assertEquals(skewness, moment(u, 3), 0.005);
    assertEquals(kurtosis, moment(u, 4), 0.005 * kurtosis);
  }

  /** Gurley estimates from 128 segments of 128 points. Overlapping makes them worth 242. */
  private static Findings oneRealization(
      String cross, String coherence, List<String> channels, double skewness, double kurtosis) {
    Findings findings =
        run(
            open(
                time(1, 16384),
                "method: {name: spectral-correction, cross: " + cross + "}",
                "estimates: {segment: 128}",
                "coherence: " + coherence,
                channels.stream()
                    .map(
                        start ->
                            start
                                + "spectrum: "
                                + WIND
                                + ", std: 1, skewness: "
                                + skewness
                                + ", kurtosis: "
                                + kurtosis
                                + "}")
                    .collect(Collectors.joining(", ", "channels: {", "}"))),
            1);
    assertEquals(List.of(), findings.warnings());
    for (String channel : channels) {
      assertEquals(
          skewness, mean(findings, channel.split(":")[0], "skewness"), 0.05 * Math.abs(skewness));
      assertEquals(kurtosis, mean(findings, channel.split(":")[0], "kurtosis"), 0.05 * kurtosis);
    }
    return findings;
  }

  @ParameterizedTest
  @ValueSource(strings = {"coherence", "cross-correlation"})
  void threeChannelsOfSection661(String cross) {
    Map<String, Double> heights = new TreeMap<>(Map.of("a,b", 0.5, "a,c", 0.8, "b,c", 0.7));
    String coherence =
        heights.entrySet().stream()
            .map(
                pair ->
                    "{between: ["
                        + pair.getKey()
                        + "], file: "
                        + table(
                            folder,
                            "k,coherence",
                            Math.PI / 128,
                            Rows.of(129, i -> pair.getValue() * Math.sin(Math.PI * i / 128)))
                        + "}")
            .toList()
            .toString();
    Findings findings =
        oneRealization(cross, coherence, List.of("a: {", "b: {", "c: {"), -0.1, 5.5);
    heights.forEach(
        (pair, height) ->
            assertCoherence(
                findings,
                pair.substring(0, 1),
                pair.substring(2),
                242,
                f -> height * Math.sin(2 * Math.PI * f)));
  }

  @Test
  void tenChannelsOfSection662() {
    Findings findings =
        oneRealization(
            "coherence",
            "{model: davenport, decay: [16, 16, 10]}",
            IntStream.rangeClosed(1, 10)
                .mapToObj(i -> "u" + i + ": {position: [0, 0, " + (40 + 3 * i) + "], ")
                .toList(),
            -1,
            6.5);
    for (int i = 1; i <= 10; i++) {
      for (int j = i + 1; j <= 10; j++) {
        double apart = 3 * (j - i);
        assertCoherence(findings, "u" + i, "u" + j, 242, f -> Math.exp(-f * 10 * apart / 30));
      }
    }
  }

  @Test
  void methodTwoKeepsAnImposedLag() {
    String rest = "spectrum: " + WIND + ", std: 1, skewness: -1, kurtosis: 6.5}";
    LoadHistories histories =
        open(
            time(1, 4096),
            "method: {name: spectral-correction, cross: cross-correlation}",
            "coherence: {model: constant, value: 0.8}",
            "channels: {a: {" + rest + ", b: {delay: 7, " + rest + "}");
    History history = histories.realization(0);
    assertEquals(
        7,
        IntStream.range(-50, 50)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    lag -> lagged(history.values("a"), history.values("b"), lag)))
            .orElseThrow());
    assertOnAverage(0.8, histories, 20, each -> lagged(each.values("a"), each.values("b"), 7));
    Findings findings = run(histories, 20);
    assertEquals(
        2 * Math.PI * 7 * 10 / 512,
        column(findings, "coherence", "target_phase", "a", "b")[9],
        1e-9);
    assertEquals(
        2 * Math.PI * 7 * 10 / 512,
        column(findings, "coherence", "phase", "a", "b")[9],
        4 * 0.6 / 0.8 / Math.sqrt(2 * 20 * 14));
  }

  @Test
  void aCoherenceThatUnlikeShapesCannotHaveIsNamed() {
    String rest = "spectrum: " + WIND + ", std: 1, kurtosis: 8}";
    assertSays(
        "coherence of 'a' and 'b' did not converge",
        open(
                time(1, 4096),
                "coherence: {model: constant, value: 0.99}",
                "channels: {a: {skewness: 1.8, " + rest + ", b: {skewness: -1.8, " + rest + "}")
            .warnings());
  }
}
