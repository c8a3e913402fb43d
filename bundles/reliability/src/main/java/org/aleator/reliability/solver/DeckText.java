package org.aleator.reliability.solver;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.mesh.abaqus.AbaqusReader;
import org.aleator.mesh.abaqus.Card;
import org.aleator.reliability.model.Model;

/** Puts a scenario's variables and histories into the user's deck. */
final class DeckText {
  private static final Pattern CARD_START = Pattern.compile("(?m)^(?=[ \\t]*\\*[^*])");

  /** The deck with its included files written in. */
  final String original;

  final List<Path> files;

  private final Placeholders placeholders;
  private final List<String> channels;

  DeckText(Model model, Placeholders placeholders, List<String> warnings) {
    this.placeholders = placeholders;
    org.aleator.mesh.abaqus.Model read = read(model);
    original =
        read.deck().preamble()
            + IntStream.range(0, read.deck().cards().size())
                .mapToObj(read.deck()::text)
                .collect(Collectors.joining());
    files = read.mesh().files().stream().map(file -> file.toAbsolutePath().normalize()).toList();
    placeholders.note(original, "the deck");
    channels = model.histories.map(LoadHistories::channels).orElse(List.of());
    Set<String> used =
        read.deck().cards().stream()
            .flatMap(card -> card.find("AMPLITUDE").stream())
            .map(Card::key)
            .collect(Collectors.toSet());
    List<String> idle =
        channels.stream().filter(channel -> !used.contains(Card.key(channel))).toList();
    if (!idle.isEmpty()) {
      warnings.add(
          "No card of the deck has AMPLITUDE="
              + String.join(" or ", idle)
              + ", so that history has no effect.");
    }
  }

  /** Reads the deck that {@code calculix} names, or else the study's {@code deck} or its mesh. */
  static org.aleator.mesh.abaqus.Model read(Model model) {
    Settings study = model.study.settings();
    Settings file =
        model
            .options
            .find("calculix")
            .flatMap(own -> own.find("deck"))
            .or(() -> study.find("deck").flatMap(deck -> deck.find("file")))
            .or(() -> study.find("mesh").filter(mesh -> mesh.text().matches("(?is).*\\.inp")))
            .orElseThrow(
                () ->
                    model.options.error(
                        "The study names no deck.",
                        "Give 'calculix' a 'deck', or the study 'deck: {file: model.inp}'."));
    try {
      return AbaqusReader.model(model.study.resolve(file));
    } catch (InputException e) {
      throw e.at(file.origin());
    }
  }

  /** Splits a deck before each keyword line. */
  static List<String> cards(String deck) {
    return List.of(CARD_START.split(deck, -1));
  }

  /** Returns a card's keyword line in upper case, without blanks and with a comma at its end. */
  static String header(String card) {
    return Card.word(card.lines().findFirst().orElse("")) + ",";
  }

  /** A deck's own amplitude with a channel's name is a stand-in, and is replaced. */
  String complete(String deck, String amplitudes, Scenario scenario) {
    StringBuilder text = new StringBuilder();
    String pending = amplitudes;
    for (String card : cards(placeholders.fillDeck(deck, scenario))) {
      String header = header(card);
      if (header.startsWith("*STEP,")) {
        text.append(pending);
        pending = "";
      }
      if (!header.startsWith("*AMPLITUDE,")
          || channels.stream()
              .noneMatch(channel -> header.contains(",NAME=" + Card.key(channel) + ","))) {
        text.append(card);
      }
    }
    return text.toString();
  }
}
