package org.aleator.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.History;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;
import org.aleator.study.StudyService;

/** Opens history studies for tests, and writes synthetic records. */
final class Histories {
  static final HistoryService SERVICE = new HistoryService(new StudyService());
  static final String SEA = "{form: jonswap, peak: 0.1 Hz, peak-factor: 6}";
  static final String WIND = "{form: kaimal, speed: 30, height: 40, to: 0.5 Hz}";

  private Histories() {}

  /** Line 1 is the version. */
  static LoadHistories open(String... lines) {
    return SERVICE.open(new StudyService().parse("version: 1\n" + String.join("\n", lines)));
  }

  static String time(double step, int points) {
    return "time: {step: " + step + ", points: " + points + "}";
  }

  static Findings run(LoadHistories histories, int count) {
    return histories.sample(0, count, Execution.defaults(), history -> {});
  }

  /** Returns a column of the rows that start with some cells. */
  static double[] column(Findings findings, String table, String column, Object... start) {
    List<List<Object>> rows = findings.tables().get(table);
    int at = rows.get(0).indexOf(column);
    return rows.stream()
        .skip(1)
        .filter(row -> row.subList(0, start.length).equals(List.of(start)))
        .mapToDouble(row -> ((Number) row.get(at)).doubleValue())
        .toArray();
  }

  static double mean(Findings findings, String channel, String statistic) {
    return column(findings, "statistics", "mean", channel, statistic)[0];
  }

  static double figure(LoadHistories histories, String... path) {
    return ((Number)
            Arrays.<Object>stream(path)
                .reduce(histories.summary(), (map, key) -> ((Map<?, ?>) map).get(key)))
        .doubleValue();
  }

  /** Returns E[(x - mean)ⁿ]/σⁿ. */
  static double moment(double[] x, int power) {
    double mean = Rows.mean(x);
    double deviation = Rows.deviation(x);
    return Arrays.stream(x).map(value -> Math.pow((value - mean) / deviation, power)).sum()
        / x.length;
  }

  /** Returns the one-sided density per Hz at each frequency of the signal's own series. */
  static double[] periodogram(double[] x, double step) {
    double[] coefficients = new RealFourier(x.length).forward(x);
    return Rows.of(x.length / 2, k -> 2 * RealFourier.power(coefficients, k) * x.length * step);
  }

  /** Returns the correlation of a(t) with b(t + lag), round the ends. */
  static double lagged(double[] a, double[] b, int lag) {
    return Rows.correlation(a, Rows.of(b.length, t -> b[Math.floorMod(t + lag, b.length)]));
  }

  /** Returns a synthetic series x(t) = a·x(t - 1) + b·x(t - 2) + e(t), scaled to the variance 1. */
  static double[] autoregression(int points, double a, double b, long seed) {
    Random random = new Random(seed);
    double[] x = new double[points + 500];
    double noise = Math.sqrt((1 + b) * ((1 - b) * (1 - b) - a * a) / (1 - b));
    for (int t = 2; t < x.length; t++) {
      x[t] = a * x[t - 1] + b * x[t - 2] + noise * random.nextGaussian();
    }
    return Arrays.copyOfRange(x, 500, x.length);
  }

  static Path file(Path folder, String suffix, String text) {
    try {
      return Files.writeString(Files.createTempFile(folder, "record", suffix), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the quoted path of a table whose first column rises from 0 in even steps. */
  static String table(Path folder, String header, double step, double[]... columns) {
    StringBuilder text = new StringBuilder(header);
    for (int t = 0; t < columns[0].length; t++) {
      text.append('\n').append(t * step);
      for (double[] column : columns) {
        text.append(',').append(column[t]);
      }
    }
    return "'" + file(folder, ".csv", text.toString()) + "'";
  }

  /** Holds the mean over realizations to four standard errors. */
  static void assertOnAverage(
      double expected, LoadHistories histories, int count, ToDoubleFunction<History> figure) {
    double[] values = Rows.of(count, k -> figure.applyAsDouble(histories.realization(k)));
    assertEquals(expected, Rows.mean(values), 4 * Rows.deviation(values) / Math.sqrt(count - 1));
  }

  /**
   * Holds a pair's estimate to its target, in units of the estimator's error (Gurley 1997, eqs. 6.7
   * and 6.8).
   */
  static void assertCoherence(
      Findings findings,
      String first,
      String second,
      double segments,
      DoubleUnaryOperator ofHertz) {
    double[] hertz = column(findings, "coherence", "frequency_hz", first, second);
    double[] measured = column(findings, "coherence", "coherence", first, second);
    double[] scores =
        Rows.of(
            hertz.length,
            k -> {
              double squared = Math.pow(ofHertz.applyAsDouble(hertz[k]), 2);
              double bias = Math.pow(1 - squared, 2) / segments;
              // Eq. 6.8 vanishes with the coherence, where the scatter is as large as the bias.
              return (measured[k] * measured[k] - squared - bias)
                  / Math.hypot((1 - squared) * Math.sqrt(2 * squared / segments), bias);
            });
    double rootMeanSquare = Math.sqrt(Rows.squares(scores) / scores.length);
    // Near 0 the estimate is exponential, so a squared score has the variance 8; neighbours are not
    // independent.
    assertTrue(
        rootMeanSquare < Math.sqrt(1 + 4 * Math.sqrt(8 * 1.5 / scores.length)),
        first + " and " + second + ": " + rootMeanSquare);
    assertEquals(
        0, Rows.mean(scores), 4 * Math.sqrt(2.0 / scores.length), first + " and " + second);
  }

  static void assertSays(String words, List<String> warnings) {
    assertTrue(String.join("\n", warnings).contains(words), warnings.toString());
  }

  static void assertRefuses(String cause, String... lines) {
    assertSays(
        cause, List.of(assertThrows(InputException.class, () -> run(open(lines), 1)).getMessage()));
  }
}
