package org.aleator.field.sensing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.field.Fields;
import org.aleator.field.Tables;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensingTest {
  private static final String METHOD = "method: compressive-sensing";

  @TempDir Path folder;

  private static String region(String file) {
    return "regions: {all: {data: {file: " + file + "}}}";
  }

  /** Forty readings are near the least that five terms need, so a few draws of them may fail. */
  @Test
  void fiveCosinesComeBackFromFortyOf512Points() {
    Random random = new Random(1);
    long recovered = IntStream.range(0, 50).filter(signal -> recovers(random)).count();
    System.out.println("Recovered " + recovered + " of 50 signals.");
    assertTrue(recovered >= 45, recovered + " of 50");
  }

  private boolean recovers(Random random) {
    int[] terms = random.ints(1, 512).distinct().limit(5).toArray();
    double[] weights = Rows.of(5, k -> (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble()));
    double[] signal =
        Rows.of(
            512,
            i ->
                IntStream.range(0, 5)
                    .mapToDouble(k -> weights[k] * Math.cos(Math.PI * terms[k] * (i + 0.5) / 512))
                    .sum());
    int[] read = random.ints(0, 512).distinct().limit(40).toArray();
    RandomField field =
        Fields.open(
            "grid: {size: [512], cells: [512]}",
            "support: centroid",
            METHOD,
            region(
                Tables.write(
                    folder, "x,X", 40, m -> new double[] {read[m] + 0.5, signal[read[m]]})));
    double[] mean = field.mean("X");
    double[] drawn = field.realization(0).values("X");
    return IntStream.range(0, 512)
        .allMatch(
            i -> Math.abs(mean[i] - signal[i]) < 1e-3 && Math.abs(drawn[i] - signal[i]) < 1e-2);
  }

  /** An element's mean of cos(kx) is its value at the centre times sin(kh/2)/(kh/2). */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aProductOfCosinesIsAveragedOverElements(int dimension) {
    Random random = new Random(dimension);
    ToDoubleFunction<double[]> signal =
        at ->
            IntStream.range(0, dimension)
                .mapToDouble(axis -> Math.cos(Math.PI * (axis + 1) * at[axis] / 16))
                .reduce(1, (a, b) -> a * b);
    int[] cells = random.ints(0, 1 << (4 * dimension)).distinct().limit(40).toArray();
    String file =
        Tables.write(
            folder,
            dimension == 2 ? "x,y,X" : "x,y,z,X",
            40,
            m -> {
              double[] at = Rows.of(dimension + 1, axis -> (cells[m] >> (4 * axis)) % 16 + 0.5);
              at[dimension] = signal.applyAsDouble(at);
              return at;
            });
    RandomField field =
        Fields.open(
            "grid: {size: "
                + Collections.nCopies(dimension, 16)
                + ", cells: "
                + Collections.nCopies(dimension, 4)
                + "}",
            "method: {name: compressive-sensing, resolution: 1}",
            region(file));
    double damping =
        IntStream.rangeClosed(1, dimension)
            .mapToDouble(k -> Math.sin(k * Math.PI / 8) / (k * Math.PI / 8))
            .reduce(1, (a, b) -> a * b);
    Layout layout = field.layout();
    assertArrayEquals(
        Rows.of(
            layout.rowCount(),
            row -> damping * signal.applyAsDouble(Rows.of(3, axis -> layout.centroid(row, axis)))),
        field.mean("X"),
        0.025);
  }

  private String twoQuantities() {
    Random random = new Random(4);
    double[] a = Tables.markov(40, 0.2, random);
    double[] b = Tables.markov(40, 0.2, random);
    return Tables.write(
        folder,
        "x,X,W",
        40,
        i -> new double[] {3 * i + 0.5, Math.exp(2 * a[i]), 0.8 * a[i] + 0.6 * b[i]});
  }

  @Test
  void realizationsPassThroughTheReadingsStayPositiveAndShareTheirCorrelation() {
    RandomField field =
        Fields.open(
            "grid: {size: [120], cells: [120]}",
            "support: centroid",
            METHOD,
            region(twoQuantities()));
    assertEquals(
        Math.exp(2 * new Random(4).nextGaussian()), field.realization(3).values("X")[0], 1e-7);
    field.sample(
        0,
        50,
        Execution.defaults(),
        realization ->
            assertTrue(Arrays.stream(realization.values("X")).allMatch(value -> value > 0)));
    double[] x = Fields.loadings(field, "X", Math::log)[61];
    double[] y = Fields.loadings(field, "W", value -> value)[61];
    double[] logs = Rows.of(40, i -> Math.log(field.mean("X")[3 * i]));
    assertEquals(
        Rows.correlation(logs, Rows.of(40, i -> field.mean("W")[3 * i])),
        Fields.dot(x, y) / Math.sqrt(Fields.dot(x, x) * Fields.dot(y, y)),
        1e-6);
    assertEquals(0, field.std("W")[60]);
    assertEquals(Math.sqrt(Fields.dot(y, y)), field.std("W")[61], 1e-6);
  }

  @Test
  void anElementsMeanIsThatOfItsCells() {
    String study = region(twoQuantities());
    String method = "method: {name: compressive-sensing, resolution: 1}";
    RandomField fine = Fields.open("grid: {size: [120], cells: [120]}", method, study);
    RandomField coarse = Fields.open("grid: {size: [120], cells: [30]}", method, study);
    assertEquals(Rows.mean(Arrays.copyOf(fine.mean("W"), 4)), coarse.mean("W")[0], 1e-8);
    assertEquals(
        Rows.mean(fine.mean("X")), Rows.mean(coarse.mean("X")), 0.1 * Rows.mean(fine.mean("X")));
    double[] loadings = Fields.loadings(coarse, "W", value -> value)[7];
    assertEquals(Math.sqrt(Fields.dot(loadings, loadings)), coarse.std("W")[7], 1e-6);
  }

  @Test
  void whatItCannotLearnOrWouldIgnoreIsRefused() {
    String file = Tables.write(folder, "x,y,X", 9, i -> new double[] {1, i, i % 4});
    String grid = "grid: {size: [9, 9], cells: [3, 3]}";
    Fields.assertRefused("do not spread along x", () -> Fields.open(grid, METHOD, region(file)));
    Fields.assertRefused(
        "'error' would have no effect",
        () -> Fields.open(grid, METHOD, region(file + ", error: {X: 1}")));
    Fields.assertRefused(
        "at least 5 cells",
        () -> Fields.open(grid, METHOD, region(Tables.write(folder, "x,y,X", "1,1,1", "2,2,2"))));
  }

  @Test
  void holesThatAreFartherApartThanTheGroundIsCorrelatedAreNamed() {
    Random random = new Random(2);
    double[][] own =
        Stream.generate(() -> Tables.markov(20, 0.5, random)).limit(5).toArray(double[][]::new);
    Function<ToDoubleBiFunction<Integer, Integer>, RandomField> of =
        ground ->
            Fields.open(
                "grid: {size: [40, 20], cells: [20, 20]}",
                "method: {name: compressive-sensing, resolution: 1}",
                region(
                    Tables.write(
                        folder,
                        "x,y,X",
                        100,
                        m ->
                            new double[] {
                              0.5 + 9 * (m / 20), 0.5 + m % 20, ground.applyAsDouble(m / 20, m % 20)
                            })));
    Fields.assertWarns("neighbouring holes differ", of.apply((hole, level) -> own[hole][level]));
    assertEquals(
        List.of(),
        of.apply((hole, level) -> own[0][level] + 0.2 * hole * own[1][level]).warnings());
  }
}
