package org.aleator.mesh.abaqus;

import java.util.List;
import org.aleator.api.Mesh;

/** A deck with its mesh. */
public record Model(Deck deck, Mesh mesh, List<Scope> scopes) {
  /**
   * An instance, or the top level, which comes last. Cards are given by their position in the deck.
   *
   * @param name empty for the top level
   * @param offset what the mesh adds to its element ids
   * @param partCard its *PART, or -1
   * @param instanceCard its *INSTANCE, or -1
   */
  public record Scope(
      String name, long offset, int partCard, int instanceCard, List<Integer> sections) {}
}
