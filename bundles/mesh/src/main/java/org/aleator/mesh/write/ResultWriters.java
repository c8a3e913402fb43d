package org.aleator.mesh.write;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Realization;
import org.aleator.api.Shape;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.deck.DeckWriter;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.NodeOrder;

/** The built-in formats. */
public final class ResultWriters {
  /** The writers of {@code npy}, {@code csv}, {@code vtu}, {@code msh} and the decks. */
  public static final List<ResultWriter> BUILT_IN =
      List.of(
          new NpyWriter(),
          new TableWriter(),
          new VtuWriter(),
          new GmshWriter(),
          new DeckWriter("calculix", true, false),
          new DeckWriter("abaqus", false, false),
          new DeckWriter("calculix-materials", true, true),
          new DeckWriter("abaqus-materials", false, true));

  private ResultWriters() {}

  /** Returns the file of one realization, such as {@code realization-000012.csv}. */
  static Path fileOf(Path folder, Realization realization, String extension) {
    return folder.resolve(
        String.format(Locale.ROOT, "realization-%06d.%s", realization.index(), extension));
  }

  /** Returns each row's region as a number from 1, in the order that the regions first appear. */
  static Map<String, Integer> regionNumbers(Layout layout) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int row = 0; row < layout.rowCount(); row++) {
      numbers.putIfAbsent(layout.region(row), numbers.size() + 1);
    }
    return numbers;
  }

  /** Returns an element's node indices, with a wedge turned to the handedness wanted. */
  static int[] nodes(Mesh mesh, int element, boolean rightHanded) {
    Shape shape = mesh.shape(element);
    boolean mirror =
        shape.cornerCount() == Shape.WEDGE6.cornerCount()
            && new Element(mesh, element).isRightHanded() != rightHanded;
    IntStream order =
        mirror
            ? IntStream.of(NodeOrder.mirroredWedge(shape))
            : IntStream.range(0, shape.nodeCount());
    return order.map(k -> mesh.node(element, k)).toArray();
  }
}
