package org.aleator.truss.model;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Matrices;
import org.aleator.numerics.Rows;

/**
 * Strains after a few bars change, from the factor of the unchanged truss. With Δ the changes, ε =
 * ε₀ - G·Δ·ε holds on the changed bars alone, which is a small dense system (Woodbury).
 */
public final class Reanalysis {
  /** Beyond this many changed bars, a new sparse factor is cheaper. */
  private static final int MOST_UPDATES = 48;

  private final Analysis base;
  private final List<LoadCase> cases;
  private final int[] bars;
  private final double[][] baseStrains;
  private final double[][] influences;

  /** Prepares for changes to some bars. */
  public Reanalysis(Analysis base, List<LoadCase> cases, int[] bars) {
    this.base = base;
    this.cases = cases;
    this.bars = bars.clone();
    baseStrains = base.strains(cases);
    influences =
        Arrays.stream(bars)
            .limit(bars.length > MOST_UPDATES ? 0 : bars.length)
            .mapToObj(base::influence)
            .toArray(double[][]::new);
  }

  /** Returns all stiffnesses, given those of the changed bars. */
  public double[] allStiffnesses(double[] changed) {
    double[] ea = base.ea();
    for (int q = 0; q < bars.length; q++) {
      ea[bars[q]] = changed[q];
    }
    return ea;
  }

  /** Returns the strains by load case, given the stiffnesses of the changed bars. */
  public double[][] strains(double[] changed) {
    if (bars.length > MOST_UPDATES) {
      return new Analysis(base.truss(), allStiffnesses(changed)).strains(cases);
    }
    double[] changes = Rows.of(bars.length, q -> changed[q] - base.ea(bars[q]));
    double[][] system = new double[bars.length][];
    double[][] before = new double[bars.length][];
    for (int p = 0; p < bars.length; p++) {
      int bar = bars[p];
      system[p] =
          Rows.of(bars.length, q -> (bars[q] == bar ? 1 : 0) + influences[q][bar] * changes[q]);
      before[p] = Rows.of(cases.size(), k -> baseStrains[k][bar]);
    }
    double[][] after = Matrices.solve(system, before);
    double[][] strains = new double[cases.size()][];
    for (int k = 0; k < strains.length; k++) {
      int which = k;
      strains[k] = baseStrains[k].clone();
      Rows.addCombination(
          strains[k],
          strains[k].length,
          Rows.of(bars.length, q -> -changes[q] * after[q][which]),
          influences);
    }
    return strains;
  }
}
