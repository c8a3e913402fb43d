package org.aleator.truss.equilibrium;

import java.util.function.IntPredicate;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.numerics.SparseCholesky;

/** H·EA = R (eq. 8.22) for one set of strains, factored. Dependent bars keep their start values. */
final class NormalEquations {
  /** A pivot this small against its diagonal is rounding. */
  private static final double LEAST_PIVOT = 1e-10;

  final Equations equations;
  final double[][] strains;
  final SparseCholesky factor;

  NormalEquations(Equations equations, double[][] strains, IntPredicate held, Parallel parallel) {
    this.equations = equations;
    this.strains = strains;
    double[] diagonal = equations.diagonal(strains);
    factor =
        equations.factor(
            strains,
            Rows.of(
                diagonal.length,
                bar -> held.test(bar) ? Double.POSITIVE_INFINITY : LEAST_PIVOT * diagonal[bar]),
            parallel);
  }

  /** Returns the stiffnesses that balance the forces of each load case best. */
  double[] solve(double[] start, double[][] forces) {
    double[] ea = start.clone();
    // Normal equations lose digits, which a second pass on the residual wins back.
    for (int pass = 0; pass < 2; pass++) {
      double[] sum = new double[ea.length];
      for (int k = 0; k < strains.length; k++) {
        equations.subtractProjection(
            sum, strains[k], equations.residual(k, ea, strains[k], forces[k]), 1);
      }
      Rows.add(ea, ea.length, 1, factor.solve(sum));
    }
    return ea;
  }

  /** Completes changes to dependent bars into a change that no equation notices. */
  double[] unnoticed(double[] changes) {
    return solve(changes, new double[strains.length][equations.truss.freedomCount()]);
  }
}
