package org.aleator.mesh.deck;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.Study;

/**
 * A study's {@code deck}.
 *
 * @param targets by property, for those that are written
 * @param bins the most materials for one material in one region, or 0 for one per element
 */
record Options(Path file, Map<String, Target> targets, int bins) {
  static Options of(RandomField field, Set<String> warnings) {
    Study study = field.study();
    Settings deck =
        study.settings().find("deck").orElse(Settings.of(Map.of(), study.settings().origin()));
    deck.allowKeys(List.of("file", "map", "bins"));
    if (field.layout().atNodes()) {
      throw study
          .settings()
          .get("support")
          .error("A deck has materials on elements, not on nodes.", "Use another 'support'.");
    }
    Settings map = deck.find("map").orElse(Settings.of(Map.of()));
    map.allowKeys(field.properties());
    Map<String, Target> targets = new LinkedHashMap<>();
    for (String property : field.properties()) {
      Target.of(property, map.find(property))
          .ifPresentOrElse(
              target -> targets.put(property, target),
              () -> {
                if (map.find(property).isEmpty()) {
                  warnings.add(
                      "'"
                          + property
                          + "' is not in the decks. Under 'deck: map', give it 'none', a keyword"
                          + " and a position, or one of "
                          + Target.names()
                          + ".");
                }
              });
    }
    if (targets.isEmpty()) {
      throw deck.error(
          "No property has a place in the deck.",
          "Call them E and nu, or name their constants, as in 'deck: {map: {"
              + field.properties().get(0)
              + ": yield}}'.");
    }
    Path file =
        deck.find("file")
            .map(study::resolve)
            .or(
                () ->
                    field.layout().mesh().files().stream()
                        .findFirst()
                        .filter(mesh -> mesh.toString().toLowerCase(Locale.ROOT).endsWith(".inp")))
            .orElseThrow(
                () ->
                    deck.error(
                        "The study's mesh is not a deck, so there is none to put the materials in.",
                        "Name your model, with the same element ids, as in 'deck: {file:"
                            + " model.inp}'."));
    return new Options(
        file, targets, deck.find("bins").map(value -> (int) value.integer(1, 10_000)).orElse(0));
  }
}
