package org.aleator.truss.model;

import java.util.List;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.numerics.SparseCholesky;

/** The linear static analysis of a truss with given stiffnesses: one sparse factor, many solves. */
public final class Analysis {
  private final Truss truss;
  private final double[] ea;
  private final SparseCholesky factor;

  /** Factors K = Bᵀ·diag(ea/L)·B on the calling thread. */
  public Analysis(Truss truss, double[] ea) {
    this(truss, ea, 0, Serial.INSTANCE);
  }

  /** Factors K in parallel. */
  public Analysis(Truss truss, double[] ea, Parallel parallel) {
    this(truss, ea, 0, parallel);
  }

  Analysis(Truss truss, double[] ea, double leastPivot, Parallel parallel) {
    this.truss = truss;
    this.ea = ea.clone();
    factor =
        new SparseCholesky(
            truss.order(),
            bar -> block(truss, bar, ea[bar]),
            Rows.of(
                truss.freedomCount(),
                i -> truss.isRestrained(i) ? Double.POSITIVE_INFINITY : leastPivot),
            parallel);
  }

  private static double[][] block(Truss truss, int bar, double ea) {
    int dimension = truss.dimension();
    double[] row =
        Rows.of(2 * dimension, i -> (i < dimension ? -1 : 1) * truss.cosine(bar, i % dimension));
    double[][] block = Rows.triangle(row.length);
    for (int i = 0; i < row.length; i++) {
      Rows.add(block[i], i + 1, row[i] * ea / truss.length(bar), row);
    }
    return block;
  }

  /** Returns the truss. */
  public Truss truss() {
    return truss;
  }

  /** Returns a copy of the stiffnesses. */
  public double[] ea() {
    return ea.clone();
  }

  /** Returns a bar's stiffness. */
  public double ea(int bar) {
    return ea[bar];
  }

  SparseCholesky factor() {
    return factor;
  }

  /** Returns the displacements under nodal forces. */
  public double[] displacements(double[] forces) {
    return factor.solve(forces);
  }

  /** Returns the strains under nodal forces. Forces along a restraint go into the support. */
  public double[] strains(double[] forces) {
    double[] strains = truss.elongations(displacements(forces));
    for (int bar = 0; bar < strains.length; bar++) {
      strains[bar] /= truss.length(bar);
    }
    return strains;
  }

  /** Returns the strains under each load case. */
  public double[][] strains(List<LoadCase> cases) {
    return cases.stream().map(each -> strains(each.forces(truss))).toArray(double[][]::new);
  }

  /**
   * Returns the strains G_j under unit forces that pull bar j's ends apart; ∂ε/∂EA_j = -G_j·ε_j.
   */
  public double[] influence(int bar) {
    double[] forces = new double[truss.freedomCount()];
    truss.addBarForce(bar, 1, forces);
    return strains(forces);
  }
}
