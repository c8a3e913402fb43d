package org.aleator.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;

/** The directions in which a symmetric response fails as it does at its design point. */
final class Mirrors {
  private static final int MOST_PARTS = 6;
  private static final double LEAST_SHARE = 0.01;

  private Mirrors() {}

  /** Normals that are reversed together: one variable's, or a whole block's. */
  private record Part(int from, int to) {}

  /**
   * Returns a direction reversed; and with each of its weightiest parts reversed alone, and left
   * alone.
   */
  static List<double[]> of(double[] direction, int[] counts) {
    List<Part> parts = new ArrayList<>();
    for (int block = 0, first = 0; block < counts.length; first += counts[block++]) {
      int size = Model.BLOCKS.get(block).equals("variables") ? 1 : counts[block];
      for (int from = first; from < first + counts[block]; from += size) {
        parts.add(new Part(from, from + size));
      }
    }
    ToDoubleFunction<Part> share =
        part -> Rows.squares(Arrays.copyOfRange(direction, part.from, part.to));
    List<double[]> mirrors =
        new ArrayList<>(List.of(Rows.of(direction.length, k -> -direction[k])));
    for (Part part :
        parts.stream()
            .filter(each -> share.applyAsDouble(each) > LEAST_SHARE)
            .sorted(Comparator.comparingDouble(share).reversed())
            .limit(MOST_PARTS)
            .toList()) {
      for (int sign : new int[] {1, -1}) {
        double[] mirror =
            Rows.of(
                direction.length,
                k -> (k >= part.from && k < part.to ? -sign : sign) * direction[k]);
        if (mirrors.stream().allMatch(other -> Rows.dot(other, mirror, mirror.length) < 0.95)) {
          mirrors.add(mirror);
        }
      }
    }
    return mirrors;
  }
}
