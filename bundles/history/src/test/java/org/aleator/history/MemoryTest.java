package org.aleator.history;

import static org.aleator.history.Histories.SEA;
import static org.aleator.history.Histories.assertRefuses;
import static org.aleator.history.Histories.assertSays;
import static org.aleator.history.Histories.autoregression;
import static org.aleator.history.Histories.column;
import static org.aleator.history.Histories.figure;
import static org.aleator.history.Histories.moment;
import static org.aleator.history.Histories.open;
import static org.aleator.history.Histories.run;
import static org.aleator.history.Histories.table;
import static org.aleator.history.Histories.time;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
  private static final String INPUT =
      "eta: {spectrum: {form: jonswap, peak: 0.05 Hz, peak-factor: 5}, std: 0.48}";
  private static final double[] ETA =
      open(time(1, 4096), "seed: 9", "channels: {" + INPUT + "}").realization(0).values("eta");

  @TempDir Path folder;

  private static double past(double[] y, int t, int lag) {
    return y[Math.floorMod(t - lag, y.length)];
  }

  private static double[] equation320(double[] y) {
    return Rows.of(
        y.length,
        t ->
            0.1 * past(y, t, 2)
                + 0.4 * Math.pow(past(y, t, 2), 2)
                + 0.1 * past(y, t, 1)
                + 0.5 * Math.pow(past(y, t, 1), 2)
                + 0.2 * y[t]
                + 0.6 * y[t] * y[t]);
  }

  private static LoadHistories withModel(String model) {
    return open(
        time(1, 4096), "channels: {" + INPUT + ", F: {input: eta, model: {" + model + "}}}");
  }

  private LoadHistories identified(String model, double[] input, double[] output) {
    return withModel(
        model
            + ", identify: {file: "
            + table(folder, "time,y,x", 1, input, output)
            + ", input: y, output: x}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: volterra, quadratic: [[0.6, 1, 0], [-1, 0.5, 0], [0, 0, 0.4]]",
        "name: bendat-1, square: [0.6, 0.5, 0.4]"
      })
  void givenKernelsAreEquation320(String model) {
    History history = withModel(model + ", linear: [0.2, 0.1, 0.1]").realization(0);
    assertArrayEquals(equation320(history.values("eta")), history.values("F"), 1e-13);
  }

  @Test
  void identificationRecoversTheKernelsOfEquation320() {
    double[] volterra =
        column(
            run(identified("name: volterra, memory: 2", ETA, equation320(ETA)), 1),
            "kernels",
            "value");
    assertArrayEquals(new double[] {0, 0.2, 0.1, 0.1, 0.6, 0, 0, 0.5, 0, 0.4}, volterra, 1e-8);
    double[] bendat =
        column(
            run(identified("name: bendat-1, memory: 2", ETA, equation320(ETA)), 1),
            "kernels",
            "value");
    assertArrayEquals(new double[] {0, 0.2, 0.1, 0.1, 0.6, 0.5, 0.4, 0, 0, 0}, bendat, 1e-8);
  }

  @Test
  void noiseIsReportedAndLiesWithinTheStandardErrors() {
    double[] input = autoregression(4000, 0.5, 0, 1);
    double[] output = equation320(input);
    Rows.add(output, 4000, 1, autoregression(4000, 0, 0, 2));
    LoadHistories histories = identified("name: volterra, memory: 2", input, output);
    assertSays("of the recorded variance unexplained", histories.warnings());
    double share = Math.pow(Rows.deviation(output), -2);
    assertEquals(
        share,
        figure(histories, "channels", "F", "model", "unexplained-variance-held-out"),
        4 * share * Math.sqrt(2 / 800.0));
    Findings findings = run(histories, 1);
    double[] truth = {0.2, 0.1, 0.1};
    // The inverse covariance of a Markov series is tridiagonal.
    double[] errors = Rows.of(3, lag -> Math.sqrt((lag == 1 ? 1.25 : 1) / 0.75 / 4000));
    for (int lag = 0; lag < 3; lag++) {
      assertEquals(
          truth[lag], column(findings, "kernels", "value", "F", "linear", lag)[0], 4 * errors[lag]);
      assertEquals(
          errors[lag],
          column(findings, "kernels", "standard_error", "F", "linear", lag)[0],
          0.1 * errors[lag]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void bendatsSecondCaseIsIdentified(int sign) {
    UnaryOperator<double[]> system =
        y ->
            Rows.of(
                y.length,
                t ->
                    1
                        + y[t]
                        - 0.3 * past(y, t, 2)
                        + sign * Math.pow(0.5 * y[t] + 0.4 * past(y, t, 1), 2)
                        + Math.pow(0.2 * past(y, t, 1) - 0.6 * past(y, t, 2), 3));
    double[] input = autoregression(2000, 0.5, 0, 3);
    for (LoadHistories histories :
        List.of(
            identified("name: bendat-2, memory: 2", input, system.apply(input)),
            withModel(
                "name: bendat-2, constant: 1, linear: [1, 0, -0.3], square: [0.5, 0.4], cube: [0,"
                    + " 0.2, -0.6], sign: "
                    + sign))) {
      History history = histories.realization(0);
      assertArrayEquals(system.apply(history.values("eta")), history.values("F"), 1e-8);
    }
  }

  /**
   * There the network misses the deviation by 5.2%, the skewness by 6.8% and the kurtosis by 11.9%.
   */
  @Test
  void theNetworkDoesAsWellAsTable33() {
    LoadHistories histories = identified("name: network, memory: 2", ETA, equation320(ETA));
    assertEquals(List.of(), histories.warnings());
    for (int k = 0; k < 10; k++) {
      double[] found = histories.realization(k).values("F");
      double[] exact = equation320(histories.realization(k).values("eta"));
      assertEquals(1, Rows.deviation(found) / Rows.deviation(exact), 0.052);
      assertEquals(1, moment(found, 3) / moment(exact, 3), 0.068);
      assertEquals(1, moment(found, 4) / moment(exact, 4), 0.119);
    }
  }

  @Test
  void whatTheRecordsDoNotBackIsNamed() {
    double[] weak = Rows.of(500, t -> 0.1 * Math.sin(0.3 * t));
    List<String> warnings =
        run(identified("name: volterra, memory: 2", weak, equation320(weak)), 1).warnings();
    assertSays("do not tell apart", warnings);
    assertSays("is extrapolated", warnings);
    assertRefuses(
        "too large",
        time(1, 64),
        "channels: {" + INPUT + ", F: {input: eta, model: {name: bendat-1, cube: [1e300]}}}");
  }

  private History sea(double[] linear, String options) {
    return open("channels: {eta: {record: "
            + table(folder, "time,eta", 0.5, linear)
            + "}, sea: {input: eta, model: {name: waves, gravity: 9.81"
            + options
            + "}}}")
        .realization(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.5, 30})
  void oneWaveBecomesStokess(double kd) {
    double omega = 2 * Math.PI / 8;
    double k = omega * omega / 9.81 / Math.tanh(kd);
    double second = k / 4 * Math.cosh(kd) * (2 + Math.cosh(2 * kd)) / Math.pow(Math.sinh(kd), 3);
    assertArrayEquals(
        Rows.of(64, t -> Math.cos(omega * t / 2 + 1) + second * Math.cos(omega * t + 2)),
        sea(Rows.of(64, t -> Math.cos(omega * t / 2 + 1)), ", depth: " + kd / k).values("sea"),
        1e-12);
  }

  /** Longuet-Higgins (1963), for deep water. */
  @Test
  void twoWavesInteractAtTheirSumAndDifference() {
    double[] omega = {2 * Math.PI * 3 / 32, 2 * Math.PI * 5 / 32};
    double[] k = Rows.of(2, i -> omega[i] * omega[i] / 9.81);
    double[] linear = Rows.of(64, t -> Math.cos(omega[0] * t / 2) + Math.cos(omega[1] * t / 2 + 1));
    assertArrayEquals(
        Rows.of(
            64,
            t -> {
              double a = omega[0] * t / 2;
              double b = omega[1] * t / 2 + 1;
              return linear[t]
                  + (k[0] * Math.cos(2 * a)
                          + k[1] * Math.cos(2 * b)
                          + (k[0] + k[1]) * Math.cos(a + b)
                          - (k[1] - k[0]) * Math.cos(a - b))
                      / 2;
            }),
        sea(linear, "").values("sea"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", depth: 40"})
  void segmentedAndWholeSimulationAgree(String depth) {
    String model = ": {input: eta, model: {name: waves, gravity: 9.81" + depth;
    LoadHistories histories =
        open(
            time(0.5, 4000),
            "channels: {eta: {spectrum: "
                + SEA
                + ", std: 1.5}, whole"
                + model
                + "}}, parts"
                + model
                + ", segment: 512}}, bits"
                + model
                + ", segment: 32}}}");
    History history = histories.realization(1);
    double[] whole = history.values("whole");
    double off =
        Rows.deviation(Rows.of(4000, t -> history.values("parts")[t] - whole[t]))
            / Rows.deviation(Rows.of(4000, t -> history.values("eta")[t] - whole[t]));
    assertEquals(0, off, 0.02);
    assertEquals(off, figure(histories, "channels", "parts", "model", "segment-error"), off / 2);
    assertEquals(1, histories.warnings().size());
    assertSays("Segments of 32 points miss", histories.warnings());
  }
}
