package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/**
 * The information matrix JᵀJ of the stiffnesses and some gains, with the load errors eliminated.
 * The Jacobian of load case k is A·diag(ε_k) on the rows read, with one matrix A for all cases, so
 * the cost is that of one product AᵀA however many load cases there are.
 */
public final class Information {
  /** A pivot this small against the diagonal before elimination is rounding. */
  private static final double LEAST_SHARE = 1e-13;

  /** With less information than this, a stiffness may change by 100 times its size unnoticed. */
  private static final double LEAST_INFORMATION = 1e-4;

  private static final int PARALLEL_FROM = 100;

  /** The lower triangle, for the bars and then the gains. */
  public final double[][] matrix;

  /** The change in EA or gain that a unit of each variable stands for. */
  final double[] scales;

  /** Each bar's f, as {@link Spread} has it. */
  final double[] flexibilities;

  /** By load case: V, where VᵀV is the information that the load errors take away. */
  final double[][][] absorbed;

  /** The diagonal that the matrix would have with exact loads. */
  final double[] gross;

  final Parallel parallel;
  private final Fit fit;

  /** A, by gauge and variable. */
  private final double[][] sensitivities;

  /** Builds the matrix of the stiffnesses alone. */
  public Information(Fit fit, Parallel parallel) {
    this(fit, new int[0], parallel);
  }

  Information(Fit fit, int[] gauges, Parallel wanted) {
    this.fit = fit;
    int bars = fit.ea.length;
    int size = bars + gauges.length;
    parallel = bars < PARALLEL_FROM ? Serial.INSTANCE : wanted;
    // A nearly broken bar is measured against its nominal size, not against its own.
    scales = Rows.of(size, j -> j < bars ? Math.max(fit.ea[j], fit.problem.centre[j]) : 1);
    flexibilities = new double[bars];
    sensitivities = new double[bars][];
    parallel.forEach(bars, bar -> sensitivities[bar] = sensitivity(bar, gauges));
    double[][] multipliers =
        Arrays.stream(fit.cases)
            .map(each -> Rows.of(size, j -> each.strains[j < bars ? j : gauges[j - bars]]))
            .toArray(double[][]::new);
    absorbed = new double[multipliers.length][][];
    parallel.forEach(absorbed.length, k -> absorbed[k] = absorbedBy(fit.cases[k], multipliers[k]));
    matrix = Rows.triangle(size);
    gross = new double[size];
    assemble(multipliers);
  }

  /** Row i of G is its column, rescaled, because L_i·G_ij is symmetric. */
  private double[] sensitivity(int bar, int[] gauges) {
    Truss truss = fit.analysis.truss();
    double[] influence = fit.analysis.influence(bar);
    flexibilities[bar] = influence[bar];
    double weight = 1 / fit.problem.noise.strain();
    double[] row = new double[scales.length];
    for (int j = 0; j < influence.length; j++) {
      row[j] =
          -weight * fit.gains[bar] * scales[j] * influence[j] * truss.length(j) / truss.length(bar);
    }
    for (int c = 0; c < gauges.length; c++) {
      row[influence.length + c] = gauges[c] == bar ? weight : 0;
    }
    return row;
  }

  private double[][] absorbedBy(CaseFit each, double[] multipliers) {
    double[][] cross = new double[each.loadErrors.length][];
    for (int p = 0; p < cross.length; p++) {
      int load = p;
      double[] sum = new double[scales.length];
      Rows.addCombination(
          sum,
          sum.length,
          Rows.of(sensitivities.length, bar -> each.responses[bar][load]),
          sensitivities);
      cross[p] = Rows.product(sum, multipliers);
    }
    return each.loadFactor.whitenRows(cross);
  }

  private double[][] rowsOf(IntStream bars) {
    return bars.mapToObj(bar -> sensitivities[bar]).toArray(double[][]::new);
  }

  private void assemble(double[][] multipliers) {
    Readings readings = fit.problem.readings;
    int[] gauged = readings.gauged();
    double[][] all = rowsOf(Arrays.stream(gauged));
    double[][][] unread =
        IntStream.range(0, multipliers.length)
            .mapToObj(k -> rowsOf(Arrays.stream(gauged).filter(bar -> !readings.has(k, bar))))
            .toArray(double[][][]::new);
    parallel.forEach(
        "Fitting the stiffnesses",
        matrix.length,
        j -> {
          double[] row = matrix[j];
          double[] shared = new double[j + 1];
          Rows.addGramRow(shared, j, 1, all, 0);
          for (int k = 0; k < multipliers.length; k++) {
            double[] own = unread[k].length == 0 ? shared : shared.clone();
            Rows.addGramRow(own, j, -1, unread[k], 0);
            double[] strains = multipliers[k];
            double strain = strains[j];
            for (int i = 0; i <= j; i++) {
              row[i] += strain * strains[i] * own[i];
            }
            gross[j] += strain * strain * shared[j];
          }
          for (double[][] rows : absorbed) {
            Rows.addGramRow(row, j, -1, rows, 0);
          }
        });
  }

  /**
   * Returns the row of the Jacobian for a bar's reading in a load case: the stiffnesses, then that
   * case's load errors.
   */
  public double[] jacobianRow(int k, int bar) {
    CaseFit each = fit.cases[k];
    int bars = fit.ea.length;
    return Rows.of(
        bars + each.loadErrors.length,
        j -> j < bars ? sensitivities[bar][j] * each.strains[j] : each.responses[bar][j - bars]);
  }

  /** Factors the first variables' block, and finds those that the readings do not fix. */
  PivotedCholesky factor(int size) {
    return new PivotedCholesky(matrix, Rows.of(size, this::floor));
  }

  /** Returns the information at or below which a variable counts as not fixed. */
  double floor(int variable) {
    return Math.max(LEAST_INFORMATION, LEAST_SHARE * matrix.length * gross[variable]);
  }

  /** Factors the block of the bars and free gains, with each bar's pull and a damping added. */
  PivotedCholesky pulled(double damping) {
    int size = fit.ea.length + fit.problem.freeGains.length;
    double[] diagonal = Rows.of(size, j -> matrix[j][j]);
    for (int j = 0; j < size; j++) {
      matrix[j][j] += 1e-14 * gross[j] + weight(j, damping);
    }
    PivotedCholesky factor = PivotedCholesky.of(Arrays.copyOf(matrix, size));
    for (int j = 0; j < size; j++) {
      matrix[j][j] = diagonal[j];
    }
    return factor;
  }

  /** The pull and the damping act on the logarithm of a stiffness. */
  private double weight(int j, double damping) {
    return j < fit.ea.length
        ? (damping + fit.problem.pull(j)) * Math.pow(scales[j] / fit.ea[j], 2)
        : damping + LEAST_INFORMATION;
  }

  /** Returns, for each bar, the share of what is known about it that is only its pull. */
  double[] pulledShares() {
    PivotedCholesky factor = pulled(0);
    double[] shares = new double[fit.ea.length];
    parallel.forEach(
        shares.length, bar -> shares[bar] = weight(bar, 0) * factor.inverseDiagonal(bar));
    return shares;
  }
}
