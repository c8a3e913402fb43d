package org.aleator.field.generator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.field.Fields;
import org.aleator.field.SpectrumWriter;
import org.aleator.field.SyntheticMeshes;
import org.aleator.numerics.Rows;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectralMethodTest extends GridContract {
  @TempDir Path folder;

  @Override
  String method() {
    return "spectral";
  }

  @Override
  double tolerance() {
    return 3e-3;
  }

  /** Returns the sum of x(n)·exp(-i·k·n·Δx)·Δx. */
  private static Complex transform(double[] values, double step, double k) {
    return IntStream.range(0, values.length)
        .mapToObj(
            n ->
                new Complex(Math.cos(k * n * step), -Math.sin(k * n * step))
                    .multiply(values[n] * step))
        .reduce(Complex.ZERO, Complex::add);
  }

  /** Bocchini's eq. 6.19. */
  private static Complex periodogram(
      Realization drawn, String first, String second, double step, double k) {
    double[] values = drawn.values(first);
    return transform(values, step, k)
        .conjugate()
        .multiply(transform(drawn.values(second), step, k))
        .divide(2 * Math.PI * step * values.length);
  }

  /** His eq. 3.19. The cells are short enough that no wave is folded in. */
  @Test
  void oneSampleOverAPeriodHasTheTargetSpectrum() {
    RandomField field =
        Fields.open(
            "grid: {size: [192], cells: [512]}",
            "support: centroid",
            "method: {name: spectral, amplitudes: fixed, period: 192}",
            "regions: {all: {spectrum: {form: peaked, length: 5}, properties: {X: "
                + STANDARD
                + "}}}");
    Realization drawn = field.realization(3);
    for (int wave = 0; wave < 200; wave++) {
      double k = (wave + 0.5) * 2 * Math.PI / 192;
      assertEquals(
          125.0 / 4 * k * k * Math.exp(-5 * k),
          periodogram(drawn, "X", "X", 0.375, k).getReal(),
          1e-12);
    }
    Fields.assertWarns("tails are lighter", field);
  }

  /** The triangle of sec. 6.7.1 has the variance 18. */
  private RandomField triangle(String indexing, String linked) throws IOException {
    Path table = Files.writeString(folder.resolve("s.csv"), "k,S\n0,0\n3,3\n6,0\n");
    String property = "{distribution: normal, mean: 0, std: " + Math.sqrt(18) + "}";
    return Fields.open(
        "grid: {size: [" + 2 * Math.PI + "], cells: [12]}",
        "support: centroid",
        "method: {name: spectral, amplitudes: fixed, double-indexing: "
            + indexing
            + ", period: "
            + 2 * Math.PI / 3
            + "}",
        "regions: {all: {spectrum: {file: "
            + table
            + "}, "
            + linked
            + ", properties: {a: "
            + property
            + ", b: "
            + property
            + ", c: "
            + property
            + "}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cross-correlation: [[a, b, 0.4], [a, c, 0.4], [b, c, 0.4]]",
        "cross-spectra: [{properties: [a, b], coherence: 0.4}, {properties: [c, a], coherence:"
            + " 0.4}, {properties: [b, c], coherence: 0.4}]"
      })
  void doubleIndexingGivesTable61AndItsClosedForm(String linked) throws IOException {
    RandomField field = triangle("plain", linked);
    Realization drawn = field.realization(0);
    Map<String, double[]> table =
        Map.of(
            "b",
            new double[] {0.48, 5.04, 0, 0.96, 2.52, 0},
            "c",
            new double[] {0.48, 0.41, 6.94, 0.96, 0.21, 0});
    table.forEach(
        (name, row) ->
            assertArrayEquals(
                row,
                Rows.of(6, k -> periodogram(drawn, name, name, Math.PI / 6, k + 1).getReal()),
                0.005));

    new SpectrumWriter().open(field, folder, 1).close();
    List<String> lines = Files.readAllLines(folder.resolve("sample-spectrum.csv"));
    assertEquals(1 + 6 * 6, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      assertEquals(
          periodogram(drawn, cells[1], cells[2], Math.PI / 6, Double.parseDouble(cells[3]))
              .getReal(),
          18 * Double.parseDouble(cells[6]),
          1e-9,
          line);
    }
  }

  @Test
  void theInversionGivesEveryBandItsTarget() throws IOException {
    Realization drawn =
        triangle(
                "inverted",
                "cross-spectra: [{properties: [a, b], coherence: 0.4}, {properties: [b, c],"
                    + " coherence: 0.7, lag: [0.5]}]")
            .realization(1);
    for (double centre : new double[] {1.5, 4.5}) {
      BiFunction<String, String, Complex> band =
          (first, second) ->
              DoubleStream.of(-1, 0, 1)
                  .mapToObj(step -> periodogram(drawn, first, second, Math.PI / 6, centre + step))
                  .reduce(Complex.ZERO, Complex::add)
                  .divide(3);
      assertEquals(1.5, band.apply("c", "c").getReal(), 1e-9);
      assertEquals(0.6, band.apply("a", "b").getReal(), 1e-9);
      assertEquals(0, band.apply("a", "c").norm(), 1e-9);
      assertEquals(1.05 * Math.cos(0.5 * centre), band.apply("b", "c").getReal(), 1e-9);
      assertEquals(-1.05 * Math.sin(0.5 * centre), band.apply("b", "c").getImaginary(), 1e-9);
    }
  }

  private static RandomField three(String method, String entries) {
    return Fields.open(
        "grid: {size: [4, 3], cells: [8, 6]}",
        "support: centroid",
        "method: " + method,
        "regions: {all: {correlation: {model: gaussian, theta: 1.5}, cross-spectra: ["
            + entries
            + "], properties: {X: "
            + STANDARD
            + ", Y: "
            + STANDARD
            + ", Z: "
            + STANDARD
            + "}}}");
  }

  @Test
  void aLagMovesTheSecondFieldAlongIt() {
    RandomField field = three("spectral", "{properties: [Y, X], coherence: 1, lag: [1, -0.5]}");
    Realization drawn = field.realization(0);
    assertEquals(drawn.value("Y", 20), drawn.value("X", 20 + 2 - 8), 1e-3);
    assertEquals(
        Math.exp(-Math.PI * 1.25 / 2.25),
        Fields.figure(field, "regions/all/cross-correlation/0/gaussian"),
        1e-3);
  }

  @Test
  void aTablesPhaseAndADecayShapeTheCrossSpectrum() throws IOException {
    Path table =
        Files.writeString(folder.resolve("c.csv"), "k,coherence,phase\n0,0.8,0\n6,0.8,1.2\n");
    Realization drawn =
        triangle(
                "inverted",
                "cross-spectra: [{properties: [b, c], coherence: 0}, {properties: [a, b], decay:"
                    + " 0.2, file: "
                    + table
                    + "}]")
            .realization(1);
    Complex band = periodogram(drawn, "a", "b", Math.PI / 6, 0.5).divide(3);
    assertEquals(1.5 * 0.8 * Math.exp(-0.3) * Math.cos(0.3), band.getReal(), 1e-9);
    assertEquals(-1.5 * 0.8 * Math.exp(-0.3) * Math.sin(0.3), band.getImaginary(), 1e-9);
  }

  @Test
  void restoredNoiseKeepsTheCoherence() {
    RandomField field =
        Fields.open(
            SyntheticMeshes.points(1, 0, 0.7, 3),
            "method: {name: spectral, resolution: 0.05}",
            "regions: {all: {correlation: {model: exponential, theta: 1, nugget: 0.4},"
                + " cross-spectra: [{properties: [X, Y], coherence: 0.9}], properties: {X: "
                + STANDARD
                + ", Y: "
                + STANDARD
                + "}}}");
    assertEquals(
        0.9,
        Fields.dot(Fields.loadings(field, "X", x -> x)[1], Fields.loadings(field, "Y", x -> x)[1]),
        2e-3);
    assertEquals(0.9, Fields.figure(field, "regions/all/cross-correlation/0/achieved"), 1e-9);
  }

  /**
   * Half a cell of lag should leave 0.9·exp(-0.5), but the waves that the grid folds in do not
   * follow it.
   */
  @Test
  void aLagWithinACellReportsItsError() {
    RandomField field =
        Fields.open(
            "grid: {size: [30], cells: [30]}",
            "support: centroid",
            "method: spectral",
            "regions: {all: {correlation: {model: exponential, theta: 2}, cross-spectra:"
                + " [{properties: [X, Y], coherence: 0.9, lag: 0.5}], properties: {X: "
                + STANDARD
                + ", Y: "
                + STANDARD
                + "}}}");
    double error =
        Fields.figure(field, "regions/all/cross-correlation/0/achieved") - 0.9 * Math.exp(-0.5);
    // The estimate adds magnitudes, so it errs on the high side.
    assertEquals(2 * error, Fields.figure(field, "covariance-error"), error);
  }

  @Test
  void crossSpectraThatCannotBeServedAreNamed() {
    Fields.assertRefused(
        "las method does not serve", () -> three("las", "{properties: [X, Y], coherence: 0.5}"));
    Fields.assertWarns(
        "contradict",
        three(
            "spectral",
            "{properties: [X, Y], coherence: 0.9}, {properties: [X, Z], coherence: 0.9}"));
  }
}
