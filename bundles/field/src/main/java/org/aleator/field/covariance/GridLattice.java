package org.aleator.field.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.api.spi.Covariance;
import org.aleator.field.correlation.Frame;
import org.aleator.field.correlation.Kernel;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.GaussRule;

/**
 * The covariance on a regular grid. Between cells it is the kernel's mean around the lag, weighted
 * along each axis by the triangle 1 - |t| for t from -1 to 1 cell.
 */
final class GridLattice implements Covariance.Lattice {
  private static final double TOLERANCE = 1e-3;
  private static final int LOWEST_ORDER = 6;

  /** The two-point Gauss rule for the triangular weight, as points and weights in turn. */
  private static final double[] TWO_POINTS = {-1 / Math.sqrt(6), 0.5, 1 / Math.sqrt(6), 0.5};

  private static final double[] ONE_POINT = {0, 1};

  private final Kernel kernel;
  private final RegularGrid grid;
  private final double variance;
  private final double negligibleBeyond;

  /** The scaled lag of one cell along each axis of the grid. */
  private final double[][] steps = new double[3][3];

  private final double[] sides = new double[3];
  private final int order;
  private final boolean mirrored;

  /** Covariances by lag, filled in as they are asked for. Threads that race store the same bits. */
  private final double[] known;

  /**
   * Finds a cell's variance by the same rule as the other lags, so that their differences are
   * smooth.
   */
  GridLattice(Kernel kernel, RegularGrid grid) {
    this(kernel, grid, Double.NaN);
  }

  GridLattice(Kernel kernel, RegularGrid grid, double variance) {
    this.kernel = kernel;
    this.grid = grid;
    mirrored = kernel.isMirrored();
    negligibleBeyond = kernel.reach(1e-12);
    Frame frame = kernel.frame();
    for (int axis = 0; axis < 3; axis++) {
      double[] lag = new double[3];
      lag[axis] = grid.spacing[axis];
      Arrays.setAll(steps[axis], row -> frame.scaled(row, lag[0], lag[1], lag[2]));
      sides[axis] = grid.sides[axis] * frame.stretch(axis);
    }
    int points = LOWEST_ORDER;
    boolean cells = sides[0] + sides[1] + sides[2] > 0;
    while (cells && points < GaussRule.MOST_POINTS / 2 && !resolves(points, variance)) {
      points *= 2;
    }
    order = points;
    this.variance = !Double.isNaN(variance) ? variance : cells ? integrate(new int[3], order) : 1;
    known = new double[cells ? grid.cells[0] * lags(1) * lags(2) : 0];
  }

  private int lags(int axis) {
    return mirrored ? cells(axis) : 2 * cells(axis) - 1;
  }

  private boolean resolves(int points, double known) {
    boolean unknown = Double.isNaN(known);
    double exact = unknown ? integrate(new int[3], 2 * points) : known;
    return Math.abs(integrate(new int[3], points) - exact)
        <= (unknown ? TOLERANCE / 10 : TOLERANCE) * exact;
  }

  @Override
  public int cells(int axis) {
    return grid.cells[axis];
  }

  @Override
  public int cell(int support, int axis) {
    return grid.indices[axis][support];
  }

  @Override
  public int reach(int axis, double level) {
    return grid.cells[axis] == 1
        ? 0
        : (int) Math.min(1e8, 2 + kernel.reachInSpace(axis, level) / grid.spacing[axis]);
  }

  @Override
  public double atLag(int x, int y, int z) {
    return Math.abs(x) < cells(0) && Math.abs(y) < cells(1) && Math.abs(z) < cells(2)
        ? remembered(x, y, z)
        : computed(x, y, z);
  }

  private double computed(int x, int y, int z) {
    return x == 0 && y == 0 && z == 0 ? variance : integrate(new int[] {x, y, z}, order);
  }

  double between(int i, int j) {
    return remembered(cell(j, 0) - cell(i, 0), cell(j, 1) - cell(i, 1), cell(j, 2) - cell(i, 2));
  }

  private double remembered(int x, int y, int z) {
    if (known.length == 0) {
      return computed(x, y, z);
    }
    if (mirrored) {
      return stored(Math.abs(x), Math.abs(y), Math.abs(z));
    }
    return x < 0 ? stored(-x, -y, -z) : stored(x, y, z);
  }

  private double stored(int x, int y, int z) {
    int at = x + cells(0) * (y + lags(1) - cells(1) + lags(1) * (z + lags(2) - cells(2)));
    double value = known[at];
    if (value == 0) {
      value = computed(x, y, z);
      known[at] = value;
    }
    return value;
  }

  /** Returns the largest change among neighbouring cells when the rule's order doubles. */
  double error() {
    double worst = 0;
    for (int code = 0; code < 27 && variance > 0; code++) {
      int[] lag = {code % 3 - 1, code / 3 % 3 - 1, code / 9 - 1};
      if (IntStream.range(0, 3).allMatch(axis -> Math.abs(lag[axis]) < cells(axis))) {
        worst =
            Math.max(
                worst,
                Math.abs(integrate(lag, 2 * order) - atLag(lag[0], lag[1], lag[2])) / variance);
      }
    }
    return worst;
  }

  private double integrate(int[] lag, int points) {
    double[] centre = new double[3];
    double[] margin = new double[3];
    for (int k = 0; k < 9; k++) {
      centre[k % 3] += lag[k / 3] * steps[k / 3][k % 3];
      margin[k % 3] += sides[k / 3] > 0 ? Math.abs(steps[k / 3][k % 3]) : 0;
    }
    double gap =
        Math.sqrt(Cholesky.dot(centre, centre, 3)) - Math.sqrt(Cholesky.dot(margin, margin, 3));
    if (gap > negligibleBeyond) {
      return 0;
    }
    boolean smooth = kernel.frame().isSmoothAround(centre[0], centre[1], centre[2], margin);
    double[][] rules = new double[3][];
    Arrays.setAll(rules, axis -> rule(axis, lag[axis], smooth ? gap : 0, points));
    double sum = 0;
    for (int k = 0; k < rules[2].length; k += 2) {
      for (int j = 0; j < rules[1].length; j += 2) {
        double x = centre[0] + rules[1][j] * steps[1][0] + rules[2][k] * steps[2][0];
        double y = centre[1] + rules[1][j] * steps[1][1] + rules[2][k] * steps[2][1];
        double z = centre[2] + rules[1][j] * steps[1][2] + rules[2][k] * steps[2][2];
        double line = 0;
        for (int i = 0; i < rules[0].length; i += 2) {
          double t = rules[0][i];
          line +=
              rules[0][i + 1]
                  * kernel.at(x + t * steps[0][0], y + t * steps[0][1], z + t * steps[0][2]);
        }
        sum += line * rules[1][j + 1] * rules[2][k + 1];
      }
    }
    return sum;
  }

  /** Returns points and weights in turn, crowded in each half towards the end nearer to lag 0. */
  private double[] rule(int axis, int lag, double gap, int points) {
    double side = sides[axis];
    if (side == 0) {
      return ONE_POINT;
    }
    if (side < 0.25 && (gap > 3 * side || Math.abs(lag) > 4) && (gap > 0 || side < 0.05)) {
      return TWO_POINTS;
    }
    boolean distant = gap > side || Math.abs(lag) > 2;
    GaussRule half = GaussRule.graded(distant && side < 1 ? points / 2 : points, side / 2);
    double[] rule = new double[4 * half.size()];
    for (int k = 0; k < 2 * half.size(); k++) {
      int from = k / half.size() - 1;
      double u = half.point(k % half.size());
      rule[2 * k] = lag + from >= 0 ? from + u : from + 1 - u;
      rule[2 * k + 1] = half.weight(k % half.size()) * (1 - Math.abs(rule[2 * k]));
    }
    return rule;
  }
}
