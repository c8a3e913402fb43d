package org.aleator.mesh.deck;

import java.nio.file.Path;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;

/**
 * Writes the user's own deck again for each realization, with new materials.
 *
 * @param calculix whether the deck is read by CalculiX's rules, or else by those of Abaqus
 * @param materialsOnly whether a realization is only an include file
 */
public record DeckWriter(String name, boolean calculix, boolean materialsOnly)
    implements ResultWriter {
  @Override
  public Output open(RandomField field, Path folder, int count) {
    return new DeckOutput(this, field, folder);
  }
}
