package org.aleator.field.sampling;

import java.util.List;
import org.aleator.numerics.NormalStream;

/** In each set, every normal falls once in each of {@code size} equally likely strata. */
record LatinHypercube(List<NormalStream> streams, int size) implements Design {
  private static final int ROUNDS = 8;

  @Override
  public void fill(long index, int field, double[] normals) {
    long setKey = streams.get(field).key(index / size);
    long member = index % size;
    for (int i = 0; i < normals.length; i++) {
      long key = Hashes.mix(setKey, i);
      normals[i] = Hashes.normalIn(permuted(member, key), size, Hashes.mix(key, -2 - member));
    }
  }

  /**
   * A Feistel network, repeated until it lands in range. The last turn makes every stratum equally
   * likely.
   */
  private long permuted(long member, long key) {
    int half = Math.max(2, (Integer.SIZE - Integer.numberOfLeadingZeros(size - 1) + 1) / 2);
    long mask = (1L << half) - 1;
    long value = member;
    do {
      for (int round = 0; round < ROUNDS; round++) {
        long low = value & mask;
        value = (low << half) | (((value >> half) ^ Hashes.mix(key, low * ROUNDS + round)) & mask);
      }
    } while (value >= size);
    return (value + Math.floorMod(Hashes.mix(key, -1), (long) size)) % size;
  }

  @Override
  public long setSize() {
    return size;
  }

  @Override
  public List<String> warnings() {
    return size > 1
        ? List.of()
        : List.of(
            "A Latin hypercube of one realization is plain random sampling. Set 'realizations' in"
                + " the study, or the sampling's 'size'.");
  }
}
