package org.aleator.truss.model;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/**
 * Finds a motion that stretches no bar. Every bar is a unit spring here, so units do not matter.
 */
public final class Mechanisms {
  private static final double LEAST_PIVOT = 1e-10;

  /** The least elongation per displacement in the softest motion. */
  private static final double LEAST_STRETCH = 1e-8;

  private Mechanisms() {}

  /** Returns the degree of freedom that moves most in a mechanism, if the truss has one. */
  public static OptionalInt find(Truss truss, Parallel parallel) {
    double[] lengths = Rows.of(truss.barCount(), truss::length);
    Analysis springs = new Analysis(truss, lengths, LEAST_PIVOT, parallel);
    OptionalInt loose =
        IntStream.range(0, truss.freedomCount())
            .filter(i -> !truss.isRestrained(i) && springs.factor().isDependent(i))
            .findFirst();
    if (loose.isPresent()) {
      // Move the loose one, and let the others follow.
      double[] unit = Rows.of(truss.freedomCount(), i -> i == loose.getAsInt() ? 1 : 0);
      double[] motion =
          springs
              .factor()
              .solve(
                  truss.nodalForces(Rows.of(lengths.length, bar -> -1), truss.elongations(unit)));
      motion[loose.getAsInt()] = 1;
      return OptionalInt.of(largest(motion));
    }
    // Rounding can hide a zero pivot in a long truss; inverse iteration finds its motion.
    Random random = new Random(0);
    double[] motion =
        springs
            .factor()
            .solve(
                springs.factor().solve(Rows.of(truss.freedomCount(), i -> random.nextGaussian())));
    double[] stretch = truss.elongations(motion);
    int most = largest(motion);
    return Math.abs(stretch[largest(stretch)]) < LEAST_STRETCH * Math.abs(motion[most])
        ? OptionalInt.of(most)
        : OptionalInt.empty();
  }

  private static int largest(double[] values) {
    return Ranking.largest(values.length, 1, i -> Math.abs(values[i]))[0];
  }
}
