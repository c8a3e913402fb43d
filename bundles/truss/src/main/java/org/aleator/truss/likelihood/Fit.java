package org.aleator.truss.likelihood;

import java.util.Arrays;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Truss;

/** A problem's misfit at given stiffnesses and gains. */
public final class Fit {
  /** Below this many responses to load errors, the cases are too short to hand to other threads. */
  private static final int PARALLEL_FROM = 20_000;

  final Problem problem;
  final Analysis analysis;
  final double[] ea;

  /** Every bar's gain. */
  final double[] gains;

  final CaseFit[] cases;

  /** Twice the negative logarithm of the likelihood, but for a constant. */
  final double chiSquare;

  /** Whether a search ended here because it had converged. */
  boolean settled;

  /** Evaluates stiffnesses with every gain at 1. */
  public Fit(Problem problem, double[] ea, Parallel parallel) {
    this(problem, ea.clone(), Rows.of(ea.length, bar -> 1), parallel);
  }

  Fit(Problem problem, double[] ea, double[] someGains, Parallel parallel) {
    this.problem = problem;
    this.ea = ea;
    gains = Rows.of(ea.length, bar -> problem.hasFreeGain(bar) ? someGains[bar] : 1);
    analysis = new Analysis(problem.readings.truss(), ea);
    cases = new CaseFit[problem.readings.caseCount()];
    long responses =
        (long) ea.length
            * problem.readings.cases().stream().mapToInt(each -> each.loads().size()).sum();
    (responses < PARALLEL_FROM ? Serial.INSTANCE : parallel)
        .forEach(cases.length, k -> cases[k] = new CaseFit(problem, k, analysis, gains));
    chiSquare = Arrays.stream(cases).mapToDouble(CaseFit::chiSquare).sum();
  }

  /** Returns the stiffnesses. */
  public double[] ea() {
    return ea.clone();
  }

  /** Returns the bars' mean strains by load case, under the loads with their fitted errors. */
  double[][] strains() {
    return Arrays.stream(cases).map(each -> each.strains).toArray(double[][]::new);
  }

  /** Returns the sum of a gauge's squared residuals. */
  double squaresOf(int bar) {
    return Arrays.stream(cases)
        .mapToDouble(each -> each.residuals[bar] * each.residuals[bar])
        .sum();
  }

  /**
   * Returns -½ ∂χ²/∂EA for each bar, by one solve per load case, then -½ ∂χ²/∂gain for some gauges.
   */
  double[] gradient(int[] gauges) {
    Truss truss = problem.readings.truss();
    double[] weights =
        Rows.of(ea.length, bar -> gains[bar] / problem.noise.strain() / truss.length(bar));
    double[] gradient = new double[ea.length + gauges.length];
    for (CaseFit each : cases) {
      double[] adjoint = analysis.strains(truss.nodalForces(weights, each.residuals));
      for (int bar = 0; bar < ea.length; bar++) {
        gradient[bar] -= each.strains[bar] * adjoint[bar] * truss.length(bar);
      }
      for (int c = 0; c < gauges.length; c++) {
        gradient[ea.length + c] +=
            each.strains[gauges[c]] * each.residuals[gauges[c]] / problem.noise.strain();
      }
    }
    return gradient;
  }
}
