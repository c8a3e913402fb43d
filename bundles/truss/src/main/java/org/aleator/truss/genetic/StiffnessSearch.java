package org.aleator.truss.genetic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.GeneticSearch;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Reanalysis;

/**
 * Searches for the stiffnesses of some bars while the others are held.
 *
 * @param lower the least stiffness, as a share of the scaled nominal one
 * @param upper the greatest
 * @param threshold the loss that the leave-one-gauge-out search takes for local damage
 */
public record StiffnessSearch(
    GeneticSearch search, Fitness fitness, double lower, double upper, double threshold) {
  /** The keys of its options. */
  public static final List<String> KEYS =
      List.of(
          "name",
          "fitness",
          "population",
          "elites",
          "crossover",
          "generations",
          "stall",
          "tolerance",
          "lower",
          "upper",
          "threshold");

  /** Below this many readings, an evaluation is too short to hand to another thread. */
  private static final int PARALLEL_FROM = 5000;

  /** The stiffnesses of all bars, and how the search went. */
  public static final class Found {
    public final double[] ea;
    public final List<Double> history;
    public final boolean stalled;

    Found(double[] ea, List<Double> history, boolean stalled) {
      this.ea = ea;
      this.history = history;
      this.stalled = stalled;
    }
  }

  /** Reads the options; those left out are the thesis's. */
  public static StiffnessSearch of(Settings options) {
    List<String> names = Arrays.stream(Fitness.values()).map(Fitness::key).toList();
    int population = whole(options, "population", 20, 4, 100_000);
    GeneticSearch search =
        new GeneticSearch(
            population,
            whole(options, "elites", 2, 1, population - 2),
            number(options, "crossover", 0.8, 0, 1),
            whole(options, "generations", 1000, 1, 1_000_000),
            whole(options, "stall", 50, 1, 1_000_000),
            number(options, "tolerance", 1e-5, 0, 1));
    return new StiffnessSearch(
        search,
        options
            .find("fitness")
            .map(name -> Fitness.valueOf(name.choice(names).toUpperCase(Locale.ROOT)))
            .orElse(Fitness.QUADRATIC),
        number(options, "lower", 1e-3, 1e-6, 1),
        number(options, "upper", 5, 1, 1000),
        number(options, "threshold", 0.05, 0, 1));
  }

  private static int whole(Settings options, String key, int usual, int least, int most) {
    return options.find(key).map(value -> (int) value.integer(least, most)).orElse(usual);
  }

  private static double number(
      Settings options, String key, double usual, double least, double most) {
    return options
        .find(key)
        .map(
            value ->
                TrussTest.between(
                    value,
                    least,
                    most,
                    "Give one from " + Figures.text(least) + " to " + Figures.text(most) + "."))
        .orElse(usual);
  }

  /** Returns a short search, which is enough to start a local fit from. */
  public static StiffnessSearch forStart() {
    StiffnessSearch usual = of(Settings.of(Map.of()));
    return new StiffnessSearch(
        usual.search.limitedTo(100), usual.fitness, usual.lower, usual.upper, usual.threshold);
  }

  /** Searches from an analysis, with genes that are the logarithms of EA over {@code centre}. */
  public Found run(
      Analysis base, Readings readings, int[] bars, double[] centre, long seed, Parallel parallel) {
    if (bars.length == 0) {
      return new Found(base.ea(), List.of(), true);
    }
    Reanalysis reanalysis = new Reanalysis(base, readings.cases(), bars);
    UnaryOperator<double[]> decoded =
        genes -> Rows.of(bars.length, q -> centre[bars[q]] * StrictMath.exp(genes[q]));
    GeneticSearch.Result result =
        search.minimise(
            genes -> {
              double[] changed = decoded.apply(genes);
              return fitness.misfit(
                  readings, reanalysis.allStiffnesses(changed), reanalysis.strains(changed));
            },
            Rows.of(bars.length, q -> StrictMath.log(base.ea(bars[q]) / centre[bars[q]])),
            StrictMath.log(lower),
            StrictMath.log(upper),
            seed,
            centre.length * readings.caseCount() < PARALLEL_FROM ? Serial.INSTANCE : parallel);
    return new Found(
        reanalysis.allStiffnesses(decoded.apply(result.best())),
        result.history(),
        result.stalled());
  }
}
