package org.aleator.field.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Minimum;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/**
 * The likelihood of Gaussian values by their correlation. Its <em>parameters</em> are ln θ in each
 * direction in which the readings spread, and then the nugget's logit.
 */
final class Likelihood {
  private static final double LEAST_NUGGET = 1e-6;
  private static final double MOST_NUGGET = 0.999;

  /**
   * A θ below this share of the least step leaves no correlation, and one above so many extents no
   * variation.
   */
  private static final double SHORTEST = 0.2;

  private static final double LONGEST = 2;

  final int[] directions;
  final double[] low;
  final double[] high;

  /** About a third of a parameter's least standard error. */
  final double accuracy;

  private final Sample sample;
  private final double[] values;
  private final double[][] functions;
  private final String model;
  private final boolean restricted;
  private final Parallel parallel;
  private final Blocks blocks;

  /** What is fitted to a sample. */
  static final class Problem {
    final Sample sample;
    final double[] values;
    final List<double[]> gradients;

    Problem(Sample sample, double[] values, List<double[]> gradients) {
      this.sample = sample;
      this.values = values;
      this.gradients = gradients;
    }
  }

  /** Takes the model, and the distances for choosing neighbours, from a structure. */
  Likelihood(Problem problem, Structure near, boolean restricted, int effort, Parallel parallel) {
    sample = problem.sample;
    values = problem.values;
    functions = sample.functions(problem.gradients);
    model = near.model();
    this.restricted = restricted;
    this.parallel = parallel;
    blocks = new Blocks(sample, near, effort);
    directions = IntStream.of(Sample.ACROSS, Sample.ALONG).filter(sample::spreads).toArray();
    int count = directions.length;
    low =
        Rows.of(
            count + 1,
            k -> k < count ? Math.log(SHORTEST * sample.gap(directions[k])) : logit(LEAST_NUGGET));
    high =
        Rows.of(
            count + 1,
            k -> k < count ? Math.log(LONGEST * sample.extent(directions[k])) : logit(MOST_NUGGET));
    accuracy = Math.min(0.02, 0.5 / Math.sqrt(sample.size()));
  }

  private static double logit(double share) {
    return Math.log(share / (1 - share));
  }

  Structure structure(double[] parameters) {
    double[] theta = {1, 1};
    IntStream.range(0, directions.length)
        .forEach(k -> theta[directions[k]] = Math.exp(parameters[k]));
    return new Structure(
        model, theta[0], theta[1], 1 / (1 + Math.exp(-parameters[directions.length])));
  }

  double[] parameters(Structure structure) {
    return Rows.of(
        low.length,
        k ->
            Math.max(
                low[k],
                Math.min(
                    high[k],
                    k < directions.length
                        ? Math.log(structure.theta(directions[k]))
                        : logit(structure.nugget()))));
  }

  Regression at(double[] parameters) {
    return at(structure(parameters));
  }

  Regression at(Structure structure) {
    return new Regression(structure, blocks.whitening(structure, parallel), values, functions);
  }

  double deviance(double[] parameters) {
    Regression regression = at(parameters);
    return restricted ? regression.restricted : regression.deviance;
  }

  /** Returns the best of a coarse lattice of parameters. */
  double[] scan() {
    int count = directions.length;
    List<double[]> lattice =
        IntStream.range(0, 2 << (2 * count))
            .mapToObj(
                code ->
                    Rows.of(
                        count + 1,
                        k ->
                            k < count
                                ? high[k]
                                    - Math.min(6, high[k] - low[k])
                                        * ((code >> (1 + 2 * k)) % 4 + 0.7)
                                        / 4
                                : logit(code % 2 == 0 ? 0.02 : 0.3)))
            .toList();
    return lattice.get(Ranking.largest(lattice.size(), 1, k -> -deviance(lattice.get(k)))[0]);
  }

  double[] maximum(double[] start, double step) {
    double[] from = start.clone();
    // Near a nugget of 0 the likelihood is too flat to show the way back.
    from[directions.length] = Math.max(from[directions.length], -7);
    return new Minimum(this::deviance, from, low, high, step, accuracy).point();
  }
}
