package org.aleator.mesh.abaqus;

import java.util.List;
import java.util.Map;
import org.aleator.api.Mesh;

/**
 * A deck with its mesh.
 *
 * @param leftOut the elements that the mesh lacks, such as infinite ones, by each set's name in
 *     upper case
 */
public record Model(Deck deck, Mesh mesh, List<Scope> scopes, Map<String, List<Long>> leftOut) {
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
