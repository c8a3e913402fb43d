package org.aleator.reliability.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Limit;

/** Turns many values of a solve into one response: the worst of them, or their mean. */
final class Watch {
  private final int sign;
  private final boolean signed;
  private final boolean average;

  Watch(Settings options, Limit limit, boolean hasComponents) {
    sign = limit.sign;
    signed = Solvers.flag(options, "signed", sign < 0);
    average = Solvers.flag(options, "average", false);
    boolean isSize =
        options
            .find("component")
            .map(name -> List.of("magnitude", "mises").contains(name.text()))
            .orElse(hasComponents);
    if ((isSize || !signed) && limit.variable().isEmpty() && limit.shown(0) <= 0) {
      throw options.error(
          "This response is never negative, so the limit "
              + Figures.text(limit.shown(0))
              + " means nothing.",
          isSize
              ? "Name a 'component' that has a sign, or use 'fails-above' with a positive limit."
              : "Add 'signed: true', or give a positive limit.");
    }
  }

  /** Returns the key of the one quantity that a solver's options name. */
  static String quantity(Settings options, List<String> valid) {
    List<String> named = valid.stream().filter(key -> options.find(key).isPresent()).toList();
    if (named.size() != 1) {
      throw options.error(
          "The solver needs one quantity to watch, but has " + named.size() + ".",
          "Give one of " + String.join(", ", valid) + ".");
    }
    return named.get(0);
  }

  /** Returns the response from the values at one time. */
  double of(List<double[]> rows, ToDoubleFunction<double[]> measure) {
    Stream<double[]> counted = average ? Stream.of(mean(rows)) : rows.stream();
    return worst(counted.mapToDouble(measure).map(value -> signed ? value : Math.abs(value)));
  }

  double worst(DoubleStream values) {
    return sign * values.map(value -> sign * value).max().orElse(Double.NaN);
  }

  static double[] mean(List<double[]> rows) {
    return Rows.of(
        rows.get(0).length, k -> rows.stream().mapToDouble(row -> row[k]).average().orElseThrow());
  }

  /** Returns a displacement's {@code component}; by default, its size. */
  static ToDoubleFunction<double[]> component(Settings options, int dimension) {
    List<String> valid =
        Stream.concat(Stream.of("x", "y", "z").limit(dimension), Stream.of("magnitude")).toList();
    int axis =
        valid.indexOf(
            options.find("component").map(name -> name.choice(valid)).orElse("magnitude"));
    return vector -> axis < dimension ? vector[axis] : Math.sqrt(Rows.squares(vector));
  }
}
