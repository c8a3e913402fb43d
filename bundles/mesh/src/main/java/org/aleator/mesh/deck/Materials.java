package org.aleator.mesh.deck;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.mesh.abaqus.Card;
import org.aleator.mesh.abaqus.Model;

/** Lists what a deck's sections are made of. */
public final class Materials {
  private Materials() {}

  /** A material's name, and those of its constants that a study can name, by that name. */
  public record Constants(String name, Map<String, Double> values) {}

  /** Returns the material of each section's element set, by the set's name in the mesh. */
  public static Map<String, Constants> bySet(Model model) {
    List<Card> cards = model.deck().cards();
    Map<String, Integer> positions = new HashMap<>();
    for (int k = 0; k < cards.size(); k++) {
      if (cards.get(k).keyword().equals("MATERIAL")) {
        positions.put(Card.key(cards.get(k).find("NAME").orElse("")), k);
      }
    }
    Map<String, String> sets = new HashMap<>();
    model.mesh().setNames().forEach(name -> sets.put(Card.key(name), name));
    Map<String, Constants> found = new LinkedHashMap<>();
    for (Model.Scope scope : model.scopes()) {
      for (int section : scope.sections()) {
        Card card = cards.get(section);
        String set =
            sets.get(
                Card.key((scope.name().isEmpty() ? "" : scope.name() + ".") + card.get("ELSET")));
        Integer position =
            card.find("MATERIAL").map(name -> positions.get(Card.key(name))).orElse(null);
        if (set != null && position != null) {
          Material material = new Material(model.deck(), position, true, new HashSet<>());
          found.put(set, new Constants(material.name(), material.constants()));
        }
      }
    }
    return found;
  }
}
