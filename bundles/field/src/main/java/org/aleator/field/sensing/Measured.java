package org.aleator.field.sensing;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.Raster;
import org.aleator.numerics.Cosines;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Rows;

/** The cells that were read, with their covariance C under a background. */
final class Measured {
  private static final double LEAST_WHITE = 1e-4;
  private static final double MOST_ANISOTROPY = 1e3;
  private static final double IN_PHASE = 0.6;

  final SensingGrid grid;
  final int[] cells;

  /** By quantity and cell, with mean 0 and variance 1. */
  final double[][] values;

  final Background background;
  final DenseFactor factor;

  Measured(
      SensingGrid grid, int[] cells, double[][] values, Background background, Parallel parallel) {
    this.grid = grid;
    this.cells = cells;
    this.values = values;
    this.background = background;
    factor =
        DenseFactor.of(cells.length, (i, j) -> background.between(cells[i], cells[j]), parallel);
  }

  /**
   * Returns the same under the likeliest background. The white share has a uniform prior, and its
   * logit the mode: sparse readings cannot show that it is 0, where the evidence alone often peaks.
   */
  Measured withBestBackground(Parallel parallel) {
    int free = Math.min(2, grid.axes.length);
    Function<double[], Measured> at =
        x ->
            new Measured(
                grid,
                cells,
                values,
                new Background(grid, 1 / (1 + Math.exp(-x[0])), free > 1 ? Math.exp(x[1]) : 1),
                parallel);
    ToDoubleFunction<double[]> loss =
        x -> {
          Measured trial = at.apply(x);
          double white = trial.background.white;
          return -Math.log(white * (1 - white))
              - trial.evidence(
                  0,
                  Rows.of(
                      values.length, p -> Rows.squares(trial.factor.whiten(values[p].clone()))));
        };
    double[] start =
        Stream.of(
                new double[] {-1, 0},
                new double[] {-4, 0},
                new double[] {-1, 3},
                new double[] {-4, 3})
            .limit(2L * free)
            .map(x -> Arrays.copyOf(x, free))
            .map(x -> Map.entry(x, loss.applyAsDouble(x)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    double[] high =
        Arrays.copyOf(new double[] {-Math.log(LEAST_WHITE), Math.log(MOST_ANISOTROPY)}, free);
    return at.apply(new Minimum(loss, start, Rows.of(free, k -> -high[k]), high, 1, 0.05).point());
  }

  /**
   * Returns which terms the readings can tell from slower ones. Where they repeat evenly along an
   * axis, a term above half that frequency is an alias, which would be confidently wrong between
   * them.
   */
  IntPredicate resolved() {
    int[] highest = IntStream.range(0, 3).map(axis -> repetition(axis) / 2).toArray();
    return term ->
        IntStream.range(0, 3)
            .allMatch(axis -> Raster.position(term, grid.cells)[axis] <= highest[axis]);
  }

  /** Returns the first wave number at which the readings are nearly in phase again. */
  private int repetition(int axis) {
    int n = grid.cells[axis];
    double[] angles =
        Rows.of(cells.length, m -> Math.PI * Raster.position(cells[m], grid.cells)[axis] / n);
    IntToDoubleFunction coherence =
        k ->
            Math.hypot(
                    Arrays.stream(angles).map(angle -> Math.cos(k * angle)).sum(),
                    Arrays.stream(angles).map(angle -> Math.sin(k * angle)).sum())
                / angles.length;
    return IntStream.range(1, 2 * n)
        .dropWhile(k -> coherence.applyAsDouble(k) > IN_PHASE)
        .filter(k -> coherence.applyAsDouble(k) > IN_PHASE)
        .findFirst()
        .orElse(2 * n);
  }

  /** Returns the degrees of freedom; the mean takes one. */
  int freedom() {
    return cells.length - 1;
  }

  /**
   * Returns the log evidence, with each quantity's scale integrated out.
   *
   * @param logDeterminant what the kept terms add to ln|C|
   * @param squares each quantity's yᵀC⁻¹y with those terms
   */
  double evidence(double logDeterminant, double[] squares) {
    return -0.5
        * Arrays.stream(squares)
            .map(sum -> factor.logDeterminant() + logDeterminant + freedom() * Math.log(sum))
            .sum();
  }

  /** Returns Aᵀv: each term's product with values on the cells that were read. */
  double[] toTerms(double[] read, Cosines basis) {
    double[] field = new double[grid.count()];
    for (int m = 0; m < cells.length; m++) {
      field[cells[m]] = read[m];
    }
    return basis.analyse(field);
  }

  /** Returns A·w for some weights of the terms. */
  double[] toCells(double[] weights, Cosines basis) {
    return Rows.pick(basis.synthesise(weights.clone()), cells);
  }

  /** Adds the background that makes the terms pass through some values, and returns the field. */
  double[] through(double[] weights, double[] read, Cosines basis) {
    double[] missed = toCells(weights, basis);
    Arrays.setAll(missed, m -> read[m] - missed[m]);
    double[] correction = toTerms(factor.solve(missed), basis);
    Arrays.setAll(correction, term -> weights[term] + background.powers[term] * correction[term]);
    return basis.synthesise(correction);
  }

  /** Returns the transpose of {@link #through}, as a map from its weights, applied to a field. */
  double[] throughTransposed(double[] field, Cosines basis) {
    double[] terms = basis.analyse(field);
    Rows.add(
        terms,
        terms.length,
        -1,
        toTerms(factor.solve(toCells(Rows.product(background.powers, terms), basis)), basis));
    return terms;
  }

  /** Returns the sum of a vector function over the columns of G⁻ᵀ, where C = G·Gᵀ. */
  double[] sumOverInverse(
      int length, BiFunction<double[], Cosines, double[]> function, Parallel parallel) {
    double[][] parts = new double[Math.min(8, cells.length)][length];
    parallel.forEach(
        parts.length,
        part -> {
          Cosines basis = new Cosines(grid.cells);
          for (int m = part; m < cells.length; m += parts.length) {
            double[] unit = new double[cells.length];
            unit[m] = 1;
            Rows.add(parts[part], length, 1, function.apply(factor.finish(unit), basis));
          }
        });
    return Rows.of(length, i -> Arrays.stream(parts).mapToDouble(part -> part[i]).sum());
  }
}
