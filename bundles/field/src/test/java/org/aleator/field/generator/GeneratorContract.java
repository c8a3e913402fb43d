package org.aleator.field.generator;

import static org.aleator.field.Fields.dot;
import static org.aleator.field.Fields.open;
import static org.aleator.field.Fields.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.aleator.api.spi.Parallel;
import org.aleator.field.BoxCovariance;
import org.aleator.field.Fields;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.correlation.Models;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.WorkerPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every generator must do. A generator is linear, so its covariance A·Aᵀ is computed exactly.
 */
abstract class GeneratorContract {
  private static final Parallel PARALLEL = new WorkerPool().workers(Execution.defaults());
  private static final int BATCH = 32;

  /** Returns the study's {@code method}. */
  abstract String method();

  /** Returns the largest covariance error allowed on points, where no quadrature adds to it. */
  abstract double tolerance();

  /** Returns the ratio of the largest cell to the smallest along each axis of the test meshes. */
  double grading() {
    return 8;
  }

  /** Returns the largest covariance error allowed on element averages. */
  double toleranceOnElements() {
    return 0.02;
  }

  /** Tells whether the method serves a model; if not, it must say so by its name. */
  boolean serves(BoxCovariance model, int axes) {
    return true;
  }

  GaussianField prepare(Mesh mesh, String correlation) {
    Layout layout = open(mesh, "regions: {all: {properties: {a: 1}}}").layout();
    Settings settings = study("method: " + method(), "c: {" + correlation + "}").settings();
    Correlation model = new Correlation(settings.get("c"), Models.BUILT_IN, Space.of(mesh));
    Places places =
        new Places(layout, IntStream.range(0, layout.rowCount()).toArray(), Support.AVERAGE);
    return new MethodChoice(settings.get("method"), MethodChoice.BUILT_IN)
        .prepare(
            new SupportCovariance(Kernel.of(model.frame(), model::at), places, PARALLEL), PARALLEL);
  }

  /** Returns A·Aᵀ. */
  static double[][] implied(GaussianField field) {
    int count = field.covariance().size();
    double[][] implied = new double[count][count];
    PARALLEL.forEach(
        (count + BATCH - 1) / BATCH,
        batch -> {
          double[][] rows =
              Arrays.copyOfRange(implied, batch * BATCH, Math.min(count, (batch + 1) * BATCH));
          double[][] normals = new double[rows.length][field.generator().normalCount()];
          for (int b = 0; b < rows.length; b++) {
            rows[b][batch * BATCH + b] = 1;
          }
          field.generator().applyTransposed(rows, normals);
          field.generator().apply(normals, rows);
        });
    return implied;
  }

  /** The largest relative error of a variance, and the largest error of a correlation. */
  record Errors(double variance, double correlation) {
    static Errors of(GaussianField field, ToDoubleBiFunction<Integer, Integer> exact) {
      double[][] implied = implied(field);
      double[] variances =
          IntStream.range(0, implied.length).mapToDouble(i -> exact.applyAsDouble(i, i)).toArray();
      return new Errors(
          IntStream.range(0, implied.length)
              .mapToDouble(i -> Math.abs(implied[i][i] / variances[i] - 1))
              .max()
              .orElseThrow(),
          IntStream.range(0, implied.length)
              .parallel()
              .mapToDouble(
                  i ->
                      IntStream.range(0, i)
                          .mapToDouble(
                              j ->
                                  Math.abs(
                                      implied[i][j] / Math.sqrt(implied[i][i] * implied[j][j])
                                          - exact.applyAsDouble(i, j)
                                              / Math.sqrt(variances[i] * variances[j])))
                          .max()
                          .orElse(0))
              .max()
              .orElseThrow());
    }

    double largest() {
      return Math.max(variance, correlation);
    }
  }

  private Mesh boxes(int axes) {
    double[][] lines = new double[axes][];
    Arrays.setAll(
        lines,
        axis ->
            SyntheticMeshes.graded(new int[] {300, 17, 6}[axes - 1] + axis, 4 - axis, grading()));
    return SyntheticMeshes.between(
        List.of(Shape.LINE2, Shape.QUAD4, Shape.HEX8).get(axes - 1), lines);
  }

  @ParameterizedTest
  @CsvSource({
    "SEPARABLE_EXPONENTIAL, 1",
    "SEPARABLE_EXPONENTIAL, 2",
    "SEPARABLE_EXPONENTIAL, 3",
    "GAUSSIAN, 1",
    "GAUSSIAN, 2",
    "GAUSSIAN, 3"
  })
  void elementAveragesHaveTheClosedFormCovariance(BoxCovariance model, int axes) {
    Mesh mesh = boxes(axes);
    double[] theta = Arrays.copyOf(new double[] {3, 1.5, 2}, axes);
    if (!serves(model, axes)) {
      Fields.assertRefused(
          method() + " method does not serve", () -> prepare(mesh, model.settings(theta)));
      return;
    }
    GaussianField field = prepare(mesh, model.settings(theta));
    Errors errors = Errors.of(field, (i, j) -> model.between(mesh, i, j, theta));
    assertTrue(errors.largest() < toleranceOnElements(), errors + " " + field.summary());
  }

  @Test
  void trianglesGetTheirVarianceAndTheErrorIsTheOneReported() {
    Mesh mesh =
        SyntheticMeshes.between(
            Shape.TRIANGLE3, SyntheticMeshes.graded(9, 4, 2), SyntheticMeshes.graded(6, 2, 2));
    GaussianField field = prepare(mesh, "model: exponential, theta: [4, 2], angle: 20");
    Errors errors = Errors.of(field, field.covariance()::between);
    assertTrue(errors.largest() < toleranceOnElements(), errors + " " + field.summary());
    assertEquals(errors.largest(), field.generatorError(), 0.5 * errors.largest() + 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"average", "centroid", "nodes"})
  void aSkewedPropertyKeepsItsMeanOnEverySupport(String support) {
    RandomField field =
        open(
            "grid: {size: [3, 2], cells: [6, 5]}",
            "support: " + support,
            "method: " + method(),
            Fields.region(
                "model: exponential, theta: 1", "{distribution: gamma, mean: 10, cov: 0.5}"));
    List<Double> means = new ArrayList<>();
    field.sample(
        0,
        64,
        Execution.defaults(),
        drawn -> means.add(Arrays.stream(drawn.values("X")).average().orElseThrow()));
    Fields.assertMean(10, means);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3})
  void pointsHaveTheRotatedCovariance(double nugget) {
    double[] x = SyntheticMeshes.graded(19, 6, grading());
    double[] y = SyntheticMeshes.graded(14, 3, grading());
    Mesh mesh =
        SyntheticMeshes.points(
            2,
            IntStream.range(0, 300)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x[i % 20], y[i / 20]))
                .toArray());
    GaussianField field =
        prepare(mesh, "model: exponential, theta: [5, 1], angle: 45, nugget: " + nugget);
    Errors errors =
        Errors.of(
            field,
            (i, j) -> {
              double dx = (x[i % 20] - x[j % 20]) / Math.sqrt(2);
              double dy = (y[i / 20] - y[j / 20]) / Math.sqrt(2);
              return i.equals(j)
                  ? 1
                  : (1 - nugget) * Math.exp(-2 * Math.hypot((dx + dy) / 5, dy - dx));
            });
    assertTrue(errors.largest() < tolerance(), errors.toString());
    assertEquals(errors.largest(), field.error(), 0.5 * errors.largest() + 1e-8);
  }

  @Test
  void theTransposeIsTheAdjoint() {
    GaussianField field = prepare(boxes(2), "model: exponential, theta: 2");
    Random random = new Random(1);
    double[][] z = {random.doubles(field.generator().normalCount(), -1, 1).toArray()};
    double[][] y = {random.doubles(field.covariance().size(), -1, 1).toArray()};
    double[][] forward = {y[0].clone()};
    double[][] backward = {z[0].clone()};
    field.generator().apply(z, forward);
    field.generator().applyTransposed(y, backward);
    assertEquals(dot(forward[0], y[0]), dot(z[0], backward[0]), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 16, 19})
  void aBatchGivesTheBitsOfSingleVectors(int size) {
    GaussianField field = prepare(boxes(2), "model: exponential, theta: 2");
    Random random = new Random(size);
    double[][] normals = new double[size][];
    Arrays.setAll(normals, b -> random.doubles(field.generator().normalCount(), -2, 2).toArray());
    double[][] together = new double[size][field.covariance().size()];
    field.generator().apply(normals, together);
    for (int b = 0; b < size; b++) {
      double[][] alone = new double[1][field.covariance().size()];
      field.generator().apply(new double[][] {normals[b]}, alone);
      assertArrayEquals(alone[0], together[b]);
    }
  }
}
