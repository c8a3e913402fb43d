package org.aleator.numerics;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Minimises |Σ x_j·column_j - target| over x ≥ 0 by Lawson and Hanson's active-set method. */
public final class NonNegativeLeastSquares {
  private final double[][] columns;
  private final double[] target;
  private final double[] x;
  private final List<Integer> active = new ArrayList<>();

  private NonNegativeLeastSquares(double[][] columns, double[] target) {
    this.columns = columns;
    this.target = target;
    x = new double[columns.length];
  }

  /** Returns the weights x. They are non-negative even if rounding ends the search early. */
  public static double[] solve(double[][] columns, double[] target) {
    NonNegativeLeastSquares problem = new NonNegativeLeastSquares(columns, target);
    for (int step = 0; step < 3 * columns.length; step++) {
      int best = problem.steepestInactive();
      if (best < 0 || !problem.activate(best)) {
        break;
      }
    }
    return problem.x;
  }

  private int steepestInactive() {
    double[] residual = target.clone();
    for (int j : active) {
      for (int i = 0; i < residual.length; i++) {
        residual[i] -= x[j] * columns[j][i];
      }
    }
    int best = -1;
    double steepest = 1e-10;
    for (int j = 0; j < columns.length && active.size() < target.length; j++) {
      double slope = Cholesky.dot(columns[j], residual, residual.length);
      if (x[j] == 0 && slope > steepest) {
        steepest = slope;
        best = j;
      }
    }
    return best;
  }

  /** Moves towards the unconstrained fit, dropping each weight that reaches zero on the way. */
  private boolean activate(int column) {
    active.add(column);
    while (!active.isEmpty()) {
      double[] fit = unconstrained();
      double step = 1;
      int blocking = -1;
      for (int k = 0; k < fit.length; k++) {
        double current = x[active.get(k)];
        if (!Double.isFinite(fit[k])) {
          return false;
        }
        if (fit[k] < 0 && current / (current - fit[k]) < step) {
          step = current / (current - fit[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < fit.length; k++) {
        int j = active.get(k);
        x[j] = k == blocking ? 0 : Math.max(0, x[j] + step * (fit[k] - x[j]));
      }
      active.removeIf(j -> x[j] == 0);
      if (blocking < 0) {
        break;
      }
    }
    return x[column] > 0;
  }

  private double[] unconstrained() {
    DMatrixRMaj a = new DMatrixRMaj(target.length, active.size());
    for (int k = 0; k < active.size(); k++) {
      double[] column = columns[active.get(k)];
      for (int i = 0; i < target.length; i++) {
        a.unsafe_set(i, k, column[i]);
      }
    }
    DMatrixRMaj fit = new DMatrixRMaj(active.size(), 1);
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.qr(a.numRows, a.numCols);
    if (solver.setA(a)) {
      solver.solve(new DMatrixRMaj(target), fit);
    } else {
      fit.fill(Double.NaN);
    }
    return fit.data;
  }
}
