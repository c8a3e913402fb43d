package org.aleator.field.translation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.aleator.numerics.Rows;

/**
 * The thesis's search and its three predecessors, which judge a spectrum by samples. Each method is
 * one run.
 */
final class SampleSolvers {
  private static final int UPDATES = 30;

  private final ForwardMap map;
  private final RadialGrid grid;
  private final RadialGrid line;
  private final DoubleUnaryOperator translation;
  private final double[] lineTarget;

  SampleSolvers(ForwardMap map, DoubleUnaryOperator translation) {
    this.map = map;
    this.translation = translation;
    grid = map.grid;
    line = grid.dimension == 1 ? grid : new RadialGrid(1, grid.waves, grid.cutoff);
    lineTarget = alongLine(map.target);
  }

  private double[] alongLine(double[] spectrum) {
    return grid.dimension == 1
        ? spectrum
        : Arrays.stream(line.spectrum(grid.covariances(spectrum)))
            .map(density -> Math.max(0, density))
            .toArray();
  }

  private ToDoubleFunction<double[]> sampledError(Ensemble ensemble) {
    return spectrum -> line.error(ensemble.spectrum(alongLine(spectrum), false), lineTarget, 0);
  }

  /** Bocchini: smooth bumps, judged first by the Hermite map and then by an ensemble. */
  double[] perturbation(double[] start, int samples, RandomGenerator random) {
    Consumer<double[]> change =
        spectrum -> {
          int centre = random.nextInt(grid.waves);
          double height = (random.nextBoolean() ? 0.1 : -0.1) * spectrum[centre];
          Arrays.setAll(
              spectrum, j -> Math.max(0, spectrum[j] + height * RandomSearch.bump(j - centre)));
        };
    RandomSearch search = RandomSearch.forWaves(grid.waves);
    double[] rough =
        new RandomSearch(search.patience(), 0, 20 * grid.waves).run(start, map::error, change);
    return search.run(
        rough, sampledError(new Ensemble(line, translation, samples, random)), change);
  }

  /** Shi and Deodatis: two waves change and a third keeps the variance, judged by one sample. */
  double[] threePoints(double[] start, RandomGenerator random) {
    return new RandomSearch(4 * grid.waves, 0, 20 * grid.waves)
        .run(
            start,
            sampledError(new Ensemble(line, translation, 1, random)),
            spectrum -> {
              int[] chosen = random.ints(0, grid.waves).distinct().limit(3).toArray();
              double first = random.nextDouble(-0.1, 0.1) * spectrum[chosen[0]];
              double second = random.nextDouble(-0.1, 0.1) * spectrum[chosen[1]];
              if (spectrum[chosen[2]] >= first + second) {
                spectrum[chosen[0]] += first;
                spectrum[chosen[1]] += second;
                spectrum[chosen[2]] -= first + second;
              }
            });
  }

  /**
   * Yamazaki and Shinozuka, or with {@code byRank} Deodatis and Micaletti:
   * S·(target/sample)^exponent.
   */
  double[] ratios(double[] start, double exponent, boolean byRank, RandomGenerator random) {
    Ensemble sample = new Ensemble(line, translation, 1, random);
    double[] spectrum = start;
    double[] best = start;
    double least = Double.POSITIVE_INFINITY;
    for (int update = 0; update <= UPDATES; update++) {
      double[] current = spectrum;
      double[] found = sample.spectrum(current, byRank);
      double error = line.error(found, lineTarget, 0);
      best = error < least ? current : best;
      least = Math.min(least, error);
      spectrum =
          grid.normalised(
              Rows.of(
                  grid.waves,
                  j ->
                      found[j] > 0
                          ? current[j] * Math.pow(lineTarget[j] / found[j], exponent)
                          : current[j]));
    }
    return best;
  }
}
