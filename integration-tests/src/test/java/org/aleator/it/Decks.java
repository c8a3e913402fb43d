package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.FieldProvider;
import org.aleator.api.RandomField;

/** Makes decks from a model, and reads them back as plain text. */
abstract class Decks extends Hosted {
  static final String RANDOM_E = "E: {distribution: lognormal, mean: 30e6, cov: 0.3}";
  private static final Pattern COPY = Pattern.compile("(?m)^\\*MATERIAL, NAME=\\w+_RFX*(\\w+)$");

  List<String> warnings = List.of();

  RandomField field(String model, String region, String properties, String... more)
      throws IOException {
    Files.writeString(folder.resolve("model.inp"), model);
    String study =
        """
        version: 1
        mesh: model.inp
        regions:
          %s:
            correlation: {model: exponential, theta: 2}
            properties: {%s}
        %s
        """
            .formatted(region, properties, String.join("\n", more));
    return aleator
        .service(FieldProvider.class)
        .open(Files.writeString(folder.resolve("study.yaml"), study));
  }

  /** Writes realization 3, and returns its deck or its include file. */
  String write(RandomField field, String format) throws IOException {
    warnings = export(format).first(3).count(1).formats(List.of(format)).report(false).write(field);
    return Files.readString(
        folder
            .resolve(format)
            .resolve(
                format.endsWith("materials") ? "materials-000003.inc" : "realization-000003.inp"));
  }

  /** Returns the labels of the new materials. */
  static List<String> copies(String deck) {
    return COPY.matcher(deck).results().map(match -> match.group(1)).toList();
  }

  /** Follows an element through its set and its section to the name of its material. */
  static String materialOf(String deck, long element) {
    List<String> found =
        Pattern.compile(
                "\\*ELSET, ELSET=(RF\\w+)\n([^*]*)\\*\\w+ SECTION, ELSET=\\1, MATERIAL=(\\w+)")
            .matcher(deck)
            .results()
            .filter(
                set -> List.of(set.group(2).split("[,\\s]+", -1)).contains(Long.toString(element)))
            .map(set -> set.group(3))
            .toList();
    assertEquals(1, found.size(), "The sections of element " + element);
    return found.get(0);
  }

  /** Returns all the numbers under a keyword of a material. */
  static double[] numbers(String deck, String material, String keyword) {
    int start = deck.indexOf("*MATERIAL, NAME=" + material + "\n");
    Matcher card = Pattern.compile("\\*" + keyword + "(,.*)?\n([^*]*)").matcher(deck);
    assertTrue(start >= 0 && card.find(start), material + " has no " + keyword);
    return Arrays.stream(card.group(2).strip().split("[,\\s]+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** A row of unit cubes or squares along x, with the sets All, Left and Right. */
  static String row(String type, int count) {
    boolean solid = type.startsWith("C3D");
    int around = solid ? 4 : 2;
    StringBuilder deck = new StringBuilder("*NODE, NSET=Nodes\n");
    for (int node = 0; node < around * (count + 1); node++) {
      deck.append(node + 1)
          .append(", ")
          .append(node / around)
          .append(List.of(", 0, 0\n", ", 1, 0\n", ", 1, 1\n", ", 0, 1\n").get(node % around));
    }
    deck.append("*ELEMENT, TYPE=").append(type).append(", ELSET=Bar\n");
    for (int element = 0; element < count; element++) {
      deck.append(10 * (element + 1));
      for (int corner : solid ? new int[] {1, 2, 3, 4, 5, 6, 7, 8} : new int[] {1, 3, 4, 2}) {
        deck.append(", ").append(around * element + corner);
      }
      deck.append('\n');
    }
    return deck
        + "*NSET, NSET=Left, GENERATE\n1, "
        + around
        + "\n*NSET, NSET=Right, GENERATE\n"
        + (around * count + 1)
        + ", "
        + around * (count + 1)
        + "\n";
  }
}
