package org.aleator.field.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.KdTree;
import org.aleator.numerics.Rows;

/** Finds the elements whose bounding boxes hold a point, or else come nearest to it. */
final class NearestElements {
  /** How many of the elements with the nearest centres are tried. */
  private static final int CANDIDATES = 24;

  private final Mesh mesh;
  private final KdTree centres;
  private final double slack;

  NearestElements(Mesh mesh) {
    this.mesh = mesh;
    centres =
        new KdTree(Rows.of(3 * mesh.elementCount(), k -> coordinates(k / 3, k % 3).getAverage()));
    slack = 1e-9 * Space.of(mesh).extent();
  }

  private DoubleSummaryStatistics coordinates(int element, int axis) {
    return IntStream.range(0, mesh.shape(element).nodeCount())
        .mapToDouble(k -> mesh.coordinate(mesh.node(element, k), axis))
        .summaryStatistics();
  }

  IntStream to(double[] point) {
    int[] near = centres.nearest(point, mesh.elementCount(), CANDIDATES);
    double[] gaps =
        Rows.of(
            near.length,
            k ->
                Math.sqrt(
                    Rows.squares(
                        Rows.of(3, axis -> gap(coordinates(near[k], axis), point[axis])))));
    double least = Arrays.stream(gaps).min().orElseThrow();
    return IntStream.range(0, near.length).filter(k -> gaps[k] <= least + slack).map(k -> near[k]);
  }

  private static double gap(DoubleSummaryStatistics range, double at) {
    return Math.max(0, Math.max(range.getMin() - at, at - range.getMax()));
  }
}
