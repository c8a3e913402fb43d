package org.aleator.mesh.abaqus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.spi.MeshReader;

/** Reads the nodes, elements and element sets of an Abaqus or CalculiX deck. */
public final class AbaqusReader implements MeshReader {
  /** Keywords that create or move nodes and elements. Ignoring one would give a wrong mesh. */
  private static final Set<String> GENERATING =
      Set.of(
          "NGEN",
          "NFILL",
          "NCOPY",
          "NMAP",
          "ELGEN",
          "ELCOPY",
          "IMPORT",
          "SYMMETRICMODELGENERATION");

  /** Creates the reader. */
  public AbaqusReader() {}

  @Override
  public List<String> extensions() {
    return List.of("inp");
  }

  @Override
  public Mesh read(Path file) {
    Deck deck = new Deck(file);
    Mesh.Builder mesh = Mesh.builder();
    deck.files().forEach(mesh::file);
    try {
      new Assembly(mesh, parts(deck)).build();
      return mesh.build();
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    }
  }

  private static List<Part> parts(Deck deck) {
    Map<String, Part> definitions = new LinkedHashMap<>();
    List<Part> placed = new ArrayList<>();
    Part top = new Part("", Placement.NONE);
    Part current = top;
    for (Card card : deck.cards()) {
      try {
        switch (card.keyword()) {
          case "PART" -> {
            current = new Part(card.find("NAME").orElse(""), Placement.NONE);
            definitions.put(Card.key(current.name), current);
          }
          case "INSTANCE" -> {
            current = instance(card, definitions);
            placed.add(current);
          }
          case "ENDPART", "ENDINSTANCE" -> current = top;
          case "SYSTEM" -> current.readSystem(card);
          case "NODE" -> current.readNodes(card);
          case "ELEMENT" -> current.readElements(card);
          case "ELSET" -> current.setCards.add(card);
          default -> refuseGenerating(card);
        }
      } catch (InputException e) {
        throw e.at(card.origin());
      }
    }
    if (placed.isEmpty()) {
      // Mesh converters write parts with no assembly.
      placed.addAll(definitions.values());
    }
    placed.add(top);
    return placed;
  }

  private static Part instance(Card card, Map<String, Part> definitions) {
    Part part = definitions.get(Card.key(card.get("PART")));
    if (part == null) {
      throw new InputException(
          "There is no part '" + card.get("PART") + "' before this instance.", "Correct the name.");
    }
    Part instance = new Part(card.get("NAME"), Placement.ofInstance(card));
    instance.addAll(part);
    return instance;
  }

  private static void refuseGenerating(Card card) {
    if (GENERATING.contains(card.keyword())) {
      throw new InputException(
          "*" + card.keyword() + " generates mesh, which Aleator does not do.",
          "Export the deck with every node and element listed.");
    }
  }
}
