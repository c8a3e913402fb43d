package org.aleator.truss.likelihood;

import java.util.function.IntToDoubleFunction;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/**
 * One load case at given stiffnesses and gains. Strains are linear in the load errors, so the best
 * errors follow at once. Residuals and errors are in units of their standard deviations.
 */
final class CaseFit {
  /** U by bar and load: how a load error moves a reading. */
  final double[][] responses;

  /** The factor of I + UᵀU. */
  final PivotedCholesky loadFactor;

  final double[] loadErrors;
  final double[] strains;
  final double[] residuals;

  CaseFit(Problem problem, int k, Analysis analysis, double[] gains) {
    Readings readings = problem.readings;
    Truss truss = readings.truss();
    LoadCase loadCase = readings.cases().get(k);
    int count = problem.noise.load() > 0 ? loadCase.loads().size() : 0;
    double[] weights =
        Rows.of(gains.length, bar -> readings.has(k, bar) ? 1 / problem.noise.strain() : 0);
    strains = analysis.strains(loadCase.forces(truss));
    double[][] shifts = new double[count][];
    responses = new double[gains.length][count];
    for (int p = 0; p < count; p++) {
      double[] forces = new double[truss.freedomCount()];
      loadCase.loads().get(p).addTo(forces, problem.noise.load());
      shifts[p] = analysis.strains(forces);
      for (int bar = 0; bar < gains.length; bar++) {
        responses[bar][p] = weights[bar] * gains[bar] * shifts[p][bar];
      }
    }
    double[][] gram = Rows.triangle(count);
    for (int p = 0; p < count; p++) {
      gram[p][p] = 1;
      Rows.addGramRow(gram[p], p, 1, responses, 0);
    }
    loadFactor = new PivotedCholesky(gram, Rows.of(count, p -> 0.1));
    IntToDoubleFunction residual =
        bar -> weights[bar] * (readings.at(k, bar) - gains[bar] * strains[bar]);
    double[] pull = new double[count];
    Rows.addCombination(pull, count, Rows.of(gains.length, residual), responses);
    loadErrors = loadFactor.solve(pull);
    Rows.addCombination(strains, strains.length, loadErrors, shifts);
    residuals = Rows.of(gains.length, residual);
  }

  double chiSquare() {
    return Rows.squares(residuals) + Rows.squares(loadErrors);
  }
}
