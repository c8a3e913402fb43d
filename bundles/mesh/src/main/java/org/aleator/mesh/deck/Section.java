package org.aleator.mesh.deck;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.mesh.abaqus.Card;
import org.aleator.mesh.abaqus.Deck;
import org.aleator.mesh.abaqus.Model;

/** A section of the user's deck in one instance, split by the materials of its elements. */
final class Section {
  private static final int IDS_PER_LINE = 16;

  final int position;
  final Model.Scope scope;
  final Card card;

  /** The position after the last of its options. */
  final int end;

  /** The rows that get new materials, each with its batch. */
  final Map<Integer, Batch> rows = new LinkedHashMap<>();

  /** The ids of the elements that keep the deck's material. */
  final Set<Long> rest = new LinkedHashSet<>();

  private final String body;
  private final int number;

  /** Its elements that the mesh lacks, by their ids in the part. */
  private final List<Long> leftOut;

  Section(Model model, Model.Scope scope, int position, int number) {
    this.position = position;
    this.scope = scope;
    this.number = number;
    Deck deck = model.deck();
    card = deck.cards().get(position);
    StringBuilder text = new StringBuilder(deck.data(position));
    int next = position + 1;
    for (; next < deck.cards().size() && Keywords.isSectionOption(deck.cards().get(next)); next++) {
      text.append(deck.cards().get(next).header()).append('\n').append(deck.data(next));
    }
    end = next;
    body = text.toString();
    String set = (scope.name().isEmpty() ? "" : scope.name() + ".") + card.get("ELSET");
    leftOut = model.leftOut().getOrDefault(Card.key(set), List.of());
    Mesh mesh = model.mesh();
    mesh.setNames().stream()
        .filter(set::equalsIgnoreCase)
        .flatMapToInt(name -> Arrays.stream(mesh.set(name)))
        .forEach(element -> rest.add(mesh.elementId(element)));
  }

  /** Returns the set and the section of the elements that keep their material. */
  String unchanged(String tag) {
    List<Long> ids =
        Stream.concat(rest.stream(), leftOut.stream().map(id -> id + scope.offset())).toList();
    return ids.isEmpty() ? "" : text(tag + number + "_REST", card.get("MATERIAL"), ids);
  }

  /** Writes a set and a section for each new material. */
  void write(Writer out, String tag, Layout layout, String[] labels) throws IOException {
    Map<String, List<Integer>> byLabel =
        rows.keySet().stream()
            .collect(Collectors.groupingBy(row -> labels[row], TreeMap::new, Collectors.toList()));
    for (Map.Entry<String, List<Integer>> set : byLabel.entrySet()) {
      Batch batch = Objects.requireNonNull(rows.get(set.getValue().get(0)));
      out.write(
          text(
              tag + number + "_" + set.getKey(),
              batch.materialName(tag, set.getKey()),
              set.getValue().stream().map(layout::id).toList()));
    }
  }

  private String text(String set, String material, Collection<Long> ids) {
    StringBuilder text = new StringBuilder("*ELSET, ELSET=" + set);
    int count = 0;
    for (long id : ids) {
      text.append(count++ % IDS_PER_LINE == 0 ? "\n" : ", ").append(id - scope.offset());
    }
    return text + "\n" + card.headerWith(Map.of("ELSET", set, "MATERIAL", material)) + "\n" + body;
  }
}
