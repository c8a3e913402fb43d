package org.aleator.truss.equilibrium;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Gap;
import org.aleator.truss.result.KnownSum;

/**
 * The least-squares stiffnesses (eq. 8.18) on the free degrees of freedom, and which are
 * determined.
 */
public final class LeastSquares {
  private static final double NEGLIGIBLE = 1e-6;
  private static final int MOST_DEPENDENT_IN_SUMS = 100;

  final Readings readings;
  final Equations equations;
  final NormalEquations normal;

  /** The nominal stiffnesses, scaled to the readings. Bars that are not determined keep them. */
  final double[] centre;

  final double[] ea;
  private final Map<Integer, Gap> gaps = new HashMap<>();

  /**
   * The equations for the exact strains of a truss with random stiffnesses. Noise would hide that
   * two bars always strain in proportion, and symmetry would fake it.
   */
  private final NormalEquations generic;

  /** Solves for the stiffnesses. */
  public LeastSquares(Readings readings, double[] centre, Parallel parallel) {
    this.readings = readings;
    this.centre = centre.clone();
    Truss truss = readings.truss();
    equations = new Equations(readings);
    Random random = new Random(0);
    double[][] exact =
        new Analysis(
                truss,
                Rows.of(centre.length, bar -> centre[bar] * (0.5 + random.nextDouble())),
                parallel)
            .strains(readings.cases());
    double[] reach = equations.diagonal(1);
    double[] strained = equations.diagonal(exact);
    double most = Arrays.stream(strained).max().orElse(0);
    for (int bar = 0; bar < centre.length; bar++) {
      if (reach[bar] < NEGLIGIBLE || strained[bar] <= 1e-20 * most) {
        gaps.put(bar, reach[bar] < NEGLIGIBLE ? Gap.NO_EQUATION : Gap.UNSTRESSED);
      }
    }
    generic = new NormalEquations(equations, exact, gaps::containsKey, parallel);
    normal =
        new NormalEquations(equations, readings.filled(), generic.factor::isDependent, parallel);
    ea = normal.solve(centre, forces(readings));
    markGroups(generic, random);
    markGroups(normal, random);
  }

  private void markGroups(NormalEquations system, Random random) {
    double[] changes =
        Rows.of(
            centre.length,
            bar -> isLoose(system, bar) ? centre[bar] * (1 + random.nextDouble()) : 0);
    if (Rows.squares(changes) > 0) {
      double[] moved = system.unnoticed(changes);
      IntStream.range(0, moved.length)
          .filter(bar -> Math.abs(moved[bar]) > NEGLIGIBLE * centre[bar])
          .forEach(bar -> gaps.putIfAbsent(bar, Gap.GROUP));
    }
  }

  private boolean isLoose(NormalEquations system, int bar) {
    return system.factor.isDependent(bar) && !gaps.containsKey(bar);
  }

  static double[][] forces(Readings readings) {
    return readings.cases().stream()
        .map(each -> each.forces(readings.truss()))
        .toArray(double[][]::new);
  }

  /** Returns why the equations do not determine a bar. */
  Optional<Gap> gap(int bar) {
    return Optional.ofNullable(gaps.get(bar));
  }

  /** Tells whether a bar is determined, with a stiffness that an analysis can take. */
  public boolean isUsable(int bar) {
    return !gaps.containsKey(bar) && ea[bar] > 1e-4 * centre[bar] && ea[bar] < 100 * centre[bar];
  }

  /** Returns the usable stiffnesses, and the scaled nominal ones for the other bars. */
  public double[] usable() {
    return usableOf(ea);
  }

  /** Returns what {@link #usable} would for other readings of the same gauges. */
  public double[] usableFor(Readings other) {
    return usableOf(solveFor(other));
  }

  double[] usableOf(double[] values) {
    return Rows.of(
        values.length,
        bar -> isUsable(bar) ? Math.max(1e-4 * centre[bar], values[bar]) : centre[bar]);
  }

  double[] solveFor(Readings other) {
    return new NormalEquations(
            equations, other.filled(), normal.factor::isDependent, Serial.INSTANCE)
        .solve(centre, forces(other));
  }

  /** Returns the equations beyond those that the stiffnesses need. */
  int freedom() {
    return equations.count()
        - (int)
            IntStream.range(0, ea.length).filter(bar -> !normal.factor.isDependent(bar)).count();
  }

  /**
   * Returns the sums that are known within groups: each independent bar with its dependent ones.
   */
  List<KnownSum> sums(double[] values, IntToDoubleFunction std) {
    int[] dependent =
        IntStream.range(0, ea.length)
            .filter(bar -> normal.factor.isDependent(bar) && gaps.get(bar) == Gap.GROUP)
            .toArray();
    Map<Integer, Map<Integer, Double>> sums = new TreeMap<>();
    for (int loose : dependent.length <= MOST_DEPENDENT_IN_SUMS ? dependent : new int[0]) {
      double[] unit = Rows.of(ea.length, bar -> bar == loose ? 1 : 0);
      double[] exact = generic.unnoticed(unit);
      double[] measured = normal.unnoticed(unit);
      for (int bar = 0; bar < ea.length; bar++) {
        if (bar != loose && Math.abs(exact[bar]) * centre[loose] > NEGLIGIBLE * centre[bar]) {
          // A weight of 1 in the random truss comes from the geometry, and is free of noise.
          double weight =
              Math.abs(Math.abs(exact[bar]) - 1) < NEGLIGIBLE
                  ? -Math.signum(exact[bar])
                  : -measured[bar];
          sums.computeIfAbsent(bar, own -> new TreeMap<>(Map.of(own, 1.0))).put(loose, weight);
        }
      }
    }
    return sums.entrySet().stream()
        .filter(
            sum ->
                sum.getValue().size() <= KnownSum.MOST_BARS
                    && !sum.getValue().containsValue(0.0)
                    && !sum.getValue().containsValue(-0.0))
        .map(
            sum ->
                KnownSum.of(sum.getValue(), false, true, values, std.applyAsDouble(sum.getKey())))
        .toList();
  }
}
