package org.aleator.history.memory;

import java.util.List;
import org.aleator.history.signal.Moments;
import org.aleator.numerics.Rows;

/** Bendat's second case: h₀ + h₁∗y + sign·(h₂∗y)² + (h₃∗y)³ (eq. 3.14, which has the sign 1). */
record FilteredPowers(int memory, int sign) implements LagModel {
  @Override
  public double value(double[] parameters, double[] lags, double[] gradient) {
    int size = lags.length;
    double[] sums = new double[3];
    for (int p = 0; p < 3 * size; p++) {
      sums[p / size] += parameters[1 + p] * lags[p % size];
    }
    gradient[0] = 1;
    for (int lag = 0; lag < size; lag++) {
      gradient[1 + lag] = lags[lag];
      gradient[1 + size + lag] = 2 * sign * sums[1] * lags[lag];
      gradient[1 + 2 * size + lag] = 3 * sums[2] * sums[2] * lags[lag];
    }
    return parameters[0] + sums[0] + sign * sums[1] * sums[1] + sums[2] * sums[2] * sums[2];
  }

  @Override
  public List<Term> terms() {
    return Polynomial.bendat(memory).terms();
  }

  /** Turns standard normals into parameters whose powers are about as large as the output. */
  double[] start(double[] normals, Moments input, Moments output) {
    double size = Math.hypot(input.mean(), input.deviation()) * Math.sqrt(memory + 1);
    return Rows.of(
        normals.length,
        p ->
            p == 0
                ? output.mean()
                : p <= memory + 1
                    ? 0
                    : normals[p]
                        * Math.pow(
                            output.deviation() / 4, p <= 2 * (memory + 1) ? 1.0 / 2 : 1.0 / 3)
                        / size);
  }
}
