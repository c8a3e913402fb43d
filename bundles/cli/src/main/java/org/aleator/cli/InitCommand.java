package org.aleator.cli;

import java.nio.file.Path;
import org.aleator.api.Meshes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code aleator init}. */
@Command(
    name = "init",
    description = "Print a first study for a mesh, with its regions and a deck's materials.",
    footer = "%nExample: aleator init examples/decks/model.inp > study.yaml")
final class InitCommand implements Commands.Action {
  @Parameters(paramLabel = "MESH", description = InspectCommand.MESH_FILES)
  private Path file = Path.of("");

  private final Meshes meshes;

  InitCommand(Meshes meshes) {
    this.meshes = meshes;
  }

  @Override
  public void run(Terminal terminal) {
    String study = meshes.init(file);
    Path schema = Path.of(System.getProperty("aleator.home"), "schemas", "study.json");
    terminal.out.println("# yaml-language-server: $schema=" + schema.toUri());
    terminal.out.print(study);
  }
}
