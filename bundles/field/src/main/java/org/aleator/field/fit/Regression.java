package org.aleator.field.fit;

import java.util.Arrays;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/**
 * The generalised least-squares trend of Gaussian values under one correlation, and its likelihood.
 */
final class Regression {
  final Structure structure;

  /** The weights of the trend's functions. */
  final double[] weights;

  /** The variance about the trend, as restricted maximum likelihood gives it. */
  final double variance;

  /** -2·ln of the likelihood, and of the restricted one up to a constant. */
  final double deviance;

  final double restricted;

  /** The variance of the constant term, in units of {@link #variance}. */
  final double levelVariance;

  Regression(
      Structure structure, Blocks.Whitening whitening, double[] values, double[][] functions) {
    this.structure = structure;
    int n = values.length;
    int terms = functions.length;
    double mean = Rows.mean(values);
    double[] residual = whitening.apply(Rows.of(n, i -> values[i] - mean));
    double[][] design = Arrays.stream(functions).map(whitening::apply).toArray(double[][]::new);
    double[] norms = Rows.of(terms, a -> Math.sqrt(Rows.squares(design[a])));
    DenseFactor normal =
        DenseFactor.of(
            terms,
            (a, b) -> Rows.dot(design[a], design[b], n) / (norms[a] * norms[b]),
            Serial.INSTANCE);
    double[] solved =
        normal.solve(Rows.of(terms, a -> Rows.dot(design[a], residual, n) / norms[a]));
    Rows.addCombination(residual, n, Rows.of(terms, a -> -solved[a] / norms[a]), design);
    weights = Rows.of(terms, a -> solved[a] / norms[a] + (a == 0 ? mean : 0));
    double squares =
        Math.max(Rows.squares(residual), 1e-20 * n * Math.pow(Rows.deviation(values), 2));
    variance = squares / (n - terms);
    levelVariance = normal.solve(Rows.of(terms, a -> a == 0 ? 1 : 0))[0] / (norms[0] * norms[0]);
    deviance = n * (1 + Math.log(2 * Math.PI * squares / n)) + whitening.logDeterminant;
    restricted =
        (n - terms) * Math.log(variance)
            + whitening.logDeterminant
            + normal.logDeterminant()
            + 2 * Arrays.stream(norms).map(Math::log).sum();
  }

  /** Returns the trend at every reading. */
  double[] trend(double[][] functions) {
    double[] trend = new double[functions[0].length];
    Rows.addCombination(trend, trend.length, weights, functions);
    return trend;
  }
}
