package org.aleator.history;

import static org.aleator.history.Histories.SERVICE;
import static org.aleator.history.Histories.assertRefuses;
import static org.aleator.history.Histories.autoregression;
import static org.aleator.history.Histories.column;
import static org.aleator.history.Histories.file;
import static org.aleator.history.Histories.mean;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.run;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Findings;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records as users have them, and the estimators on signals whose answer is known. */
class RecordTest {
  @TempDir Path folder;

  private Findings analyse(double step, double[] signal) {
    return run(SERVICE.open(Path.of(table(folder, "time,x", step, signal).replace("'", ""))), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NPTS=   18, DT=   .0050 SEC,", "   18    0.00500    NPTS, DT"})
  void readsBothPeerHeaders(String sizes) {
    String header =
        "SYNTHETIC RECORD\r\nNone, 1/1/2000\r\nACCELERATION TIME SERIES IN UNITS OF G\r\n"
            + sizes
            + "\r\n";
    String row = "  .1000000E-02-.2500000E-01   .3E+00\r\n";
    LoadHistories histories = SERVICE.open(file(folder, ".AT2", header + row.repeat(6)));
    assertEquals(0.005, histories.step());
    assertArrayEquals(
        Rows.of(18, t -> new double[] {0.001, -0.025, 0.3}[t % 3]),
        histories.realization(0).values("record"));
    assertRefuses(
        "NPTS is 18, but the file has 15",
        "channels: {a: {record: '" + file(folder, ".at2", header + row.repeat(5)) + "'}}");
  }

  @Test
  void readsASpreadsheetsTableWithRoundedTimes() {
    String rows =
        IntStream.range(0, 61)
            .mapToObj(
                t ->
                    String.format(
                        Locale.GERMANY,
                        "%.1f;%.2f;%d;checked",
                        t * 1000 / 30.0,
                        t % 7 / 4.0,
                        t % 3))
            .collect(Collectors.joining("\r\n"));
    LoadHistories histories =
        SERVICE.open(file(folder, ".csv", "\uFEFFTime [ms];tap 1/2 (kPa);../x;note\r\n" + rows));
    assertEquals(1 / 30.0, histories.step(), 1e-12);
    assertEquals(List.of("tap_1_2", "_x"), histories.channels());
    assertEquals(1.25, histories.realization(0).values("tap_1_2")[5]);
  }

  @Test
  void unevenStepsAreNamedWithTheirLine() {
    String rows =
        IntStream.range(0, 40)
            .filter(t -> t != 20)
            .mapToObj(t -> t / 10.0 + "," + t % 3)
            .collect(Collectors.joining("\n"));
    assertRefuses(
        ":22: The time steps are uneven",
        "channels: {a: {record: '" + file(folder, ".csv", "time,a\n" + rows) + "'}}");
  }

  @Test
  void welchAndBurgFindAnAutoregressionsSpectrum() {
    Findings findings = analyse(0.5, autoregression(65536, 0.6, 0, 1));
    double[] hertz = column(findings, "spectra", "frequency_hz");
    double[] exact = Rows.of(hertz.length, k -> 0.64 / (1.36 - 1.2 * Math.cos(Math.PI * hertz[k])));
    double[] welch = column(findings, "spectra", "welch_one_sided_per_hz");
    double[] burg = column(findings, "spectra", "burg_one_sided_per_hz");
    assertEquals(
        1, Rows.mean(Rows.of(exact.length, k -> welch[k] / exact[k])), 4 * Math.sqrt(2 / 65536.0));
    // Its 15 overlapping segments are worth 14.3.
    assertEquals(
        1 / Math.sqrt(14.3),
        Rows.deviation(Rows.of(exact.length, k -> welch[k] / exact[k])),
        0.015);
    assertArrayEquals(
        Rows.of(exact.length, k -> 1),
        Rows.of(exact.length, k -> burg[k] / exact[k]),
        4 * Math.sqrt(4 * 5 / 65536.0));
  }

  @Test
  void crossingRatesFollowRice() {
    // Flat to 0.1 Hz, so the mean is crossed at 0.1/√3 Hz.
    Findings findings =
        run(
            open(
                time(0.25, 16384),
                "channels: {u: {spectrum: {form: band, from: 0, to: "
                    + 0.2 * Math.PI
                    + "}, std: 3}}"),
            40);
    for (double level : new double[] {-1, 0, 2}) {
      double rate = 0.1 / Math.sqrt(3) * Math.exp(-level * level / 2);
      double error = 4 * Math.sqrt(rate / (40 * 4096));
      assertEquals(
          rate, column(findings, "crossings", "upcrossings_per_second", "u", level)[0], error);
      assertEquals(rate, column(findings, "crossings", "if_gaussian", "u", level)[0], error);
    }
  }

  @Test
  void theBispectrumOfWhiteNoiseIsItsThirdMomentTimesTheSquaredStep() {
    Random random = new Random(1);
    Findings findings = analyse(0.5, Rows.of(100_000, t -> -Math.log(random.nextDouble())));
    // The third central moment of an exponential value is 2, and its estimate has the variance
    // 216/n.
    assertEquals(
        2 * 0.25,
        Rows.mean(column(findings, "bispectrum", "real_per_hz2")),
        4 * 0.25 * Math.sqrt(2 * 216 / 1e5));
  }

  @Test
  void aCoupledTriadHasTheBicoherenceOne() {
    double unit = 2 * Math.PI / 128;
    Findings findings =
        analyse(
            1,
            Rows.of(
                4096,
                t ->
                    Math.cos(20 * unit * t + 1)
                        + Math.cos(9 * unit * t + 2)
                        + Math.cos(29 * unit * t + 3)));
    assertEquals(
        1,
        column(findings, "bispectrum", "squared_bicoherence", "x", 20 / 128.0, 9 / 128.0)[0],
        1e-9);
  }

  @Test
  void reverseArrangementsCountATrend() {
    // All 190 pairs of 20 blocks are in order; the count has the mean 95 and the variance 237.5.
    assertEquals(
        -95 / Math.sqrt(237.5),
        mean(
            analyse(1, Rows.of(400, t -> (t % 2 == 0 ? 1 : -1) * (t + 1.0))),
            "x",
            "reverse-arrangements"),
        1e-12);
  }
}
