package org.aleator.mesh.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.RandomField;
import org.aleator.mesh.abaqus.Card;
import org.aleator.mesh.abaqus.Deck;
import org.aleator.mesh.abaqus.Model;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.numerics.Figures;

/** Finds the section and the material of each element that gets new values. */
final class Assignment {
  /**
   * How far a centroid may differ between the mesh and the deck, as a share of the element's width.
   */
  private static final double SAME_PLACE = 0.05;

  /** The sections that are split. */
  final List<Section> sections = new ArrayList<>();

  final List<Batch> batches = new ArrayList<>();

  Assignment(
      RandomField field, Options options, Model model, boolean calculix, Set<String> warnings) {
    Map<Long, Section> sectionOf = new HashMap<>();
    for (Model.Scope scope : model.scopes()) {
      for (int position : scope.sections()) {
        Section section = new Section(model, scope, position, sections.size() + 1);
        sections.add(section);
        // Of two sections on one element, the later holds.
        for (long id : section.rest) {
          Section earlier = sectionOf.put(id, section);
          if (earlier != null) {
            earlier.rest.remove(id);
          }
        }
      }
    }
    Layout layout = field.layout();
    Set<String> regions =
        field.study().settings().get("regions").keys().stream()
            .filter(
                region ->
                    Batch.propertiesOf(field, region).keys().stream()
                        .anyMatch(options.targets()::containsKey))
            .collect(Collectors.toSet());
    Map<List<String>, Batch> byMaterial = new LinkedHashMap<>();
    Origin whole = Origin.of(options.file(), 0);
    for (int row = 0; row < layout.rowCount(); row++) {
      String region = layout.region(row);
      if (!regions.contains(region)) {
        continue;
      }
      long id = layout.id(row);
      requireSameElement(layout, row, model.mesh(), whole);
      Section section = sectionOf.get(id);
      if (section == null) {
        throw new InputException(
            whole,
            "Element " + id + " of region '" + region + "' has no section.",
            "Give the deck its *MATERIAL and section cards, or name the whole model with 'deck:"
                + " {file: ...}'.");
      }
      Batch batch =
          byMaterial.computeIfAbsent(
              List.of(materialOf(section), region),
              key ->
                  new Batch(
                      field,
                      options,
                      new Material(
                          model.deck(),
                          find(model.deck(), key.get(0), section),
                          calculix,
                          warnings),
                      region,
                      byMaterial.size() + 1,
                      warnings));
      batch.rows.add(row);
      section.rows.put(row, batch);
      section.rest.remove(id);
    }
    sections.removeIf(section -> section.rows.isEmpty());
    batches.addAll(byMaterial.values());
    model.deck().cards().forEach(card -> checkReferences(card, byMaterial.keySet(), warnings));
  }

  private static String materialOf(Section section) {
    return Card.key(
        section
            .card
            .find("MATERIAL")
            .filter(any -> !section.card.parameters().containsKey("COMPOSITE"))
            .orElseThrow(
                () ->
                    new InputException(
                        section.card.origin(),
                        "This section has no single material whose constants could be replaced.",
                        "Use a section with MATERIAL=, or leave its elements out of the study's"
                            + " regions.")));
  }

  private static int find(Deck deck, String material, Section section) {
    int[] found =
        IntStream.range(0, deck.cards().size())
            .filter(
                position ->
                    deck.cards().get(position).keyword().equals("MATERIAL")
                        && Card.key(deck.cards().get(position).get("NAME")).equals(material))
            .toArray();
    if (found.length != 1) {
      throw new InputException(
          section.card.origin(),
          "The deck defines material '"
              + section.card.get("MATERIAL")
              + "' "
              + Figures.count(found.length, "time")
              + ".",
          "Define it once.");
    }
    return found[0];
  }

  /** Ids that mean other elements in the deck would scramble the field without a sign. */
  private static void requireSameElement(Layout layout, int row, Mesh deck, Origin origin) {
    int element = deck.elementIndex(layout.id(row));
    boolean same = element >= 0;
    if (same && !deck.files().equals(layout.mesh().files())) {
      Moments moments = new Moments(new Element(deck, element));
      double width = Math.pow(moments.size(), 1.0 / deck.shape(element).dimension());
      same =
          IntStream.range(0, 3)
              .allMatch(
                  axis ->
                      Math.abs(moments.centroid(axis) - layout.centroid(row, axis))
                          <= SAME_PLACE * width);
    }
    if (!same) {
      throw new InputException(
          origin,
          "Element "
              + layout.id(row)
              + " of the study's mesh is "
              + (element < 0 ? "not in" : "at another place in")
              + " the deck.",
          "Use the deck itself as the study's 'mesh'.");
    }
  }

  private static void checkReferences(Card card, Set<List<String>> replaced, Set<String> warnings) {
    if (card.keyword().equals("CHANGEMATERIAL")
        && replaced.stream().anyMatch(key -> key.get(0).equals(Card.key(card.get("NAME"))))) {
      throw new InputException(
          card.origin(),
          "*CHANGE MATERIAL would not reach the copies of '" + card.get("NAME") + "'.",
          "Remove it, or leave that material's elements out of the study's regions.");
    }
    if (card.keyword().equals("CHANGESOLIDSECTION")) {
      warnings.add(
          card.origin()
              + ": From this *CHANGE SOLID SECTION on, its elements have the deck's own material.");
    }
    if (!card.keyword().equals("NODE") && !card.keyword().equals("ELEMENT")) {
      card.find("INPUT")
          .or(() -> card.find("FILE"))
          .ifPresent(
              file ->
                  warnings.add(
                      "The decks refer to the file '" + file + "'; copy it to where they run."));
    }
  }
}
