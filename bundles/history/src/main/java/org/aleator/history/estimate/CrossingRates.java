package org.aleator.history.estimate;

import java.util.List;
import java.util.function.Consumer;
import org.aleator.history.signal.Crossings;
import org.aleator.history.signal.Moments;
import org.aleator.numerics.Rows;

/**
 * Upward crossings per second of levels about each realization's mean, beside Rice's rate for a
 * Gaussian signal.
 */
record CrossingRates(Subjects subjects) implements Estimator {
  private static final double[] LEVELS = Rows.of(21, i -> (i - 10) / 2.0);

  @Override
  public String name() {
    return "crossings";
  }

  @Override
  public List<String> columns() {
    return List.of("channel", "standard_deviations", "upcrossings_per_second", "if_gaussian");
  }

  @Override
  public double[][] measure(double[][] signals, List<double[][]> segments) {
    double[][] rates = new double[2 * signals.length][];
    for (int i = 0; i < signals.length; i++) {
      Moments moments = Moments.of(signals[i]);
      double roughness = Crossings.roughness(signals[i]);
      rates[2 * i] = Crossings.rates(signals[i], moments.restored(LEVELS));
      rates[2 * i + 1] =
          Rows.of(
              LEVELS.length,
              level ->
                  roughness > 0
                      ? Crossings.gaussianRate(
                          LEVELS[level], Math.pow(moments.deviation(), 2), roughness)
                      : 0);
    }
    return rates;
  }

  @Override
  public void rows(double[][] means, int realizations, Consumer<List<Object>> rows) {
    double step = subjects.targets().axis.step;
    for (int i = 0; i < subjects.names().size(); i++) {
      for (int level = 0; level < LEVELS.length; level++) {
        rows.accept(
            List.of(
                subjects.names().get(i),
                LEVELS[level],
                means[2 * i][level] / step,
                means[2 * i + 1][level] / step));
      }
    }
  }
}
