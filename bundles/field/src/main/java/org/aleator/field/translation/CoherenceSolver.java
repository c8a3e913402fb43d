package org.aleator.field.translation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.field.covariance.Raster;
import org.aleator.field.marginal.Expansion;
import org.aleator.numerics.Fourier;
import org.aleator.numerics.Rows;

/**
 * Finds the Gaussian coherences that give target cross-spectra after translation, with the
 * auto-spectra as they are. At each wave they are V·Vᴴ, for a lower triangle V with rows of length
 * 1, so they are always valid. Complex numbers lie in arrays as real and imaginary parts in turn.
 */
public final class CoherenceSolver {
  /** The points that all steps together may transform. */
  private static final double WORK = 2e7;

  private final int[] points;
  private final int[] waves;
  private final int count;
  private final int length;
  private final double[][] roots;
  private final double[][][] targets;
  private final BiFunction<Integer, Integer, Expansion> expansions;
  private final Fourier fourier;

  /**
   * By point of the torus: the cosine and the sine of the phase that the shift adds at that lag.
   */
  private final double[] turns;

  /**
   * Creates the problem.
   *
   * @param waves the indices in the transform of half of its waves
   * @param roots by field and wave, the root of the wave's share of the Gaussian variance
   * @param targets by field and earlier field, each wave's share of the covariance wanted
   * @param expansions that of a field in its pair with another
   */
  public CoherenceSolver(
      int[] points,
      double[] shifts,
      int[] waves,
      double[][] roots,
      double[][][] targets,
      BiFunction<Integer, Integer, Expansion> expansions) {
    this.points = points;
    this.waves = waves;
    this.roots = roots;
    this.targets = targets;
    this.expansions = expansions;
    count = roots.length;
    length = 2 * waves.length;
    fourier = new Fourier(points);
    turns =
        Rows.of(
            2 * (int) Raster.product(points),
            k -> {
              int[] at = Raster.position(k / 2, points);
              double angle =
                  2
                      * Math.PI
                      * Rows.dot(
                          shifts,
                          Rows.of(
                              3,
                              axis ->
                                  (double) at[axis] / points[axis]
                                      - (2 * at[axis] > points[axis] ? 1 : 0)),
                          3);
              return k % 2 == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle);
            });
  }

  /** Returns where an entry of V starts in the array that holds them all. */
  public static int offset(int field, int column, int length) {
    return (field * (field + 1) / 2 + column) * length;
  }

  /**
   * Improves V, by descent or by the thesis's search. The sizes are the waves' |k|, in steps of Δk.
   */
  public double[] solve(double[] start, boolean bySearch, double[] sizes) {
    // A row on the boundary has no slope away from it.
    double[] inside = start.clone();
    for (int field = 0; field < count; field++) {
      for (int at = offset(field, field, length); at < offset(field + 1, 0, length); at += 2) {
        inside[at] = Math.max(inside[at], 0.05);
      }
    }
    int steps = (int) Math.max(10, WORK / Raster.product(points) / count / (count - 1));
    double[] found =
        bySearch
            ? search(unitRows(inside), sizes, steps)
            : Descent.minimise(
                inside, this::error, this::slope, this::unitRows, Math.min(500, steps));
    return error(found) < error(start) ? found : start;
  }

  /**
   * Bocchini's sec. 5.3.15: bumps of a twentieth, where both fields have 5% of their greatest
   * power.
   */
  private double[] search(double[] start, double[] sizes, int steps) {
    RandomGenerator random = new SplittableRandom(0);
    RandomSearch usual = RandomSearch.forWaves(Math.min(256, waves.length));
    return new RandomSearch(usual.patience(), usual.plateau(), Math.min(usual.mostTrials(), steps))
        .run(
            start,
            this::error,
            weights -> {
              int field = 1 + random.nextInt(count - 1);
              int column = random.nextInt(field);
              double[] powers = Rows.product(roots[field], roots[column]);
              double least = Math.sqrt(0.05) * Arrays.stream(powers).max().orElseThrow();
              int[] significant =
                  IntStream.range(0, powers.length).filter(k -> powers[k] >= least).toArray();
              double centre = sizes[significant[random.nextInt(significant.length)]];
              double height = random.nextBoolean() ? 0.05 : -0.05;
              for (int k = 0; k < length; k++) {
                weights[offset(field, column, length) + k] *=
                    1 + height * RandomSearch.bump(sizes[k / 2] - centre);
              }
              System.arraycopy(unitRows(weights), 0, weights, 0, weights.length);
            });
  }

  private double[] unitRows(double[] weights) {
    double[] unit = weights.clone();
    for (int field = 0; field < count; field++) {
      int end = offset(field + 1, 0, length);
      for (int first = offset(field, 0, length); first < offset(field, 1, length); first += 2) {
        double squared = Double.MIN_NORMAL;
        for (int at = first; at < end; at += length) {
          squared += unit[at] * unit[at] + unit[at + 1] * unit[at + 1];
        }
        for (int at = first; at < end; at += length) {
          unit[at] /= Math.sqrt(squared);
          unit[at + 1] /= Math.sqrt(squared);
        }
      }
    }
    return unit;
  }

  /** Adds a·b to some entries, with b conjugated if the sign is -1. */
  private void addProduct(
      double[] sum, int to, double[] a, int fromA, double[] b, int fromB, int sign) {
    for (int k = 0; k < length; k += 2) {
      sum[to + k] += a[fromA + k] * b[fromB + k] - sign * a[fromA + k + 1] * b[fromB + k + 1];
      sum[to + k + 1] += a[fromA + k + 1] * b[fromB + k] + sign * a[fromA + k] * b[fromB + k + 1];
    }
  }

  /** One pair of fields at some V. */
  private final class Pair {
    final double[] scales;
    final double[] gaps;
    private final Expansion own;
    private final Expansion other;
    private final double linear;
    private final double[] correlations;

    Pair(double[] weights, int a, int b) {
      scales = Rows.of(length, k -> roots[a][k / 2] * roots[b][k / 2]);
      own = expansions.apply(a, b);
      other = expansions.apply(b, a);
      linear = own.slope(other, 0);
      double[] coherences = new double[length];
      for (int column = 0; column <= b; column++) {
        addProduct(
            coherences,
            0,
            weights,
            offset(a, column, length),
            weights,
            offset(b, column, length),
            -1);
      }
      double[] gaussian = Rows.product(coherences, scales);
      correlations =
          Arrays.stream(toLags(gaussian)).map(rho -> Math.max(-1, Math.min(1, rho))).toArray();
      gaps =
          toWaves(
              Arrays.stream(correlations)
                  .map(rho -> own.correlation(other, rho) - linear * rho)
                  .toArray());
      Rows.add(gaps, length, linear, gaussian);
      Rows.add(gaps, length, -1, targets[a][b]);
    }

    /** Returns half the slope of the squared gaps by the coherences. */
    double[] slope() {
      double[] lagGaps = toLags(gaps);
      double[] slope =
          toWaves(
              Rows.of(
                  lagGaps.length, n -> (own.slope(other, correlations[n]) - linear) * lagGaps[n]));
      Rows.add(slope, length, linear, gaps);
      return Rows.product(slope, scales);
    }
  }

  private double[] toLags(double[] shares) {
    double[] work = new double[turns.length];
    for (int k = 0; k < waves.length; k++) {
      work[2 * waves[k]] = shares[2 * k];
      work[2 * waves[k] + 1] = -shares[2 * k + 1];
    }
    fourier.apply(work);
    return Rows.of(
        work.length / 2, n -> turns[2 * n] * work[2 * n] + turns[2 * n + 1] * work[2 * n + 1]);
  }

  private double[] toWaves(double[] covariances) {
    double[] work =
        Rows.of(
            turns.length,
            k -> (k % 2 == 0 ? 1 : -1) * turns[k] * covariances[k / 2] / waves.length);
    fourier.apply(work);
    return Rows.of(length, k -> work[2 * waves[k / 2] + k % 2]);
  }

  private double error(double[] weights) {
    double gaps = 0;
    double size = Double.MIN_NORMAL;
    for (int a = 1; a < count; a++) {
      for (int b = 0; b < a; b++) {
        gaps += Rows.squares(new Pair(weights, a, b).gaps);
        size += Rows.squares(targets[a][b]);
      }
    }
    return Math.sqrt(gaps / size);
  }

  /**
   * Returns eq. 3.16 for the worst pair. One that should be unrelated is measured against full
   * coherence.
   */
  public double worstError(double[] weights) {
    double worst = 0;
    for (int a = 1; a < count; a++) {
      for (int b = 0; b < a; b++) {
        Pair pair = new Pair(weights, a, b);
        double size = Rows.squares(targets[a][b]);
        worst =
            Math.max(
                worst,
                Math.sqrt(
                    Rows.squares(pair.gaps)
                        / (Double.MIN_NORMAL + (size > 0 ? size : Rows.squares(pair.scales) / 2))));
      }
    }
    return worst;
  }

  /** Each wave's slope is divided by its curvature, so that weak and strong waves move alike. */
  private double[] slope(double[] weights) {
    double[] slope = new double[weights.length];
    double[] curvatures = new double[length];
    for (int a = 1; a < count; a++) {
      for (int b = 0; b < a; b++) {
        Pair pair = new Pair(weights, a, b);
        double[] byCoherence = pair.slope();
        Rows.add(curvatures, length, 1, Rows.product(pair.scales, pair.scales));
        for (int column = 0; column <= b; column++) {
          addProduct(
              slope,
              offset(a, column, length),
              byCoherence,
              0,
              weights,
              offset(b, column, length),
              1);
          addProduct(
              slope,
              offset(b, column, length),
              weights,
              offset(a, column, length),
              byCoherence,
              0,
              -1);
        }
      }
    }
    double floor = 1e-4 * Arrays.stream(curvatures).max().orElseThrow() + Double.MIN_NORMAL;
    return Rows.of(slope.length, k -> slope[k] / (curvatures[k % length] + floor));
  }
}
