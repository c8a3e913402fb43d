package org.aleator.truss.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Gap;

/**
 * The scheme of sec. 8.2.2: reactions from an analysis and stiffnesses from all equations, in turn.
 */
final class Iterative {
  static final double TOLERANCE = 1e-8;
  private static final int MOST_ROUNDS = 500;

  final double[] ea;

  /** The largest change of a stiffness in each round, as a share of its nominal value. */
  final List<Double> changes = new ArrayList<>();

  /** Iterates on some readings of the gauges that {@code structure} was made for. */
  Iterative(LeastSquares structure, Readings readings, Parallel parallel) {
    Truss truss = readings.truss();
    Equations all =
        new Equations(
            structure.equations,
            readings,
            bar -> structure.gap(bar).orElse(Gap.UNSTRESSED) == Gap.UNSTRESSED);
    NormalEquations normal =
        new NormalEquations(all, readings.filled(), structure.normal.factor::isDependent, parallel);
    double[] centre = structure.centre;
    double[] current = centre;
    do {
      double[] before = current;
      double[] positive = Rows.of(centre.length, bar -> Math.max(1e-4 * centre[bar], before[bar]));
      // What balances the analysis's bar forces is the loads and the reactions together.
      double[][] forces =
          Arrays.stream(new Analysis(truss, positive, parallel).strains(readings.cases()))
              .map(strains -> truss.nodalForces(positive, strains))
              .toArray(double[][]::new);
      double[] after = normal.solve(centre, forces);
      changes.add(
          IntStream.range(0, centre.length)
              .mapToDouble(bar -> Math.abs(after[bar] - before[bar]) / centre[bar])
              .max()
              .orElse(0));
      current = after;
    } while (lastChange() > TOLERANCE && changes.size() < MOST_ROUNDS);
    ea = current;
  }

  double lastChange() {
    return changes.get(changes.size() - 1);
  }
}
