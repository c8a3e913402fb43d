package org.aleator.truss.result;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Figures;
import org.aleator.truss.model.Truss;

/**
 * A weighted sum of the EA, or the 1/EA, of bars that the test cannot tell apart.
 *
 * @param weights by the bars' indices
 * @param exact whether the sum holds for any split among the bars, or only near the fitted one
 */
public record KnownSum(
    Map<Integer, Double> weights, boolean ofReciprocals, boolean exact, double value, double std) {
  /** The most bars in a sum that is worth writing out. */
  public static final int MOST_BARS = 12;

  /** Returns the sum Σ w·x with its first weight scaled to 1. */
  public static KnownSum of(
      Map<Integer, Double> weights, boolean ofReciprocals, boolean exact, double[] ea, double std) {
    Map<Integer, Double> scaled = new TreeMap<>(weights);
    double first = scaled.values().iterator().next();
    scaled.replaceAll((bar, weight) -> weight / first);
    KnownSum blank = new KnownSum(scaled, ofReciprocals, exact, 0, 0);
    double value = blank.at(bar -> ea[bar]);
    double deviation = std / Math.abs(first);
    // Where only a ratio is known, the sum is zero but for rounding.
    return new KnownSum(
        scaled, ofReciprocals, exact, Math.abs(value) < 1e-6 * deviation ? 0 : value, deviation);
  }

  double at(IntToDoubleFunction ea) {
    return terms(ea).sum();
  }

  private DoubleStream terms(IntToDoubleFunction ea) {
    return weights.entrySet().stream()
        .mapToDouble(
            term ->
                term.getValue()
                    * Math.pow(ea.applyAsDouble(term.getKey()), ofReciprocals ? -1 : 1));
  }

  /** Returns the largest term. */
  double size(IntToDoubleFunction ea) {
    return terms(ea).map(Math::abs).max().orElse(0);
  }

  /** Returns this sum with its deviation times a factor. */
  public KnownSum widened(double factor) {
    return new KnownSum(weights, ofReciprocals, exact, value, factor * std);
  }

  String formula(Truss truss) {
    StringBuilder text = new StringBuilder();
    weights.forEach(
        (bar, weight) -> {
          String size = Figures.text(Math.abs(weight), 4);
          text.append(text.isEmpty() ? "" : weight < 0 ? " - " : " + ")
              .append(ofReciprocals ? size + "/" : size.equals("1") ? "" : size + " ")
              .append("EA")
              .append(truss.id(bar));
        });
    return text.toString();
  }
}
