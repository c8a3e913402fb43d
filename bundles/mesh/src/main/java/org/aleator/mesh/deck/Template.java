package org.aleator.mesh.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.mesh.abaqus.Deck;
import org.aleator.mesh.abaqus.Model;

/** The user's deck as fixed text, with the places where a realization's cards go. */
final class Template {
  /** The text before each gap, and the gap: a section, or else the materials. */
  record Piece(String text, Optional<Section> section) {}

  final List<Piece> pieces = new ArrayList<>();

  /** The text after the last gap. */
  final String tail;

  /** What every new name holds, and no name of the deck does. */
  final String tag;

  private final Model model;
  private final Deck deck;
  private final List<Section> sections;
  private final StringBuilder text = new StringBuilder();

  Template(Model model, List<Section> sections) {
    this.model = model;
    this.sections = sections;
    deck = model.deck();
    String unused = "RF";
    while (isInUse(unused)) {
      unused = unused.concat("X");
    }
    tag = unused;
    // Any other place could come between a material and its options.
    int step = next("STEP", 0);
    text.append(deck.preamble());
    copy(0, step, Optional.empty());
    gap(Optional.empty());
    copy(step, deck.cards().size(), Optional.empty());
    tail = text.toString();
  }

  private boolean isInUse(String candidate) {
    Pattern use = Pattern.compile("(?i)(^|_)" + candidate + "\\d");
    return deck.cards().stream()
        .flatMap(card -> card.parameters().values().stream())
        .anyMatch(name -> use.matcher(name).find());
  }

  private int next(String keyword, int from) {
    return IntStream.range(from, deck.cards().size())
        .filter(position -> deck.cards().get(position).keyword().equals(keyword))
        .findFirst()
        .orElse(deck.cards().size());
  }

  private void gap(Optional<Section> section) {
    pieces.add(new Piece(text.toString(), section));
    text.setLength(0);
  }

  /** Copies cards, which inside a part stand for one of its instances. */
  private void copy(int from, int to, Optional<Model.Scope> within) {
    int position = from;
    while (position < to) {
      int at = position;
      List<Model.Scope> instances = split().filter(scope -> scope.partCard() == at).toList();
      Optional<Section> section =
          sections.stream()
              .filter(each -> each.position == at && within.map(each.scope::equals).orElse(true))
              .findFirst();
      if (!instances.isEmpty()) {
        position = Math.min(to, next("ENDPART", at) + 1);
        copyPart(at, position, instances);
      } else if (section.isPresent()) {
        position = section.get().end;
        text.append(section.get().unchanged(tag));
        gap(section);
        IntStream.range(at, position).forEach(card -> text.append(deck.comments(card)));
      } else {
        position++;
        split()
            .filter(scope -> scope.instanceCard() == at && isClone(scope))
            .findFirst()
            .ifPresentOrElse(
                scope -> text.append(renamed(at, "PART", scope)), () -> text.append(deck.text(at)));
      }
    }
  }

  /**
   * Returns the instances with a split section in their part, each of which needs its own copy of
   * it.
   */
  private Stream<Model.Scope> split() {
    return sections.stream()
        .filter(section -> section.scope.instanceCard() > section.position)
        .map(section -> section.scope)
        .distinct();
  }

  private boolean isClone(Model.Scope scope) {
    return model.scopes().stream().filter(other -> other.partCard() == scope.partCard()).count()
        > 1;
  }

  private void copyPart(int start, int end, List<Model.Scope> instances) {
    if (instances.size()
        < model.scopes().stream().filter(scope -> scope.partCard() == start).count()) {
      IntStream.range(start, end).forEach(card -> text.append(deck.text(card)));
    }
    for (Model.Scope scope : instances) {
      text.append(isClone(scope) ? renamed(start, "NAME", scope) : deck.text(start));
      copy(start + 1, end, Optional.of(scope));
    }
  }

  private String renamed(int position, String parameter, Model.Scope scope) {
    String name =
        deck.cards().get(scope.partCard()).get("NAME")
            + "_"
            + tag
            + (model.scopes().indexOf(scope) + 1);
    return deck.cards().get(position).headerWith(Map.of(parameter, name))
        + "\n"
        + deck.data(position)
        + deck.comments(position);
  }
}
