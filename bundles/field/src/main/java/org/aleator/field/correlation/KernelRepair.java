package org.aleator.field.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Functions;
import org.aleator.numerics.NonNegativeLeastSquares;

/**
 * Tests whether a kernel is positive definite, and finds the nearest one that is. Correcting for a
 * marginal, or taking out a part that another property explains, can leave one that is not.
 */
public final class KernelRepair {
  private static final double TOLERANCE = 1e-6;
  private static final double[] SPACINGS = {0.5, 0.25, 0.125, 0.0625, 0.03125, 0.004};
  private static final int[] POINTS_PER_AXIS = {200, 16, 7};
  private static final int EVEN_LAGS = 120;
  private static final double SILL_WEIGHT = 100;

  private final int[] axes;

  /** Creates the repair for the axes along which a mesh extends. */
  public KernelRepair(Space space) {
    axes = space.axes();
  }

  /** Tells whether the kernel has a Cholesky factor on lattices from coarse to fine. */
  public boolean isValid(Kernel kernel) {
    return kernel.sill() <= 1 + TOLERANCE
        && kernel.terms().keySet().stream()
            .allMatch(
                frame ->
                    Arrays.stream(SPACINGS).allMatch(spacing -> factors(kernel, frame, spacing)));
  }

  private boolean factors(Kernel kernel, Frame frame, double spacing) {
    int side = POINTS_PER_AXIS[axes.length - 1];
    int count = (int) Math.pow(side, axes.length);
    double[][] points = new double[count][3];
    double[][] rows = new double[count][];
    double[] lag = new double[3];
    for (int i = 0; i < count; i++) {
      int rest = i;
      for (int axis : axes) {
        points[i][axis] = (rest % side) * spacing / frame.stretch(axis);
        rest /= side;
      }
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        for (int axis : axes) {
          lag[axis] = points[i][axis] - points[j][axis];
        }
        rows[i][j] = kernel.inSpace(lag);
      }
    }
    return Cholesky.factor(rows, count, TOLERANCE);
  }

  /** Returns lags in space that cover a kernel, from 0 to beyond its reach. */
  public List<double[]> lags(Kernel kernel) {
    List<double[]> lags = new ArrayList<>(List.of(new double[3]));
    int directions = kernel.terms().size() == 1 ? 1 : (1 << axes.length) - 1;
    kernel
        .terms()
        .forEach(
            (frame, table) -> {
              double reach = Math.max(1, table.reach(1e-3));
              for (int mask = 1; mask <= directions; mask++) {
                for (int k = -16; k <= EVEN_LAGS + 30; k++) {
                  int beyond = Math.max(0, k - EVEN_LAGS);
                  double steps = k < 1 ? Math.pow(2, 0.4 * (k - 1)) : k + 0.5 * beyond * beyond;
                  lags.add(lag(frame, mask, steps * reach / EVEN_LAGS));
                }
              }
            });
    return lags;
  }

  private double[] lag(Frame frame, int mask, double distance) {
    double[] lag = new double[3];
    for (int k = 0; k < axes.length; k++) {
      lag[axes[k]] = ((mask >> k) & 1) / frame.stretch(axes[k]);
    }
    double factor = distance / Math.sqrt(frame.squaredInSpace(lag));
    return Arrays.stream(lag).map(component -> component * factor).toArray();
  }

  /** A kernel that is known to be valid. */
  private record Atom(Frame frame, DoubleUnaryOperator function) {}

  /**
   * Returns the least-squares fit to a kernel by a non-negative sum of valid ones.
   *
   * @param models the study's models that the kernel derives from
   */
  public Kernel nearestValid(Kernel kernel, List<Correlation> models) {
    List<Atom> atoms = new ArrayList<>();
    kernel.terms().keySet().forEach(frame -> addAtoms(frame, models, atoms));
    List<double[]> lags = lags(kernel);
    double sill = Math.max(0, Math.min(1, kernel.sill()));
    double[] target = lags.stream().mapToDouble(kernel::inSpace).toArray();
    target[0] = SILL_WEIGHT * sill;
    double[][] columns = new double[atoms.size()][];
    for (int k = 0; k < columns.length; k++) {
      Atom atom = atoms.get(k);
      columns[k] =
          lags.stream()
              .mapToDouble(
                  lag -> atom.function.applyAsDouble(Math.sqrt(atom.frame.squaredInSpace(lag))))
              .toArray();
      columns[k][0] = SILL_WEIGHT;
    }
    double[] weights = NonNegativeLeastSquares.solve(columns, target);
    double total = Arrays.stream(weights).sum();
    Map<Frame, DoubleUnaryOperator> functions = new LinkedHashMap<>(Map.of(kernel.frame(), r -> 0));
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0) {
        double weight = weights[k] * sill / total;
        DoubleUnaryOperator function = atoms.get(k).function;
        functions.merge(atoms.get(k).frame, r -> weight * function.applyAsDouble(r), Kernel::plus);
      }
    }
    return new Kernel(functions);
  }

  /** Each atom is 1 at distance 0. */
  private void addAtoms(Frame frame, List<Correlation> models, List<Atom> atoms) {
    for (int k = -18; k <= 4; k++) {
      double length = Math.pow(2, k / 2.0);
      atoms.add(new Atom(frame, r -> Math.exp(-r / length)));
      if (frame.isEuclidean()) {
        atoms.add(new Atom(frame, r -> Math.exp(-r * r / (length * length))));
      }
    }
    for (Correlation model : models) {
      double sill = model.at(0);
      for (int k = -4; k <= 2 && sill > 0 && model.frame().equals(frame); k++) {
        double length = Math.pow(2, k / 4.0);
        atoms.add(new Atom(frame, r -> model.at(r / length) / sill));
      }
    }
    // Damped waves span the spectra with a peak away from wave number 0.
    for (int k = 1; k <= 30 && frame.isEuclidean(); k++) {
      for (double width : new double[] {1, 3}) {
        double waveNumber = k / width;
        atoms.add(
            new Atom(
                frame,
                r ->
                    r > 7 * width
                        ? 0
                        : Math.exp(-r * r / (width * width))
                            * Functions.radialWave(axes.length, waveNumber * r)));
      }
    }
  }
}
