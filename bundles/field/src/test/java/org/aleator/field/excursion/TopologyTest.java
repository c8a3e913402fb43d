package org.aleator.field.excursion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.api.Mesh;
import org.aleator.api.Shape;
import org.aleator.field.SyntheticMeshes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
  private static Topology of(Shape shape, int... cells) {
    Mesh mesh =
        SyntheticMeshes.between(
            shape,
            Arrays.stream(cells)
                .mapToObj(count -> SyntheticMeshes.graded(count, 1, 1))
                .toArray(double[][]::new));
    return new Topology(mesh, IntStream.range(0, mesh.elementCount()).toArray());
  }

  private static boolean[] picture(String rows) {
    String pixels = rows.replace("/", "");
    boolean[] on = new boolean[pixels.length()];
    IntStream.range(0, on.length).forEach(k -> on[k] = pixels.charAt(k) == '#');
    return on;
  }

  private static long regions(Topology topology, boolean[] on, boolean byCorners) {
    return Arrays.stream(topology.regions(on, byCorners))
        .filter(label -> label >= 0)
        .distinct()
        .count();
  }

  /** The first row and the first column lie on the axes. */
  @ParameterizedTest
  @CsvSource({
    "..../.###/.#.#/.###, false, 1, 1, 0",
    "..../..#./.#.#/..#., false, 4, 0, 4",
    "..../..#./.#.#/..#., true, 1, 1, 0",
    "#.../..../..../...#, false, 2, 0, 1",
    "#.#./###./..../...., true, 1, 0, -1",
    "####/####/####/####, false, 1, 0, 0"
  })
  void picturesHaveTheirCounts(
      String rows, boolean byCorners, int regions, int holes, int characteristic) {
    Topology topology = of(Shape.QUAD4, 4, 4);
    assertEquals(regions, regions(topology, picture(rows), byCorners));
    assertEquals(holes, topology.holes(picture(rows), byCorners));
    assertEquals(characteristic, topology.characteristic(picture(rows), byCorners));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHollowCubeHasOneCavity(boolean byCorners) {
    Topology topology = of(Shape.HEX8, 4, 4, 4);
    boolean[] on =
        picture("................/..../.###/.###/.###/..../.###/.#.#/.###/..../.###/.###/.###");
    assertEquals(1, topology.holes(on, byCorners));
    assertEquals(2, topology.characteristic(on, byCorners));
  }

  /** Euler's formula, for a set away from the boundary. */
  @Property(tries = 100, seed = "1")
  void theCharacteristicIsRegionsLessHoles(
      @ForAll long seed, @ForAll boolean byCorners, @ForAll boolean triangles) {
    Topology topology = of(triangles ? Shape.TRIANGLE3 : Shape.QUAD4, 9, 9);
    Random random = new Random(seed);
    int each = triangles ? 2 : 1;
    boolean[] on = new boolean[81 * each];
    IntStream.range(0, on.length)
        .forEach(
            k ->
                on[k] =
                    k / each % 9 % 8 != 0 && k / each / 9 % 8 != 0 && random.nextDouble() < 0.65);
    assertEquals(
        regions(topology, on, byCorners) - topology.holes(on, byCorners),
        topology.characteristic(on, byCorners));
  }
}
