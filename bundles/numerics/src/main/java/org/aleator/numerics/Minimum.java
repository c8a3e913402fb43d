package org.aleator.numerics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** The least value of a smooth function of a few bounded variables, by Powell's BOBYQA. */
public final class Minimum {
  private static final int MOST_EVALUATIONS = 600;

  private double[] point;
  private double value = Double.POSITIVE_INFINITY;

  /**
   * Searches from a start.
   *
   * @param step about how far the minimum may be, in every variable
   * @param accuracy how exactly it is wanted
   */
  public Minimum(
      ToDoubleFunction<double[]> function,
      double[] start,
      double[] low,
      double[] high,
      double step,
      double accuracy) {
    point = Rows.of(start.length, k -> Math.max(low[k], Math.min(high[k], start[k])));
    MultivariateFunction watched =
        x -> {
          double[] own = Arrays.copyOf(x, start.length);
          double found = function.applyAsDouble(own);
          if (found < value) {
            value = found;
            point = own;
          }
          double idle = start.length == 1 ? x[1] * x[1] : 0;
          return Double.isFinite(found) ? found + idle : Math.min(1e30, value + 1e3);
        };
    if (start.length == 0) {
      watched.value(point);
      return;
    }
    // The method needs two variables, so a single one gets an idle companion.
    int size = Math.max(2, start.length);
    try {
      new BOBYQAOptimizer(2 * size + 1, step, accuracy)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              new ObjectiveFunction(watched),
              GoalType.MINIMIZE,
              new InitialGuess(Arrays.copyOf(point, size)),
              new SimpleBounds(
                  Rows.of(size, k -> k < low.length ? low[k] : -4 * step),
                  Rows.of(size, k -> k < high.length ? high[k] : 4 * step)));
    } catch (MathIllegalStateException stalled) {
      // Rounding or the budget ended the search; the best point so far stands.
    }
  }

  /** Returns where the least value was found. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the least value. */
  public double value() {
    return value;
  }
}
