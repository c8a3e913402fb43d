package org.aleator.field.sensing;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Cosines;
import org.aleator.numerics.Rows;

/** The posterior variances that all quantities share, in units of their scales. */
final class Uncertainty {
  /** Over more cells than this, a transform is cheaper than a sum over the pairs. */
  private static final int MOST_PAIRED = 400;

  final double[] ofCells;
  final double[] ofSupports;

  /** The diagonal of C⁻¹, with the kept terms in C. */
  final double[] precisions;

  Uncertainty(TermSearch.Posterior posterior, SensingGrid.Cover[] covers, Parallel parallel) {
    Measured measured = posterior.data;
    Background background = measured.background;
    int cells = measured.grid.count();
    int read = measured.cells.length;
    // The squares of a field on the cells and on the supports, and of a vector on the readings.
    BiFunction<double[], double[], double[]> squares =
        (field, vector) -> {
          double[] all =
              Rows.of(
                  cells + covers.length + read,
                  i ->
                      i < cells
                          ? field[i]
                          : i < cells + covers.length
                              ? covers[i - cells].mean(field)
                              : vector[i - cells - covers.length]);
          return Rows.product(all, all);
        };
    double[] explained =
        measured.sumOverInverse(
            cells + covers.length + read,
            (column, basis) ->
                squares.apply(
                    basis.synthesise(
                        Rows.product(background.powers, measured.toTerms(column, basis))),
                    column),
            parallel);
    Cosines basis = new Cosines(measured.grid.cells);
    for (double[] mode : posterior.modes) {
      double[] weights = posterior.spread(mode);
      Rows.add(
          explained,
          explained.length,
          -1,
          squares.apply(
              measured.through(weights, new double[read], basis),
              measured.factor.solve(measured.toCells(weights, basis))));
    }
    IntPredicate isRead = cell -> Arrays.binarySearch(measured.cells, cell) >= 0;
    ofCells =
        Rows.of(
            cells,
            cell ->
                isRead.test(cell)
                    ? 0
                    : Math.max(0, background.between(cell, cell) - explained[cell]));
    ofSupports = new double[covers.length];
    parallel.forEach(
        covers.length,
        i ->
            ofSupports[i] =
                Arrays.stream(covers[i].cells).allMatch(isRead)
                    ? 0
                    : Math.max(0, prior(covers[i], measured) - explained[cells + i]));
    precisions = Rows.of(read, m -> Math.max(1e-12, explained[cells + covers.length + m]));
  }

  private static double prior(SensingGrid.Cover cover, Measured measured) {
    if (cover.cells.length > MOST_PAIRED) {
      double[] field = new double[measured.grid.count()];
      IntStream.range(0, cover.cells.length).forEach(k -> field[cover.cells[k]] = cover.shares[k]);
      double[] terms = new Cosines(measured.grid.cells).analyse(field);
      return Rows.dot(Rows.product(terms, terms), measured.background.powers, terms.length);
    }
    double sum = 0;
    for (int a = 0; a < cover.cells.length; a++) {
      for (int b = 0; b <= a; b++) {
        sum +=
            (a == b ? 1 : 2)
                * cover.shares[a]
                * cover.shares[b]
                * measured.background.between(cover.cells[a], cover.cells[b]);
      }
    }
    return sum;
  }
}
