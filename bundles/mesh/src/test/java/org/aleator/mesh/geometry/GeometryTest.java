package org.aleator.mesh.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.api.Shape;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static Moments measure(Shape shape, double... xy) {
    long[] ids = LongStream.range(0, shape.nodeCount()).toArray();
    return new Moments(
        new Element(
            Mesh.builder().nodes(ids, xy.length / ids.length, xy).element(1, shape, ids).build(),
            0));
  }

  /** A body with a known size and centroid. */
  private record Body(String corners, double size, double x, double y, double z) {}

  private static Body unitBody(Shape shape) {
    return switch (shape) {
      case POINT -> new Body("000", 0, 0, 0, 0);
      case LINE2, LINE3 -> new Body("000 100", 1, 0.5, 0, 0);
      case TRIANGLE3, TRIANGLE6 -> new Body("000 100 010", 0.5, 1 / 3.0, 1 / 3.0, 0);
      case QUAD4, QUAD8, QUAD9 -> new Body("000 200 110 010", 1.5, 7 / 9.0, 4 / 9.0, 0);
      case TET4, TET10 -> new Body("000 100 010 001", 1 / 6.0, 0.25, 0.25, 0.25);
      case PYRAMID5, PYRAMID13, PYRAMID14 ->
          new Body("000 100 110 010 001", 1 / 3.0, 0.375, 0.375, 0.25);
      case WEDGE6, WEDGE15, WEDGE18 ->
          new Body("000 100 010 001 101 011", 0.5, 1 / 3.0, 1 / 3.0, 0.5);
      default -> new Body("000 200 110 010 001 201 111 011", 1.5, 7 / 9.0, 4 / 9.0, 0.5);
    };
  }

  @Property(seed = "1", tries = 200)
  void everyShapeHasItsSizeAndCentroidWhereverItLies(
      @ForAll Shape shape,
      @ForAll @DoubleRange(min = -5e6, max = 5e6) double shift,
      @ForAll @DoubleRange(min = 0.5, max = 50) double scale) {
    Body body = unitBody(shape);
    double[] xyz =
        NodeOrder.names(shape).stream()
            .flatMapToDouble(
                name ->
                    IntStream.range(0, 3)
                        .mapToDouble(
                            axis ->
                                shift
                                    + scale
                                        * name.chars()
                                            .map(
                                                corner ->
                                                    body.corners.charAt(4 * (corner - '0') + axis)
                                                        - '0')
                                            .average()
                                            .orElseThrow()))
            .toArray();
    Moments moments = measure(shape, xyz);
    assertEquals(body.size, moments.size() / Math.pow(scale, shape.dimension()), 1e-7);
    assertArrayEquals(
        new double[] {body.x, body.y, body.z},
        IntStream.range(0, 3)
            .mapToDouble(axis -> (moments.centroid(axis) - shift) / scale)
            .toArray(),
        1e-7);
    assertEquals(Optional.empty(), moments.defect());
  }

  /** Archimedes: a parabolic segment has two thirds of its base times its height. */
  @Test
  void aCurvedEdgeAddsItsSegment() {
    assertEquals(
        0.5 + 2 * 0.15 / 3,
        measure(Shape.TRIANGLE6, 0, 0, 1, 0, 0, 1, 0.5, -0.15, 0.5, 0.5, 0, 0.5).size(),
        1e-13);
  }

  @Test
  void aBowTieIsTangledButAClockwiseElementIsSound() {
    assertTrue(
        measure(Shape.QUAD4, 0, 0, 2, 0, 0, 1, 1, 1).defect().orElseThrow().contains("tangled"));
    assertEquals(Optional.empty(), measure(Shape.QUAD4, 0, 0, 0, 1, 1, 1, 2, 0).defect());
  }

  @Test
  void gridIdsStartAtOneAndRunAlongXFirst() {
    Mesh grid =
        Grid.of(
            Settings.of(
                Map.of(
                    "origin",
                    List.of(10, 0, -1),
                    "size",
                    List.of(6, 2, 1),
                    "cells",
                    List.of(3, 2, 2))));
    Moments fifth = new Moments(new Element(grid, grid.elementIndex(5)));
    assertEquals(12, grid.elementCount());
    assertArrayEquals(
        new double[] {13, 1.5, -0.75, 1},
        new double[] {fifth.centroid(0), fifth.centroid(1), fifth.centroid(2), fifth.size()},
        1e-14);
  }
}
