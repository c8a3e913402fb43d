package org.aleator.history.memory;

import java.util.Arrays;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;

/**
 * Fits a model to the start of a recorded input and output, by Levenberg and Marquardt's method.
 */
final class Training {
  private static final int BLOCK = 64;

  /** A fall of the cost below this is no progress. */
  private static final double SETTLED = 1e-5;

  final LagModel.Weighted fitted;

  /** Whether more steps would gain nothing that matters. */
  final boolean converged;

  /** The logarithm of the sum of squares, with the prior. */
  final double cost;

  private final double[] input;
  private final double[] output;
  private final int end;
  private final int rows;
  private final double enough;

  /** Uses the points before {@code end} that have a whole past. */
  Training(LagModel.Weighted start, double[] input, double[] output, int end, int steps) {
    this.input = input;
    this.output = output;
    this.end = end;
    rows = end - start.model.memory();
    // A network never fits exactly, and would crawl towards it.
    enough = rows * Math.pow(Rows.deviation(output), 2) * (start.model.prior() > 0 ? 1e-5 : 1e-24);
    LagModel.Weighted best = start;
    double squares = squares(best, input, output, 0, end);
    double damping = start.model instanceof Polynomial ? 0 : 0.01;
    double gain = 1;
    for (int step = 0; step < steps && gain > SETTLED && squares > enough; step++) {
      double[][] normal = normalEquations(best, squares);
      gain = 0;
      while (gain == 0 && damping < 1e9) {
        double[] moved = factor(normal, damping).solve(normal[normal.length - 1]);
        Rows.add(moved, moved.length, 1, best.parameters);
        LagModel.Weighted trial = new LagModel.Weighted(best.model, moved);
        double left = squares(trial, input, output, 0, end);
        if (cost(trial, left) < cost(best, squares)) {
          gain = cost(best, squares) - cost(trial, left);
          best = trial;
          squares = left;
          damping /= 5;
        } else {
          damping = Math.max(1e-12, 4 * damping);
        }
      }
    }
    fitted = best;
    cost = cost(best, squares);
    converged = gain < 100 * SETTLED || squares < 1e-3 * rows * Math.pow(Rows.deviation(output), 2);
  }

  private double cost(LagModel.Weighted trial, double squares) {
    return Math.log(squares + enough) + trial.model.prior() * Rows.squares(trial.parameters) / rows;
  }

  /** Returns the sum of the squared residuals at the points in a range that have a whole past. */
  static double squares(
      LagModel.Weighted trial, double[] input, double[] output, int from, int to) {
    double[] lags = new double[trial.model.memory() + 1];
    double[] gradient = new double[trial.parameters.length];
    double sum = 0;
    for (int t = Math.max(from, trial.model.memory()); t < to; t++) {
      double residual = output[t] - trial.at(input, t, false, lags, gradient);
      sum += residual * residual;
    }
    return sum;
  }

  /** Returns the lower triangle of JᵀJ, and Jᵀr as one more row, both with the prior. */
  private double[][] normalEquations(LagModel.Weighted trial, double squares) {
    int size = trial.parameters.length;
    double[][] normal = Rows.triangle(size + 1);
    double[][] block = new double[BLOCK][size + 1];
    double[] lags = new double[trial.model.memory() + 1];
    for (int t = trial.model.memory(); t < end; t += BLOCK) {
      int unused = Math.max(0, t + BLOCK - end);
      for (int row = unused; row < BLOCK; row++) {
        block[row][size] =
            output[t + row - unused] - trial.at(input, t + row - unused, false, lags, block[row]);
      }
      for (int p = 0; p <= size; p++) {
        Rows.addGramRow(normal[p], p, 1, block, unused);
      }
    }
    double ridge = trial.model.prior() * squares / rows;
    for (int p = 0; p < size; p++) {
      normal[p][p] += ridge;
    }
    Rows.add(normal[size], size, -ridge, trial.parameters);
    return normal;
  }

  private static PivotedCholesky factor(double[][] normal, double damping) {
    double[][] damped =
        Arrays.stream(normal, 0, normal.length - 1).map(double[]::clone).toArray(double[][]::new);
    for (int p = 0; p < damped.length; p++) {
      damped[p][p] *= 1 + damping;
    }
    return new PivotedCholesky(damped, Rows.of(damped.length, p -> 1e-13 * damped[p][p]));
  }

  /**
   * Returns each parameter's standard error for white residuals, or NaN for all if the records do
   * not tell them apart.
   */
  double[] standardErrors() {
    int size = fitted.parameters.length;
    double squares = squares(fitted, input, output, 0, end);
    PivotedCholesky factor = factor(normalEquations(fitted, squares), 0);
    return Rows.of(
        size,
        p ->
            factor.rank() < size
                ? Double.NaN
                : Math.sqrt(factor.inverseDiagonal(p) * squares / (rows - size)));
  }
}
