package org.aleator.field.translation;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Rows;

/**
 * Minimises over a set by projected gradient steps with Nesterov's momentum, which restarts when
 * the error rises.
 */
final class Descent {
  /** It stops when a step gains less than this share of the error. */
  private static final double TOLERANCE = 1e-7;

  private static final double SMALLEST_STEP = 1e-6;

  private Descent() {}

  /** The slope should be scaled so that a step of 1 is about right. */
  static double[] minimise(
      double[] start,
      ToDoubleFunction<double[]> error,
      UnaryOperator<double[]> slope,
      UnaryOperator<double[]> projection,
      int mostSteps) {
    double[] best = projection.apply(start);
    double[] previous = best;
    double least = error.applyAsDouble(best);
    double step = 1;
    int run = 0;
    for (int count = 0; count < mostSteps && step > SMALLEST_STEP; count++) {
      double momentum = Math.max(0, (run - 1.0) / (run + 2));
      double[] from = best.clone();
      Rows.add(from, from.length, momentum, best);
      Rows.add(from, from.length, -momentum, previous);
      from = projection.apply(from);
      Rows.add(from, from.length, -step, slope.apply(from));
      double[] next = projection.apply(from);
      double found = error.applyAsDouble(next);
      if (found < least) {
        boolean settled = least - found < TOLERANCE * least;
        previous = best;
        best = next;
        least = found;
        run++;
        if (settled) {
          break;
        }
      } else {
        step *= momentum > 0 ? 0.8 : 0.5;
        run = 0;
      }
    }
    return best;
  }
}
