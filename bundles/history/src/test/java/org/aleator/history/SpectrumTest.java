package org.aleator.history;

import static org.aleator.history.Histories.SEA;
import static org.aleator.history.Histories.assertRefuses;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.figure;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.periodogram;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.LoadHistories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With fixed amplitudes, a realization's periodogram is the spectrum as its source prints it. */
class SpectrumTest {
  private static final String FIXED = "method: {name: spectral, amplitudes: fixed}";

  @TempDir Path folder;

  private static void assertDensity(
      String spectrum, DoubleUnaryOperator oneSidedPerHertz, double tolerance) {
    double[] found =
        periodogram(
            open(time(0.05, 4096), FIXED, "channels: {u: {spectrum: " + spectrum + "}}")
                .realization(3)
                .values("u"),
            0.05);
    for (int k : new int[] {15, 20, 41, 300, 1500}) {
      double expected = oneSidedPerHertz.applyAsDouble(k / 204.8);
      assertEquals(expected, found[k], tolerance * expected, spectrum + " at bin " + k);
    }
  }

  @Test
  void windSpectraHaveTheirTextbookForms() {
    assertDensity(
        "{form: kaimal, speed: 30, height: 40, friction-velocity: 2}",
        f -> 4 * 200 * (40 / 30.0) / Math.pow(1 + 50 * f * 40 / 30, 5.0 / 3),
        1e-4);
    assertDensity(
        "{form: davenport, speed: 30, friction-velocity: 2}",
        f -> 4 * 4 * Math.pow(40 * f, 2) / f / Math.pow(1 + Math.pow(40 * f, 2), 4.0 / 3),
        1e-4);
    // Its size is the standard deviation, to which the part that the axis holds is scaled.
    assertDensity(
        "{form: von-karman, speed: 30, length: 30}, std: 3",
        f -> 9 * 4 / Math.pow(1 + 70.8 * f * f, 5.0 / 6) / (1 - 0.0371 - 0.0098),
        2e-3);
  }

  @Test
  void jonswapWithoutItsPeakIsPiersonAndMoskowitzs() {
    assertDensity(
        "{form: jonswap, peak: 10 s, peak-factor: 1, significant-height: 6}",
        f -> 5.0 / 16 * 36 * 1e-4 / Math.pow(f, 5) * Math.exp(-1.25 * Math.pow(0.1 / f, 4)),
        1e-6);
  }

  @Test
  void groundSpectraAreTwoSidedPerRadian() {
    DoubleUnaryOperator soil =
        f -> {
          double squared = Math.pow(2 * Math.PI * f / 15, 2);
          return 4
              * Math.PI
              * 0.01
              * (1 + 1.44 * squared)
              / (Math.pow(1 - squared, 2) + 1.44 * squared);
        };
    assertDensity(
        "{form: kanai-tajimi, frequency: 15 rad/s, damping: 0.6, intensity: 0.01}", soil, 1e-9);
    assertDensity(
        "{form: clough-penzien, frequency: 15 rad/s, damping: 0.6, intensity: 0.01,"
            + " filter-frequency: 0.25 Hz, filter-damping: 0.5}",
        f ->
            soil.applyAsDouble(f) * Math.pow(4 * f, 4) / (Math.pow(1 - 16 * f * f, 2) + 16 * f * f),
        1e-9);
  }

  @Test
  void aTableSaysItsSidesAndItsUnit() {
    String hertz = table(folder, "f,S", 10, new double[] {3, 1});
    assertDensity("{file: " + hertz + ", sides: 1}", f -> 3 - f / 5, 1e-9);
    assertDensity("{file: " + hertz + ", sides: 2}", f -> 2 * (3 - f / 5), 1e-9);
    assertDensity(
        "{file: " + table(folder, "k,S", 20 * Math.PI, new double[] {3, 1}) + "}",
        f -> 4 * Math.PI * (3 - f / 5),
        1e-9);
    assertRefuses(
        "one-sided or two-sided",
        time(0.05, 64),
        "channels: {u: {spectrum: {file: " + hertz + "}}}");
    assertRefuses(
        "needs a unit",
        time(1, 64),
        "channels: {u: {spectrum: {form: jonswap, peak: 0.1}, std: 1}}");
  }

  @Test
  void whatTheTimeAxisLosesIsNamed() {
    // Kaimal's variance above f is (1 + 50·f·z/U)^(-2/3).
    String wind = "channels: {u: {spectrum: {form: kaimal, speed: 30, height: 40}, std: 1}}";
    LoadHistories coarse = open(time(1, 4096), wind);
    assertEquals(
        Math.pow(1 + 25 * 40 / 30.0, -2.0 / 3),
        figure(coarse, "channels", "u", "variance-above-nyquist"),
        1e-5);
    assertSays("cut off by the time step: 9.5%", coarse.warnings());
    assertSays("too short", open(time(0.01, 4096), wind).warnings());
    assertRefuses(
        "cut off by the time step", time(20, 64), "channels: {u: {spectrum: " + SEA + ", std: 1}}");
  }

  @Test
  void aSizeIsGivenOnce() {
    assertRefuses("Nothing gives the size", time(1, 64), "channels: {u: {spectrum: " + SEA + "}}");
    assertRefuses(
        "Keep one",
        time(1, 64),
        "channels: {u: {spectrum: {form: jonswap, peak: 10 s, significant-height: 4}, std: 1}}");
  }
}
