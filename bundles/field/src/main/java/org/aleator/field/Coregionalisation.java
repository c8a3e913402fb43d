package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.correlation.KernelRepair;
import org.aleator.field.translation.Underlying;
import org.aleator.numerics.Cholesky;

/**
 * A group's Gaussian fields as sums of independent factors, G_p = Σ L_pk·F_k, with L the Cholesky
 * factor of their cross-correlation. Factor p's kernel is what the earlier ones leave of variable
 * p's, (K_p - Σ L_pk²·F_k)/L_pp², so each variable keeps its own correlation in space.
 */
final class Coregionalisation {
  private static final double DEPENDENT = 1e-9;

  /** The variable that each factor belongs to. */
  final List<Integer> owners = new ArrayList<>();

  final List<Kernel> factors = new ArrayList<>();

  /** By variable, then by factor. */
  final double[][] loadings;

  /** Per variable, the largest change to its stated correlation that repairs made. */
  final double[] repairs;

  private final List<Variable> variables;
  private final KernelRepair repair;
  private final Map<Kernel, Kernel> validated;

  /**
   * Takes the variables in their order, or in reverse if that needs a smaller repair.
   *
   * @param validated the region's kernels that were already tested, with their valid stand-ins
   */
  static Coregionalisation of(
      List<Variable> variables,
      CrossCorrelation cross,
      KernelRepair repair,
      Map<Kernel, Kernel> validated) {
    Coregionalisation forward = new Coregionalisation(variables, repair, validated);
    int count = variables.size();
    IntStream.range(0, count).forEach(p -> forward.add(p, cross));
    if (count == 1 || forward.largestRepair() < 1e-3) {
      return forward;
    }
    Coregionalisation backward = new Coregionalisation(variables, repair, validated);
    IntStream.range(0, count).forEach(p -> backward.add(count - 1 - p, cross));
    return backward.largestRepair() < forward.largestRepair() ? backward : forward;
  }

  private Coregionalisation(
      List<Variable> variables, KernelRepair repair, Map<Kernel, Kernel> validated) {
    this.variables = variables;
    this.repair = repair;
    this.validated = validated;
    loadings = new double[variables.size()][variables.size()];
    repairs = new double[variables.size()];
  }

  private double largestRepair() {
    return Arrays.stream(repairs).max().orElse(0);
  }

  private void add(int p, CrossCorrelation cross) {
    Variable variable = variables.get(p);
    double[] row = loadings[p];
    int known = factors.size();
    for (int k = 0; k < known; k++) {
      double[] owner = loadings[owners.get(k)];
      row[k] = (cross.between(p, owners.get(k)) - Cholesky.dot(row, owner, k)) / owner[k];
    }
    double left = 1 - Cholesky.dot(row, row, known);
    if (left > DEPENDENT) {
      row[known] = Math.sqrt(left);
      boolean alike =
          IntStream.range(0, known)
              .allMatch(
                  k ->
                      row[k] == 0
                          || (variables.get(owners.get(k)).kernel().equals(variable.kernel())
                              && factors.get(k).equals(own(variable))));
      factors.add(
          alike
              ? own(variable)
              : valid(
                  remainder(
                      variable.underlying().map(Underlying::kernel).orElse(variable.kernel()),
                      row,
                      left)));
      owners.add(p);
    } else {
      Arrays.setAll(row, k -> row[k] / Math.sqrt(1 - left));
    }
    Kernel achieved = kernelOf(p);
    ToDoubleFunction<double[]> target = variable.target();
    List<double[]> lags =
        new ArrayList<>(
            repair.lags(Kernel.sum(List.of(achieved, variable.kernel()), new double[] {1, 1})));
    // A solved kernel's long tail spreads those lags too thinly near by.
    variable.underlying().ifPresent(any -> lags.addAll(repair.lags(variable.kernel())));
    for (double[] lag : lags) {
      double change = variable.stated(achieved.inSpace(lag)) - target.applyAsDouble(lag);
      repairs[p] = Math.max(repairs[p], Math.abs(change) < 1e-7 ? 0 : Math.abs(change));
    }
  }

  /** Only the variable's own model enters its repair, so other properties cannot change it. */
  private Kernel own(Variable variable) {
    if (variable.underlying().isPresent()) {
      return variable.underlying().get().kernel();
    }
    return variable.isUncorrected()
        ? variable.kernel()
        : validated.computeIfAbsent(
            variable.kernel(),
            kernel ->
                repair.isValid(kernel)
                    ? kernel
                    : repair.nearestValid(kernel, List.of(variable.correlation())));
  }

  private Kernel valid(Kernel kernel) {
    return repair.isValid(kernel)
        ? kernel
        : repair.nearestValid(
            kernel, variables.stream().map(Variable::correlation).distinct().toList());
  }

  private Kernel remainder(Kernel wanted, double[] row, double left) {
    double[] weights = new double[1 + factors.size()];
    Arrays.setAll(weights, k -> (k == 0 ? 1 : -row[k - 1] * row[k - 1]) / left);
    return Kernel.sum(Stream.concat(Stream.of(wanted), factors.stream()).toList(), weights);
  }

  /** Returns the kernel that a variable's Gaussian field has. */
  Kernel kernelOf(int p) {
    return Kernel.sum(
        factors, Arrays.stream(loadings[p]).map(loading -> loading * loading).toArray());
  }
}
