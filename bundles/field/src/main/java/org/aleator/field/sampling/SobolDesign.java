package org.aleator.field.sampling;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Sobol;

/**
 * Sobol's points with Owen's scrambling. The fields take its dimensions in turn, so each one's
 * leading normals get the best.
 */
final class SobolDesign implements Design {
  /** Later normals are random. */
  private static final int MOST_DIMENSIONS = 4096;

  private static final long PERIOD = 1 << 30;

  private final List<NormalStream> streams;
  private final Sobol sequence;

  SobolDesign(List<NormalStream> streams, int[] counts) {
    this.streams = streams;
    sequence =
        new Sobol(
            (int)
                Math.max(
                    1,
                    Math.min(
                        MOST_DIMENSIONS,
                        (long) counts.length * Arrays.stream(counts).max().orElse(0))));
  }

  @Override
  public void fill(long index, int field, double[] normals) {
    streams.get(field).fill(index, normals);
    int[] point = sequence.point((int) (index % PERIOD));
    long setKey = streams.get(field).key(-1 - index / PERIOD);
    for (int i = 0; i < normals.length && i * streams.size() + field < point.length; i++) {
      long key = Hashes.mix(setKey, i);
      // The leading 1 tells prefixes of different lengths apart.
      long digits =
          Integer.toUnsignedLong(point[i * streams.size() + field]) | (1L << Integer.SIZE);
      long scrambled = 0;
      for (int bit = Integer.SIZE - 1; bit >= 0; bit--) {
        scrambled =
            (scrambled << 1) | (((digits >> bit) ^ Hashes.mix(key, digits >> (bit + 1))) & 1);
      }
      normals[i] = Hashes.normalIn(scrambled, 0x1p32, Hashes.mix(key, digits));
    }
  }
}
