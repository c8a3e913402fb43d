package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Dissection;
import org.aleator.numerics.Rows;
import org.aleator.numerics.SparseCholesky;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/**
 * The equilibrium equations Bᵀ(EA∘ε) = f that a test can use: those whose bars were all read. With
 * gauges on part of a truss, they are those of its substructure's internal nodes.
 */
final class Equations {
  /** A direction cosine below this is rounding, and takes the bar out of an equation. */
  private static final double SQUARE = 1e-12;

  final Truss truss;

  /** By load case and degree of freedom: 1 if the equation is used, else 0. */
  final double[][] used;

  final Dissection order;
  private final int[][] barsAt;

  /** Takes the equations of the free degrees of freedom, which need no reaction. */
  Equations(Readings readings) {
    truss = readings.truss();
    barsAt = IntStream.range(0, truss.nodeCount()).mapToObj(truss::barsAt).toArray(int[][]::new);
    order =
        new Dissection(
            truss.barCount(),
            barsAt,
            Rows.of(3 * barsAt.length, i -> truss.coordinate(i / 3, i % 3)));
    used = new double[readings.caseCount()][];
    Arrays.setAll(
        used,
        k ->
            Rows.of(
                truss.freedomCount(),
                i -> !truss.isRestrained(i) && hasOnly(i, bar -> readings.has(k, bar)) ? 1 : 0));
  }

  /** Adds the equations of the supports at which every bar is read and is {@code known}. */
  Equations(Equations free, Readings readings, IntPredicate known) {
    truss = free.truss;
    barsAt = free.barsAt;
    order = free.order;
    used = new double[free.used.length][];
    Arrays.setAll(
        used,
        k ->
            Rows.of(
                truss.freedomCount(),
                i ->
                    truss.isRestrained(i)
                            && hasOnly(i, bar -> readings.has(k, bar) && known.test(bar))
                        ? 1
                        : free.used[k][i]));
  }

  /** Tells whether an equation has bars, and all of them are wanted. */
  private boolean hasOnly(int freedom, IntPredicate wanted) {
    int node = freedom / truss.dimension();
    boolean any = false;
    for (int bar : barsAt[node]) {
      if (Math.abs(truss.direction(bar, node, freedom % truss.dimension())) > SQUARE) {
        if (!wanted.test(bar)) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  int count() {
    return (int) Arrays.stream(used).flatMapToDouble(Arrays::stream).sum();
  }

  /** Returns Bᵀ(ea∘strains) - forces in the equations of a load case that are used. */
  double[] residual(int k, double[] ea, double[] strains, double[] forces) {
    double[] residual = Rows.of(forces.length, i -> -forces[i]);
    addBarForces(k, ea, strains, residual);
    return residual;
  }

  /** Adds Bᵀ(ea∘strains) to a load case's residual, and clears the equations that are not used. */
  void addBarForces(int k, double[] ea, double[] strains, double[] residual) {
    for (int bar = 0; bar < ea.length; bar++) {
      truss.addBarForce(bar, ea[bar] * strains[bar], residual);
    }
    dropUnused(k, residual);
  }

  void dropUnused(int k, double[] residual) {
    for (int i = 0; i < residual.length; i++) {
      residual[i] *= used[k][i];
    }
  }

  /** Subtracts weight·Pᵀ·residual, with P = Bᵀ·diag(strains), from a sum. */
  void subtractProjection(double[] sum, double[] strains, double[] residual, double weight) {
    for (int bar = 0; bar < sum.length; bar++) {
      sum[bar] -= weight * strains[bar] * truss.elongation(bar, residual);
    }
  }

  /** Returns the diagonal of H = Σ PᵀP for some strains. */
  double[] diagonal(double[][] strains) {
    double[] diagonal = new double[truss.barCount()];
    for (int k = 0; k < used.length; k++) {
      for (int node = 0; node < barsAt.length; node++) {
        for (int bar : barsAt[node]) {
          diagonal[bar] += reach(k, node, bar) * strains[k][bar] * strains[k][bar];
        }
      }
    }
    return diagonal;
  }

  /** Returns that diagonal for one strain everywhere. */
  double[] diagonal(double strain) {
    return diagonal(
        Collections.nCopies(used.length, Rows.of(truss.barCount(), bar -> strain))
            .toArray(double[][]::new));
  }

  private double reach(int k, int node, int bar) {
    double sum = 0;
    for (int axis = 0; axis < truss.dimension(); axis++) {
      sum +=
          used[k][node * truss.dimension() + axis] * Math.pow(truss.direction(bar, node, axis), 2);
    }
    return sum;
  }

  /** Factors H = Σ PᵀP. */
  SparseCholesky factor(double[][] strains, double[] floors, Parallel parallel) {
    return new SparseCholesky(order, node -> block(node, strains), floors, parallel);
  }

  private double[][] block(int node, double[][] strains) {
    int[] bars = barsAt[node];
    double[][] block = Rows.triangle(bars.length);
    double[] row = new double[bars.length];
    for (int k = 0; k < used.length; k++) {
      for (int axis = 0; axis < truss.dimension(); axis++) {
        for (int i = 0; i < bars.length; i++) {
          row[i] =
              used[k][node * truss.dimension() + axis]
                  * strains[k][bars[i]]
                  * truss.direction(bars[i], node, axis);
          Rows.add(block[i], i + 1, row[i], row);
        }
      }
    }
    return block;
  }
}
