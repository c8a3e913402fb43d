package org.aleator.field.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Expresses each place's shape as a convex blend of <em>anchor</em> shapes, so that a trend needs
 * few tables. A blend of forms stays increasing and within the bounds. Few shapes are their own
 * anchors; many take the corners of their cell in a lattice.
 */
final class ShapeBlend {
  private static final int MOST_EXACT = 16;
  private static final double SPACING = 0.04;

  final List<double[]> anchors = new ArrayList<>();

  /** Place i's entries run from starts[i] to starts[i + 1]. */
  final int[] starts;

  final int[] anchorOf;
  final double[] weights;

  private final Map<List<Long>, Integer> known = new HashMap<>();
  private final IntStream.Builder anchorEntries = IntStream.builder();
  private final DoubleStream.Builder weightEntries = DoubleStream.builder();
  private int entryCount;

  /**
   * Blends the shapes; a place with no coordinates gets no entries.
   *
   * @param meanOf the form's mean by the first coordinate, which the blends keep exactly
   */
  ShapeBlend(double[][] shapes, DoubleUnaryOperator meanOf) {
    List<double[]> given = Arrays.stream(shapes).filter(shape -> shape.length > 0).toList();
    boolean few =
        given.stream().map(ShapeBlend::key).distinct().limit(MOST_EXACT + 1).count() <= MOST_EXACT;
    int[] varying =
        IntStream.range(0, few ? 0 : given.get(0).length)
            .filter(
                k -> given.stream().anyMatch(shape -> Math.abs(shape[k] - given.get(0)[k]) > 1e-9))
            .toArray();
    starts = new int[shapes.length + 1];
    for (int place = 0; place < shapes.length; place++) {
      for (int corner = 0; corner < (1 << varying.length) && shapes[place].length > 0; corner++) {
        addCorner(shapes[place], varying, corner, meanOf);
      }
      starts[place + 1] = entryCount;
    }
    anchorOf = anchorEntries.build().toArray();
    weights = weightEntries.build().toArray();
  }

  private void addCorner(double[] shape, int[] varying, int corner, DoubleUnaryOperator meanOf) {
    double[] anchor = shape.clone();
    double weight = 1;
    for (int bit = 0; bit < varying.length; bit++) {
      int k = varying[bit];
      double below = SPACING * Math.floor(shape[k] / SPACING);
      double rise =
          k == 0 ? meanOf.applyAsDouble(below + SPACING) - meanOf.applyAsDouble(below) : 0;
      double share =
          rise > 0
              ? (meanOf.applyAsDouble(shape[k]) - meanOf.applyAsDouble(below)) / rise
              : (shape[k] - below) / SPACING;
      boolean upper = ((corner >> bit) & 1) == 1;
      anchor[k] = upper ? below + SPACING : below;
      weight *= upper ? share : 1 - share;
    }
    if (weight > 0) {
      int index = known.computeIfAbsent(key(anchor), key -> anchors.size());
      if (index == anchors.size()) {
        anchors.add(anchor);
      }
      anchorEntries.add(index);
      weightEntries.add(weight);
      entryCount++;
    }
  }

  private static List<Long> key(double[] shape) {
    return Arrays.stream(shape).mapToObj(Marginal::rounded).toList();
  }
}
