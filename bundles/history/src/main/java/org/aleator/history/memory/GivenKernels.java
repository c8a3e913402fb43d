package org.aleator.history.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.Settings;

/** Reads a model whose kernels stand in the study. */
final class GivenKernels {
  private static final int LONGEST = 1000;

  private GivenKernels() {}

  static LagModel.Weighted read(Settings options) {
    String name = options.get("name").text();
    List<String> kernels =
        name.equals("volterra")
            ? List.of("linear", "quadratic")
            : List.of("linear", "square", "cube");
    options.allowKeys(
        Stream.of(
                List.of("name", "identify", "constant"),
                kernels,
                name.equals("bendat-2") ? List.of("sign") : List.<String>of())
            .flatMap(List::stream)
            .toList());
    Map<String, double[]> weights = new HashMap<>();
    kernels.stream()
        .filter(kernel -> !kernel.equals("quadratic"))
        .forEach(
            kernel -> options.find(kernel).ifPresent(list -> weights.put(kernel, list.numbers())));
    double[][] matrix = options.find("quadratic").map(GivenKernels::square).orElse(new double[0][]);
    int size =
        Math.max(
            matrix.length, weights.values().stream().mapToInt(row -> row.length).max().orElse(0));
    if (size == 0 || size > LONGEST) {
      throw options.error(
          size == 0 ? "The model has no kernel." : "A kernel has more than " + LONGEST + " lags.",
          size == 0
              ? "Give " + String.join(" or ", kernels) + ", or records to 'identify' it from."
              : "Shorten it.");
    }
    LagModel model =
        switch (name) {
          case "volterra" -> Polynomial.volterra(size - 1, matrix.length - 1);
          case "bendat-1" -> Polynomial.bendat(size - 1);
          default ->
              new FilteredPowers(
                  size - 1,
                  options
                      .find("sign")
                      .map(sign -> Integer.parseInt(sign.choice(List.of("1", "-1"))))
                      .orElse(1));
        };
    return new LagModel.Weighted(
        model,
        model.terms().stream()
            .mapToDouble(
                term -> {
                  List<Integer> lags = term.lags();
                  double[] row = weights.getOrDefault(term.kernel(), new double[0]);
                  return switch (lags.size()) {
                    case 0 -> options.find("constant").map(Settings::number).orElse(0.0);
                    case 1 -> lags.get(0) < row.length ? row[lags.get(0)] : 0;
                    default ->
                        (matrix[lags.get(0)][lags.get(1)] + matrix[lags.get(1)][lags.get(0)]) / 2;
                  };
                })
            .toArray());
  }

  private static double[][] square(Settings given) {
    double[][] rows = given.items().stream().map(Settings::numbers).toArray(double[][]::new);
    if (Arrays.stream(rows).anyMatch(row -> row.length != rows.length)) {
      throw given.error(
          "The quadratic kernel is not square.",
          "Give one row for each lag, as in [[0.6, 0], [0, 0.5]].");
    }
    return rows;
  }
}
