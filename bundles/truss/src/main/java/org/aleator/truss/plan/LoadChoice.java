package org.aleator.truss.plan;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** Chooses loads for given gauges: one at a time, then by exchanges that lessen the worst error. */
final class LoadChoice {
  /** The operations that one choice among the candidates may take. */
  private static final double WORK = 2e9;

  private static final int MOST_SWEEPS = 3;

  private final Forecast forecast;
  private final int[] gauges;
  private final Parallel parallel;

  /** Each candidate's squared strains, which rank those worth a full forecast. */
  private final double[][] squaredStrains;

  LoadChoice(Forecast forecast, int[] gauges, double[][] strains, Parallel parallel) {
    this.forecast = forecast;
    this.gauges = gauges;
    this.parallel = parallel;
    squaredStrains =
        Arrays.stream(strains).map(row -> Rows.product(row, row)).toArray(double[][]::new);
  }

  /** Adds loads to the fixed ones until there are so many. */
  int[] build(int[] fixed, int count) {
    int[] chosen = fixed;
    while (chosen.length < count) {
      chosen = with(chosen, best(chosen, new int[0], forecast::roughScore));
    }
    return chosen;
  }

  /** Exchanges the loads from position {@code from} on while that helps. */
  int[] improve(int[] start, int from) {
    int[] chosen = start.clone();
    boolean changed = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
      changed = false;
      for (int position = from; position < chosen.length; position++) {
        int old = chosen[position];
        chosen[position] =
            best(
                Arrays.stream(chosen).filter(load -> load != old).toArray(),
                new int[] {old},
                forecast::score);
        changed |= chosen[position] != old;
      }
    }
    return chosen;
  }

  private static int[] with(int[] loads, int added) {
    return IntStream.concat(Arrays.stream(loads), IntStream.of(added)).toArray();
  }

  /** Returns the best load to add. The incumbent is always tried, and wins a tie. */
  private int best(int[] chosen, int[] incumbent, ToDoubleFunction<double[]> score) {
    double[][] base = forecast.information(chosen, gauges, parallel);
    int[] tried =
        IntStream.concat(Arrays.stream(incumbent), Arrays.stream(shortlist(chosen, base)))
            .distinct()
            .toArray();
    double[] scores = new double[tried.length];
    parallel.forEach(
        "Choosing loads",
        tried.length,
        c -> {
          double[][] sum = forecast.informationOf(tried[c], gauges);
          for (int j = 0; j < sum.length; j++) {
            Rows.add(sum[j], j + 1, 1, base[j]);
          }
          scores[c] = score.applyAsDouble(Forecast.variances(sum));
        });
    return tried[
        Ranking.largest(tried.length, 1, c -> -scores[c] * (c < incumbent.length ? 1 - 1e-9 : 1))[
            0]];
  }

  /**
   * On a large truss, only the loads that strain the least known bars most are forecast in full.
   */
  private int[] shortlist(int[] chosen, double[][] base) {
    int[] open =
        IntStream.range(0, squaredStrains.length)
            .filter(load -> Arrays.stream(chosen).noneMatch(taken -> taken == load))
            .toArray();
    int affordable = (int) Math.max(4, Math.min(open.length, WORK / Math.pow(base.length, 3)));
    if (affordable >= open.length) {
      return open;
    }
    double[] variances =
        Forecast.variances(Arrays.stream(base).map(double[]::clone).toArray(double[][]::new));
    double squaredNoise = Math.pow(forecast.noise().strain(), 2);
    return Arrays.stream(
            Ranking.largest(
                open.length,
                affordable,
                c ->
                    -forecast.roughScore(
                        Rows.of(
                            variances.length,
                            bar ->
                                1
                                    / (1 / variances[bar]
                                        + squaredStrains[open[c]][bar] / squaredNoise)))))
        .map(c -> open[c])
        .toArray();
  }
}
