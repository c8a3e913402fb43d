package org.aleator.field.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.CoarseToFine;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Panel;
import org.aleator.numerics.Partition;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/**
 * Simple kriging weights for the residual, from the readings around each tile of supports. Leaving
 * out the others adds variance, but only in the second order of their weights.
 */
final class LocalWeights {
  private static final int TILE = 64;
  private static final int NEAREST = 8;
  private static final int PER_LEVEL = 8;

  /** Every so-manieth support of a tile also takes readings from farther off. */
  private static final int STRIDE = 16;

  private static final double NEGLIGIBLE = 1e-4;

  /** Limits on the weights and on the work, within which every reading is used. */
  private static final double MOST_WEIGHTS = 2e7;

  private static final double MOST_WORK = 5e9;

  /** Some entries' weights for the same readings. */
  static final class Strip {
    final int[] entries;
    final int[] readings;
    final double[][] weights;

    Strip(int[] entries, int[] readings, double[][] weights) {
      this.entries = entries;
      this.readings = readings;
      this.weights = weights;
    }
  }

  /** The variance that simple kriging leaves each entry. */
  final double[] variances;

  final boolean exact;
  private final Kriging kriging;
  private final Prior prior;
  private final int effort;
  private final List<int[]> byVariable;
  private final List<CoarseToFine> levels;
  private final Strip[][] strips;

  LocalWeights(Kriging kriging, int effort, Parallel parallel) {
    this.kriging = kriging;
    this.effort = effort;
    prior = kriging.prior;
    int n = prior.supports();
    variances = new double[prior.variables() * n];
    double weights = (double) variances.length * prior.readings();
    exact =
        prior.readings() <= TILE * effort
            || (weights <= MOST_WEIGHTS && weights * prior.readings() <= MOST_WORK * effort);
    byVariable =
        IntStream.range(0, prior.variables())
            .mapToObj(prior.observations::of)
            .filter(own -> own.length > 0)
            .toList();
    levels =
        byVariable.stream()
            .map(own -> new CoarseToFine(prior.positions(own), Panel.HEIGHT))
            .toList();
    int[] order = IntStream.range(0, n).toArray();
    double[] points = Rows.of(3 * n, k -> prior.support(k / 3)[k % 3]);
    Partition.cluster(points, order, 0, n, TILE);
    strips = new Strip[(n + TILE - 1) / TILE][];
    parallel.forEach(
        "Weighing the readings",
        strips.length,
        tile -> {
          int[] members = Arrays.copyOfRange(order, tile * TILE, Math.min(n, (tile + 1) * TILE));
          Partition.cluster(points, members, 0, members.length, Panel.HEIGHT);
          strips[tile] = weigh(members);
        });
  }

  private int[] neighbours(int[] members) {
    BitSet chosen = new BitSet();
    for (int k = 0; k < members.length; k++) {
      double[] at = prior.support(members[k]);
      for (int v = 0; v < levels.size(); v++) {
        int[] own = byVariable.get(v);
        (k % Math.max(1, STRIDE / (effort * effort)) == 0
                ? levels.get(v).around(at, own.length, PER_LEVEL * effort)
                : levels.get(v).nearest(at, NEAREST * effort))
            .forEach(j -> chosen.set(own[j]));
      }
    }
    return chosen.stream().toArray();
  }

  private Strip[] weigh(int[] members) {
    int[] readings = exact ? kriging.all : neighbours(members);
    DenseFactor factor =
        exact ? kriging.factor : prior.factor(readings, kriging.factor.jitter(), Serial.INSTANCE);
    List<Strip> made = new ArrayList<>();
    for (int from = 0; from < members.length; from += Panel.HEIGHT) {
      int[] supports =
          Arrays.copyOfRange(members, from, Math.min(members.length, from + Panel.HEIGHT));
      List<double[][]> covariances =
          Arrays.stream(supports)
              .mapToObj(i -> prior.toReadings(i, readings, prior.kernels))
              .toList();
      for (int p = 0; p < prior.variables(); p++) {
        int first = p * prior.supports();
        int[] entries = Arrays.stream(supports).map(i -> first + i).toArray();
        double[][] weights = new double[entries.length][];
        for (int r = 0; r < entries.length; r++) {
          double[] whitened = factor.whiten(covariances.get(r)[p]);
          variances[entries[r]] =
              Math.max(0, prior.mixture.variance(entries[r]) - Rows.squares(whitened));
          weights[r] = factor.finish(whitened);
        }
        made.add(strip(entries, readings, weights));
      }
    }
    return made.toArray(Strip[]::new);
  }

  /** Returns the weights, negated, without the readings that none of the entries needs. */
  private Strip strip(int[] entries, int[] readings, double[][] weights) {
    double least = exact ? 1e-13 : NEGLIGIBLE / effort;
    boolean[] needed = new boolean[readings.length];
    for (double[] row : weights) {
      for (int j = 0; j < row.length; j++) {
        needed[j] |= Math.abs(row[j]) > least;
      }
    }
    int[] kept = IntStream.range(0, readings.length).filter(j -> needed[j]).toArray();
    return new Strip(
        entries,
        Arrays.stream(kept).map(j -> readings[j]).toArray(),
        Arrays.stream(weights)
            .map(row -> Rows.of(kept.length, j -> -row[kept[j]]))
            .toArray(double[][]::new));
  }

  /** Hands over each strip once, and forgets it. */
  void drain(Consumer<Strip> consumer) {
    for (int tile = 0; tile < strips.length; tile++) {
      Arrays.stream(strips[tile]).forEach(consumer);
      strips[tile] = new Strip[0];
    }
  }
}
