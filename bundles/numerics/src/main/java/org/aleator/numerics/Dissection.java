package org.aleator.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The elimination order for a sparse matrix that is a sum of small dense blocks, such as element
 * stiffnesses. The blocks are halved by position again and again, and each variable is eliminated
 * in the smallest part that holds all its blocks (nested dissection).
 */
public final class Dissection {
  private static final int BLOCKS_PER_LEAF = 12;
  private static final int MEDIAN_SAMPLE = 101;

  /** A dense matrix on the way. Its first {@code kept} variables pass to the parent. */
  static final class Front {
    int[] variables = new int[0];
    int kept;
    int height;

    /** Whether the parts are blocks, or else earlier fronts. */
    boolean leaf;

    int[] parts = new int[0];

    /** For each part, where its variables stand in this front. */
    int[][] places = new int[0][];

    /** For each kept variable, how many of its blocks lie outside this front. */
    private int[] outside = new int[0];
  }

  /** Children come before their parents. */
  final List<Front> fronts = new ArrayList<>();

  final int size;
  private final int[][] blocks;
  private final double[] positions;
  private final int[] blockCounts;
  private final int[] scratch;

  /**
   * Orders {@code size} variables.
   *
   * @param blocks the distinct variables of each block
   * @param positions x, y and z of each block
   */
  public Dissection(int size, int[][] blocks, double[] positions) {
    this.size = size;
    this.blocks = blocks;
    this.positions = positions;
    blockCounts = new int[size];
    scratch = new int[size];
    for (int[] block : blocks) {
      for (int variable : block) {
        blockCounts[variable]++;
      }
    }
    build(IntStream.range(0, blocks.length).toArray());
  }

  /** Returns the number of entries in the factor. */
  public long entries() {
    return fronts.stream()
        .mapToLong(f -> (f.variables.length - f.kept) * (f.variables.length + f.kept + 1L) / 2)
        .sum();
  }

  private int build(int[] members) {
    Front front = new Front();
    front.leaf = members.length <= BLOCKS_PER_LEAF;
    front.parts =
        front.leaf ? members : Arrays.stream(halves(members)).mapToInt(this::build).toArray();
    int[][] lists = new int[front.parts.length][];
    int[] seen = new int[0];
    int count = 0;
    for (int p = 0; p < lists.length; p++) {
      Front child = front.leaf ? null : fronts.get(front.parts[p]);
      lists[p] =
          child == null ? blocks[front.parts[p]] : Arrays.copyOf(child.variables, child.kept);
      front.height = child == null ? 0 : Math.max(front.height, child.height + 1);
      seen = Arrays.copyOf(seen, count + lists[p].length);
      for (int i = 0; i < lists[p].length; i++) {
        int variable = lists[p][i];
        if (scratch[variable] == 0) {
          seen[count++] = variable;
        }
        scratch[variable] += child == null ? 1 : blockCounts[variable] - child.outside[i];
      }
    }
    arrange(front, Arrays.copyOf(seen, count), lists);
    fronts.add(front);
    return fronts.size() - 1;
  }

  /** Puts the kept variables first. On entry the scratch counts each variable's blocks inside. */
  private void arrange(Front front, int[] seen, int[][] lists) {
    front.variables = new int[seen.length];
    front.outside = new int[seen.length];
    int back = seen.length;
    for (int variable : seen) {
      int outside = blockCounts[variable] - scratch[variable];
      int place = outside > 0 ? front.kept++ : --back;
      front.variables[place] = variable;
      front.outside[place] = outside;
      scratch[variable] = place;
    }
    front.places = new int[lists.length][];
    for (int p = 0; p < lists.length; p++) {
      front.places[p] = new int[lists[p].length];
      for (int i = 0; i < lists[p].length; i++) {
        front.places[p][i] = scratch[lists[p][i]];
      }
    }
    for (int variable : seen) {
      scratch[variable] = 0;
    }
  }

  /** Cuts at the median of the axis where the halves share the fewest variables. */
  private int[][] halves(int[] members) {
    int count = members.length;
    int[][] best = {
      Arrays.copyOf(members, count / 2), Arrays.copyOfRange(members, count / 2, count)
    };
    int fewest = shared(best);
    for (int axis = 0; axis < 3; axis++) {
      int[][] cut = cut(members, axis);
      int shared = Math.min(cut[0].length, cut[1].length) < count / 4 ? fewest : shared(cut);
      if (shared < fewest) {
        fewest = shared;
        best = cut;
      }
    }
    return best;
  }

  private int[][] cut(int[] members, int axis) {
    int samples = Math.min(MEDIAN_SAMPLE, members.length);
    double[] sample =
        Rows.of(
            samples,
            k -> positions[3 * members[(int) ((long) k * members.length / samples)] + axis]);
    Arrays.sort(sample);
    double median = sample[samples / 2];
    int[][] sides = new int[2][members.length];
    int[] counts = new int[2];
    for (int block : members) {
      int side = positions[3 * block + axis] < median ? 0 : 1;
      sides[side][counts[side]++] = block;
    }
    return new int[][] {Arrays.copyOf(sides[0], counts[0]), Arrays.copyOf(sides[1], counts[1])};
  }

  private int shared(int[][] sides) {
    mark(sides[0], 1);
    int shared = 0;
    for (int block : sides[1]) {
      for (int variable : blocks[block]) {
        shared += scratch[variable];
        scratch[variable] = 0;
      }
    }
    mark(sides[0], 0);
    return shared;
  }

  private void mark(int[] members, int value) {
    for (int block : members) {
      for (int variable : blocks[block]) {
        scratch[variable] = value;
      }
    }
  }
}
