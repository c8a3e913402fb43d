package org.aleator.truss.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Serial;

/**
 * The best loads and gauges found: by trying every choice where that is cheap, else by exchanges.
 */
final class Design {
  /** The operations that trying every choice may take. */
  private static final double WORK = 1e9;

  private final Forecast forecast;
  private final Parallel parallel;
  int[] loads;
  int[] gauges;
  final boolean exhaustive;

  /**
   * Chooses {@code loadCount} loads, the fixed ones among them, and up to {@code budget} of the
   * sites.
   */
  Design(
      Forecast forecast,
      int[] fixed,
      int loadCount,
      int[] sites,
      int budget,
      double[][] strains,
      Parallel parallel) {
    this.forecast = forecast;
    this.parallel = parallel;
    int[] open =
        IntStream.range(0, forecast.candidates.size())
            .filter(load -> Arrays.stream(fixed).noneMatch(taken -> taken == load))
            .toArray();
    int wanted = loadCount - fixed.length;
    exhaustive =
        choices(open.length, wanted)
                * choices(sites.length, budget)
                * (Math.pow(forecast.barCount(), 3) + 1e4)
            <= WORK;
    if (exhaustive) {
      List<int[]> loadSets =
          subsets(open, wanted).stream()
              .map(set -> IntStream.concat(Arrays.stream(fixed), Arrays.stream(set)).toArray())
              .toList();
      List<int[]> gaugeSets = subsets(sites, budget);
      double[] scores = new double[loadSets.size() * gaugeSets.size()];
      parallel.forEach(
          "Trying every plan",
          scores.length,
          i ->
              scores[i] =
                  score(
                      loadSets.get(i / gaugeSets.size()),
                      gaugeSets.get(i % gaugeSets.size()),
                      Serial.INSTANCE));
      int best = Ranking.largest(scores.length, 1, i -> -scores[i])[0];
      loads = loadSets.get(best / gaugeSets.size());
      gauges = gaugeSets.get(best % gaugeSets.size());
      return;
    }
    LoadChoice withAll = new LoadChoice(forecast, sites, strains, parallel);
    loads = withAll.improve(withAll.build(fixed, loadCount), fixed.length);
    gauges = sites;
    if (budget < sites.length) {
      alternate(sites, budget, strains);
    }
  }

  private void alternate(int[] sites, int budget, double[][] strains) {
    gauges = new GaugeChoice(forecast, loads, sites, parallel).choose(budget);
    int[] better = new LoadChoice(forecast, gauges, strains, parallel).improve(loads, 0);
    if (!Arrays.equals(better, loads)) {
      loads = better;
      int[] again = new GaugeChoice(forecast, loads, sites, parallel).choose(budget);
      gauges = score(loads, again, parallel) < score(loads, gauges, parallel) ? again : gauges;
    }
  }

  private double score(int[] someLoads, int[] someGauges, Parallel threads) {
    return forecast.score(Forecast.variances(forecast.information(someLoads, someGauges, threads)));
  }

  private static double choices(int from, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> (from - k) / (k + 1.0))
        .reduce(1, (a, b) -> a * b);
  }

  private static List<int[]> subsets(int[] items, int count) {
    if (count == 0 || count == items.length) {
      return List.of(Arrays.copyOf(items, count));
    }
    int[] rest = Arrays.copyOf(items, items.length - 1);
    List<int[]> subsets = new ArrayList<>(subsets(rest, count));
    for (int[] smaller : subsets(rest, count - 1)) {
      int[] set = Arrays.copyOf(smaller, count);
      set[count - 1] = items[rest.length];
      subsets.add(set);
    }
    return subsets;
  }
}
