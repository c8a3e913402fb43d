package org.aleator.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MeshTest {
  private static Mesh.Builder twoNodes() {
    return Mesh.builder().nodes(new long[] {5, 9}, 1, new double[] {0, 1});
  }

  @Property(seed = "1", tries = 100)
  void findsEveryIdWhateverTheGaps(@ForAll List<Long> drawn, @ForAll @IntRange(max = 40) int run) {
    List<Long> ids =
        Stream.concat(LongStream.rangeClosed(1, 1 + run).boxed(), drawn.stream())
            .distinct()
            .toList();
    Mesh.Builder builder = Mesh.builder();
    ids.forEach(id -> builder.node(id, 0, 0, 0).element(id, Shape.POINT, id));
    Mesh mesh = builder.build();
    for (int i = 0; i < ids.size(); i++) {
      assertEquals(ids.get(i), mesh.elementId(i));
      assertEquals(i, mesh.elementIndex(ids.get(i)));
      assertEquals(ids.indexOf(ids.get(i) + 1), mesh.nodeIndex(ids.get(i) + 1));
    }
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("Node 5 is defined twice", mesh -> mesh.node(5, 0, 0, 0)),
        mistake("not a finite number", mesh -> mesh.node(6, Double.NaN, 0, 0)),
        mistake("uses node 6", mesh -> mesh.element(1, Shape.LINE2, 5, 6)),
        mistake("Expected 3 node ids", mesh -> mesh.element(1, Shape.TRIANGLE3, 5, 9)),
        mistake(
            "Element 1 is defined twice",
            mesh -> mesh.elements(new long[] {1, 1}, Shape.POINT, new long[] {5, 9})),
        mistake("lists element 3", mesh -> mesh.set("clay", 3)),
        mistake("no elements", Mesh.Builder::build));
  }

  private static Arguments mistake(String cause, Consumer<Mesh.Builder> step) {
    return Arguments.of(cause, step);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void namesAHostsMistake(String cause, Consumer<Mesh.Builder> step) {
    InputException error = assertThrows(InputException.class, () -> step.accept(twoNodes()));
    assertTrue(error.problem().contains(cause), error.problem());
  }

  @Test
  void cannotBeChangedOnceBuilt() {
    Mesh.Builder builder = twoNodes().element(1, Shape.LINE2, 5, 9).set("bar", 1);
    Mesh mesh = builder.build();
    mesh.set("bar")[0] = 7;
    assertArrayEquals(new int[] {0}, mesh.set("bar"));
    assertThrows(IllegalStateException.class, () -> builder.node(1, 0, 0, 0));
  }
}
