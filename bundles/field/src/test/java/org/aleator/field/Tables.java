package org.aleator.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes tables of readings for tests. */
public final class Tables {
  private Tables() {}

  /** Returns the quoted path of a new file with some lines. */
  public static String write(Path folder, String... lines) {
    try {
      return "'"
          + Files.writeString(
              Files.createTempFile(folder, "readings", ".csv"), String.join("\n", lines) + "\n")
          + "'";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the quoted path of a new file with a header and some rows; NaN is an empty cell. */
  public static String write(Path folder, String header, int rows, IntFunction<double[]> row) {
    return write(
        folder,
        Stream.concat(
                Stream.of(header),
                IntStream.range(0, rows)
                    .mapToObj(row)
                    .map(
                        cells ->
                            Arrays.stream(cells)
                                .mapToObj(x -> Double.isNaN(x) ? "" : Double.toString(x))
                                .collect(Collectors.joining(","))))
            .toArray(String[]::new));
  }

  /**
   * Returns a synthetic, exact sample of the process with the correlation exp(-2|τ|/θ), at even
   * steps.
   */
  public static double[] markov(int count, double stepOverTheta, Random random) {
    double rho = Math.exp(-2 * stepOverTheta);
    double[] values = new double[count];
    Arrays.setAll(
        values,
        i ->
            i == 0
                ? random.nextGaussian()
                : rho * values[i - 1] + Math.sqrt(1 - rho * rho) * random.nextGaussian());
    return values;
  }
}
