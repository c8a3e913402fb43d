package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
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
    double[] residual = truss.nodalForces(ea, strains);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = used[k][i] * (residual[i] - forces[i]);
    }
    return residual;
  }

  /** Subtracts Pᵀ·residual, with P = Bᵀ·diag(strains), from a sum. */
  void subtractProjection(double[] sum, double[] strains, double[] residual) {
    double[] along = truss.elongations(residual);
    for (int bar = 0; bar < sum.length; bar++) {
      sum[bar] -= strains[bar] * along[bar];
    }
  }

  /** Returns the diagonal of H = Σ PᵀP, for squared strains given by load case and bar. */
  double[] diagonal(ToDoubleBiFunction<Integer, Integer> squaredStrain) {
    double[] diagonal = new double[truss.barCount()];
    for (int node = 0; node < barsAt.length; node++) {
      for (int bar : barsAt[node]) {
        for (int k = 0; k < used.length; k++) {
          diagonal[bar] += overlap(k, node, bar, bar) * squaredStrain.applyAsDouble(k, bar);
        }
      }
    }
    return diagonal;
  }

  private double overlap(int k, int node, int first, int second) {
    double sum = 0;
    for (int axis = 0; axis < truss.dimension(); axis++) {
      sum +=
          used[k][node * truss.dimension() + axis]
              * truss.direction(first, node, axis)
              * truss.direction(second, node, axis);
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
