package org.aleator.field.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.CoarseToFine;
import org.aleator.numerics.DenseFactor;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;

/**
 * Splits the likelihood of many readings into blocks, each given its neighbours among the earlier
 * ones (Vecchia's approximation). Few readings are one block, which is exact.
 */
final class Blocks {
  static final int EXACT_UP_TO = 400;
  private static final int SIZE = 16;
  private static final int NEAREST = 6;
  private static final int PER_LEVEL = 4;

  private final Sample sample;

  /** Each block's own readings, and then those it is given. */
  private final int[][] members;

  private final int[] own;

  /** Chooses the neighbours by a structure's distances; the effort multiplies their number. */
  Blocks(Sample sample, Structure structure, int effort) {
    this.sample = sample;
    int n = sample.size();
    if (n <= EXACT_UP_TO) {
      members = new int[][] {IntStream.range(0, n).toArray()};
      own = new int[] {n};
      return;
    }
    double[] points = sample.scaled(structure.across(), structure.along());
    CoarseToFine levels = new CoarseToFine(points, SIZE);
    int[] order = levels.order();
    own =
        IntStream.range(0, (n + SIZE - 1) / SIZE).map(b -> Math.min(SIZE, n - b * SIZE)).toArray();
    members = new int[own.length][];
    Arrays.setAll(
        members,
        b -> {
          int first = b * SIZE;
          return Stream.of(
                  Arrays.stream(order, first, first + own[b]),
                  Arrays.stream(levels.predecessors(first, first + own[b], NEAREST * effort))
                      .map(position -> order[position]),
                  levels.around(
                      Rows.triple(points, order[first + own[b] / 2]), first, PER_LEVEL * effort))
              .flatMapToInt(part -> part)
              .distinct()
              .toArray();
        });
  }

  Whitening whitening(Structure structure, Parallel parallel) {
    DenseFactor.Entries all = structure.among(sample);
    DenseFactor[] factors = new DenseFactor[members.length];
    (factors.length > 1 ? parallel : Serial.INSTANCE)
        .forEach(
            factors.length,
            b -> {
              int[] block = members[b];
              factors[b] =
                  DenseFactor.of(
                      block.length, (i, j) -> all.at(block[i], block[j]), Serial.INSTANCE);
            });
    return new Whitening(factors);
  }

  /** The map from correlated values at the readings to independent ones. */
  final class Whitening {
    private final DenseFactor[] factors;

    /** ln|C|. */
    final double logDeterminant;

    private Whitening(DenseFactor[] factors) {
      this.factors = factors;
      logDeterminant =
          IntStream.range(0, factors.length)
              .mapToDouble(b -> factors[b].logDeterminant(own[b]))
              .sum();
    }

    double[] apply(double[] values) {
      double[] whitened = new double[values.length];
      for (int b = 0; b < factors.length; b++) {
        System.arraycopy(
            factors[b].whiten(Rows.pick(values, members[b])), 0, whitened, b * SIZE, own[b]);
      }
      return whitened;
    }
  }
}
