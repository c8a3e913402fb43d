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
    return model(file).mesh();
  }

  /** Reads a deck, and keeps its text. */
  public static Model model(Path file) {
    Deck deck = new Deck(file);
    Mesh.Builder mesh = Mesh.builder();
    deck.files().forEach(mesh::file);
    try {
      List<Part> parts = parts(deck);
      Assembly assembly = new Assembly(mesh, parts);
      assembly.build();
      List<Model.Scope> scopes = new ArrayList<>();
      for (Part part : parts) {
        scopes.add(
            new Model.Scope(
                part.name,
                assembly.offset(scopes.size()),
                part.partCard,
                part.instanceCard,
                part.sections));
      }
      return new Model(deck, mesh.build(), scopes, assembly.leftOut());
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    }
  }

  private static List<Part> parts(Deck deck) {
    Map<String, Part> definitions = new LinkedHashMap<>();
    List<Part> placed = new ArrayList<>();
    Part top = new Part("", Placement.NONE);
    Part current = top;
    for (int position = 0; position < deck.cards().size(); position++) {
      Card card = deck.cards().get(position);
      if (card.keyword().endsWith("SECTION")
          && !card.keyword().startsWith("CHANGE")
          && card.find("ELSET").isPresent()) {
        current.sections.add(position);
      }
      try {
        switch (card.keyword()) {
          case "PART" -> {
            current = new Part(card.find("NAME").orElse(""), Placement.NONE);
            current.partCard = position;
            definitions.put(Card.key(current.name), current);
          }
          case "INSTANCE" -> {
            current = instance(card, definitions);
            current.instanceCard = position;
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
