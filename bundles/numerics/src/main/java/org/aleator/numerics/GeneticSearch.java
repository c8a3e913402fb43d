package org.aleator.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.aleator.api.spi.Parallel;

/**
 * Minimises a function within bounds by the genetic algorithm of Bocchini (2008), sec. 9.2.1: rank
 * scaling, elites, scattered crossover and adaptive mutation. All random numbers are drawn on the
 * calling thread, so the result does not depend on the thread count.
 *
 * @param population the individuals in a generation
 * @param elites the best individuals, which pass on unchanged
 * @param crossover the share of the other children that have two parents; the rest are mutants
 * @param generations the most generations
 * @param stall how many generations the stall rule looks back
 * @param tolerance the relative gain per generation below which the search has stalled
 */
public record GeneticSearch(
    int population, int elites, double crossover, int generations, int stall, double tolerance) {
  private static final double LEAST_STEP = 1e-7;

  /** A point and its cost. */
  private static final class Individual {
    final double[] genes;
    double cost = Double.NaN;

    Individual(double[] genes) {
      this.genes = genes;
    }
  }

  /** The best point, and the best cost in each generation. */
  public static final class Result {
    private final double[] best;
    private final List<Double> history;
    private final boolean stalled;

    private Result(double[] best, List<Double> history, boolean stalled) {
      this.best = best;
      this.history = List.copyOf(history);
      this.stalled = stalled;
    }

    /** Returns the best point. */
    public double[] best() {
      return best.clone();
    }

    /** Returns the best cost in each generation. */
    public List<Double> history() {
      return history;
    }

    /** Tells whether the stall rule ended the search, rather than the limit on generations. */
    public boolean stalled() {
      return stalled;
    }
  }

  /** Returns this search with at most so many generations. */
  public GeneticSearch limitedTo(int most) {
    return new GeneticSearch(
        population, elites, crossover, Math.min(most, generations), stall, tolerance);
  }

  /**
   * Searches the box from lower to upper in every gene. The start is one of the first individuals.
   */
  public Result minimise(
      ToDoubleFunction<double[]> cost,
      double[] start,
      double lower,
      double upper,
      long seed,
      Parallel parallel) {
    Random random = new Random(seed);
    Individual[] ranked = new Individual[population];
    Arrays.setAll(
        ranked,
        i ->
            new Individual(
                Rows.of(
                    start.length,
                    g ->
                        i == 0
                            ? Math.min(upper, Math.max(lower, start[g]))
                            : lower + (upper - lower) * random.nextDouble())));
    List<Double> history = new ArrayList<>();
    double step = 0.25;
    while (true) {
      rank(ranked, cost, parallel);
      boolean gained = history.isEmpty() || ranked[0].cost < history.get(history.size() - 1);
      history.add(ranked[0].cost);
      parallel.report("Searching, up to the last generation", history.size(), generations);
      boolean stalled = hasStalled(history);
      if (stalled || history.size() >= generations) {
        return new Result(ranked[0].genes, history, stalled);
      }
      // The mutation grows after a generation that gained, and shrinks after one that did not.
      step = gained ? Math.min(0.5, 2 * step) : Math.max(LEAST_STEP, 0.7 * step);
      Individual[] children = Arrays.copyOf(ranked, population);
      int crossed =
          elites
              + Math.min(
                  population - elites - 1, (int) Math.round(crossover * (population - elites)));
      for (int i = elites; i < population; i++) {
        double[] parent = select(ranked, random);
        children[i] =
            new Individual(
                i < crossed
                    ? scattered(parent, select(ranked, random), random)
                    : mutated(parent, step, lower, upper, random));
      }
      ranked = children;
    }
  }

  private static void rank(
      Individual[] individuals, ToDoubleFunction<double[]> cost, Parallel parallel) {
    parallel.forEach(
        individuals.length,
        i -> {
          if (Double.isNaN(individuals[i].cost)) {
            individuals[i].cost = cost.applyAsDouble(individuals[i].genes);
          }
        });
    Arrays.sort(individuals, Comparator.comparingDouble(individual -> individual.cost));
  }

  private boolean hasStalled(List<Double> history) {
    int last = history.size() - 1;
    return last >= stall
        && history.get(last - stall) - history.get(last)
            <= stall * tolerance * Math.abs(history.get(last));
  }

  /** Rank scaling: the square of a uniform number picks rank r with a chance near 1/√r. */
  private static double[] select(Individual[] ranked, Random random) {
    double uniform = random.nextDouble();
    return ranked[(int) (uniform * uniform * ranked.length)].genes;
  }

  private static double[] scattered(double[] mother, double[] father, Random random) {
    return Rows.of(mother.length, g -> random.nextBoolean() ? mother[g] : father[g]);
  }

  /**
   * One mutant in four takes a step of any length, so that a shrunken step cannot trap the search.
   */
  private static double[] mutated(
      double[] parent, double step, double lower, double upper, Random random) {
    double length =
        (upper - lower)
            * (random.nextInt(4) == 0 ? StrictMath.pow(1e-3, random.nextDouble()) : step);
    int surely = random.nextInt(parent.length);
    return Rows.of(
        parent.length,
        g ->
            g == surely || random.nextInt(parent.length) == 0
                ? Math.min(upper, Math.max(lower, parent[g] + length * random.nextGaussian()))
                : parent[g]);
  }
}
