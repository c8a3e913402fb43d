package org.aleator.field.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Trial and error: a random change is kept if it lessens the error.
 *
 * @param patience the rejections in a row that end it
 * @param plateau the gain over the last 20 accepted changes below which it ends
 */
record RandomSearch(int patience, double plateau, int mostTrials) {
  private static final int ACCEPTED = 20;

  /** Bocchini's stop rules of secs. 3.2.9 and 3.2.10. */
  static RandomSearch forWaves(int waves) {
    return new RandomSearch(4 * waves, 1e-4, 100 * waves);
  }

  /** Returns the shape of his eq. 3.17, at a distance in grid steps from its centre. */
  static double bump(double steps) {
    return Math.abs(steps) <= 8 ? Math.exp(-steps * steps / 40) : 0;
  }

  /** The change works in place on a copy. */
  double[] run(double[] start, ToDoubleFunction<double[]> error, Consumer<double[]> change) {
    double[] best = start;
    List<Double> errors = new ArrayList<>(List.of(error.applyAsDouble(start)));
    int rejected = 0;
    for (int trial = 0; trial < mostTrials && rejected < patience; trial++) {
      double[] next = best.clone();
      change.accept(next);
      double found = error.applyAsDouble(next);
      rejected++;
      if (found < errors.get(errors.size() - 1)) {
        best = next;
        rejected = 0;
        errors.add(found);
        if (errors.size() > ACCEPTED
            && errors.get(errors.size() - 1 - ACCEPTED) - found < plateau) {
          break;
        }
      }
    }
    return best;
  }
}
