package org.aleator.field.correlation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
  @TempDir Path folder;

  private static RandomField open(String grid, String method, String spectrum) {
    return Fields.open(
        "grid: " + grid,
        "support: centroid",
        "method: " + method,
        "regions: {all: {spectrum: {"
            + spectrum
            + "}, properties: {X: "
            + Fields.STANDARD_NORMAL
            + "}}}");
  }

  /**
   * A band from 0 to 2 has sin x/x, 2·J₁(x)/x and 3·(sin x - x·cos x)/x³ at x = 2r; J₁(2) is
   * 0.576725.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {size: [3], cells: [3]}             | cholesky | 0.454649 | 1e-5
          {size: [3, 2], cells: [3, 2]}       | cholesky | 0.576725 | 1e-4
          {size: [3, 2, 2], cells: [3, 2, 2]} | cholesky | 0.653097 | 1e-4
          {size: [3], cells: [3]}             | spectral | 0.454649 | 5e-3
          {size: [3, 2], cells: [3, 2]}       | fft      | 0.576725 | 1e-2
          """)
  void aBandHasItsClosedFormCorrelation(
      String grid, String method, double expected, double tolerance) {
    assertEquals(
        expected, Fields.covariance(open(grid, method, "form: band, to: 2"))[0][1], tolerance);
  }

  /** The Gaussian model exp(-r²) has the density exp(-k²/4) in every dimension. */
  @ParameterizedTest
  @ValueSource(strings = {"cholesky", "spectral"})
  void aTableIsStretchedAndTurned(String method) throws IOException {
    Path table =
        Files.write(
            folder.resolve("s.csv"),
            Stream.concat(
                    Stream.of("K;s"),
                    IntStream.range(0, 500)
                        .mapToObj(
                            i -> (i / 50.0 + ";" + 7 * Math.exp(-i * i / 1e4)).replace('.', ',')))
                .toList());
    RandomField field =
        open(
            "{size: [2, 2], cells: [4, 4]}",
            method,
            "file: " + table + ", stretch: [2, 1], angle: 45");
    assertEquals(Math.exp(-0.5 / 4), Fields.covariance(field)[0][5], 2e-3);
    assertEquals(2 * Math.sqrt(Math.PI), Fields.figure(field, "regions/all/theta/0"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k,S/0,1/2,-1                        | s.csv:3
          k,S/1,1/1,2                         | not above that of the row before
          f,G/0,1/1,1                         | the header k,S
          k,S/0,0/1,0                         | no variance
          k,S/1,1                             | fewer than two rows
          k,S/0,1/#VALUE!,2/3,1               | s.csv:3
          k,S/0,0/99.99,0/100,1/100.01,0      | too narrow
          """)
  void aWrongTableIsRefused(String rows, String words) throws IOException {
    Path table = Files.writeString(folder.resolve("s.csv"), rows.replace('/', '\n'));
    Fields.assertRefused(words, () -> open("{size: [3], cells: [3]}", "auto", "file: " + table));
  }

  @Test
  void fractionalNoiseIsForALine() {
    Fields.assertRefused(
        "1D meshes",
        () ->
            Fields.open(
                "grid: {size: [1, 1], cells: [2, 2]}",
                Fields.region(
                    "model: fractional-gaussian-noise, length: 1, hurst: 0.8",
                    Fields.STANDARD_NORMAL)));
  }
}
