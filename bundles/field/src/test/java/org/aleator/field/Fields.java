package org.aleator.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.mesh.MeshService;
import org.aleator.numerics.Cholesky;
import org.aleator.study.StudyService;
import org.junit.jupiter.api.function.Executable;

/** Opens studies for tests, and measures fields exactly through a host's own normals. */
public final class Fields {
  public static final String STANDARD_NORMAL = "{distribution: normal, mean: 0, std: 1}";
  public static final FieldService SERVICE =
      new FieldService(new MeshService(), new StudyService());

  private Fields() {}

  /** Returns a study from its lines; line 1 is the version. */
  public static Study study(String... lines) {
    return new StudyService().parse("version: 1\n" + String.join("\n", lines));
  }

  public static RandomField open(String... lines) {
    return SERVICE.open(study(lines));
  }

  public static RandomField open(Mesh mesh, String... lines) {
    return SERVICE.open(study(lines).withMesh(mesh));
  }

  /** Returns the line for one region with one property, named X. */
  public static String region(String correlation, String property) {
    return "regions: {all: {correlation: {"
        + correlation
        + "}, properties: {X: "
        + property
        + "}}}";
  }

  /** Returns the number at a path such as {@code regions/all/theta/0} in the summary. */
  public static double figure(RandomField field, String path) {
    return figure(field.summary(), path);
  }

  public static double figure(Map<String, Object> summary, String path) {
    Object value = summary;
    for (String key : path.split("/")) {
      value =
          value instanceof List<?> list
              ? list.get(Integer.parseInt(key))
              : ((Map<?, ?>) value).get(key);
    }
    return ((Number) value).doubleValue();
  }

  /** Returns, by row and normal, how a map of a property responds to each normal. */
  public static double[][] loadings(RandomField field, String property, DoubleUnaryOperator map) {
    double[] normals = new double[field.normalCount()];
    double[] centre = field.realization(normals).values(property);
    double[][] loadings = new double[centre.length][normals.length];
    for (int k = 0; k < normals.length; k++) {
      normals[k] = 1;
      double[] values = field.realization(normals).values(property);
      normals[k] = 0;
      for (int row = 0; row < centre.length; row++) {
        loadings[row][k] = map.applyAsDouble(values[row]) - map.applyAsDouble(centre[row]);
      }
    }
    return loadings;
  }

  /** Returns the exact covariance of the normal property X. */
  public static double[][] covariance(RandomField field) {
    double[][] loadings = loadings(field, "X", x -> x);
    return Arrays.stream(loadings)
        .map(a -> Arrays.stream(loadings).mapToDouble(b -> dot(a, b)).toArray())
        .toArray(double[][]::new);
  }

  public static double dot(double[] a, double[] b) {
    return Cholesky.dot(a, b, a.length);
  }

  /** Returns E[f(Z)] for a standard normal Z, by the trapezoid rule. */
  public static double expected(DoubleUnaryOperator f) {
    return IntStream.rangeClosed(-90, 90)
            .mapToDouble(k -> f.applyAsDouble(k / 10.0) * Math.exp(-k * k / 200.0))
            .sum()
        / Math.sqrt(200 * Math.PI);
  }

  /** Holds the mean of independent values to four standard errors. */
  public static void assertMean(double expected, List<Double> values) {
    double mean = values.stream().mapToDouble(value -> value).average().orElseThrow();
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    assertEquals(expected, mean, 4 * Math.sqrt(squares / values.size() / (values.size() - 1)));
  }

  public static void assertRefused(String cause, Executable opening) {
    String message = assertThrows(InputException.class, opening).getMessage();
    assertTrue(message.contains(cause), message);
  }

  public static void assertWarns(String words, RandomField field) {
    assertTrue(
        field.warnings().stream().anyMatch(warning -> warning.contains(words)),
        field.warnings().toString());
  }
}
