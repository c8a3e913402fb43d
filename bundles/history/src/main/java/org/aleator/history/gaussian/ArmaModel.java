package org.aleator.history.gaussian;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;

/**
 * x(t) = Σ A_l·x(t - l) + Σ B_l·e(t - l) for independent standard normals e, with l from 1 and from
 * 0.
 */
final class ArmaModel {
  private static final int LONGEST_MEMORY = 50_000;

  final int autoregressive;
  final int moving;
  private final int size;

  /**
   * Each channel's weights on x(t - 1), ..., x(t - p), then on e(t - 1), ..., e(t - q), and then on
   * e(t).
   */
  private final double[][] weights;

  private ArmaModel(int autoregressive, int moving, double[][] weights) {
    this.autoregressive = autoregressive;
    this.moving = moving;
    this.weights = weights;
    size = weights.length;
  }

  /**
   * Regresses x(t) on its own past and on that of e.
   *
   * @param covariances E[x_i(t + l)·x_j(t)] at [i][j][l]
   * @param responses E[x_i(t + l)·e_j(t)] at [j][i][l], from a long autoregression
   */
  static ArmaModel fit(int p, int q, double[][][] covariances, double[][][] responses) {
    int size = covariances.length;
    int count = (p + q) * size;
    // Variable v is x(t - 1 - v/size) for the first p·size, and then e likewise.
    double[][] gram = new double[count][];
    Arrays.setAll(
        gram,
        a ->
            Rows.of(
                a + 1,
                b ->
                    b >= p * size
                        ? a == b ? 1 : 0
                        : withPast(a, b % size, 1 + b / size, p, covariances, responses)));
    PivotedCholesky factor = new PivotedCholesky(gram, Rows.of(count, v -> 1e-9));
    double[][] right = new double[size][];
    double[][] weights = new double[size][];
    double[][] rest = Rows.triangle(size);
    for (int i = 0; i < size; i++) {
      int channel = i;
      right[i] = Rows.of(count, a -> withPast(a, channel, 0, p, covariances, responses));
      weights[i] = Arrays.copyOf(factor.solve(right[i]), count + size);
      for (int j = 0; j <= i; j++) {
        rest[i][j] =
            q > 0
                ? responses[j][i][0]
                : covariances[i][j][0] - Rows.dot(weights[i], right[j], count);
      }
    }
    if (q == 0 && !Cholesky.factor(rest, size, 1e-10)) {
      throw new InputException(
          "The ARMA model cannot be fitted to these targets.", "Use the method spectral.");
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(rest[i], 0, weights[i], count, i + 1);
    }
    return new ArmaModel(p, q, weights);
  }

  /** Returns the covariance of a variable with x_channel(t - lag). */
  private static double withPast(
      int variable, int channel, int lag, int p, double[][][] covariances, double[][][] responses) {
    int size = covariances.length;
    int other = variable % size;
    int ahead = 1 + variable / size - lag;
    if (variable >= p * size) {
      return ahead >= p ? responses[other][channel][ahead - p] : 0;
    }
    return ahead >= 0 ? covariances[channel][other][ahead] : covariances[other][channel][-ahead];
  }

  /** Runs from rest, and overwrites each channel's e with its x. */
  double[][] run(double[][] signals) {
    double[] state = new double[weights[0].length];
    int now = state.length - size;
    int past = autoregressive * size;
    for (int t = 0; t < signals[0].length; t++) {
      for (int i = 0; i < size; i++) {
        state[now + i] = signals[i][t];
      }
      for (int i = 0; i < size; i++) {
        signals[i][t] = Rows.dot(weights[i], state, state.length);
      }
      System.arraycopy(state, 0, state, size, now - size);
      if (moving > 0) {
        System.arraycopy(state, now, state, past, size);
      }
      for (int i = 0; i < size; i++) {
        state[i] = signals[i][t];
      }
    }
    return signals;
  }

  /** Returns the response of x_i to a unit e_j at [j][i], for some steps. */
  double[][][] responses(int steps) {
    double[][][] responses = new double[size][size][steps];
    for (int j = 0; j < size; j++) {
      responses[j][j][0] = 1;
      run(responses[j]);
    }
    return responses;
  }

  /** Returns the responses until they have died away, or nothing if they do not. */
  Optional<double[][][]> fadingResponses() {
    for (int steps = 4 * (autoregressive + moving) + 32; steps < 2 * LONGEST_MEMORY; steps *= 2) {
      double[][][] responses = responses(steps);
      double late =
          Arrays.stream(responses)
              .flatMap(Arrays::stream)
              .mapToDouble(row -> Rows.squares(Arrays.copyOfRange(row, row.length / 2, row.length)))
              .sum();
      if (!(late < 1e3 * size)) {
        break;
      }
      if (late < 1e-5) {
        return Optional.of(responses);
      }
    }
    return Optional.empty();
  }
}
