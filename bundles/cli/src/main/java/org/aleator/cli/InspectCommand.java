package org.aleator.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.api.Meshes;
import org.aleator.numerics.Figures;
import org.aleator.report.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator inspect}. */
@Command(
    name = "inspect",
    description = "Count and measure a mesh, and list its regions.",
    footer = "%nExample: aleator inspect examples/slope/slope.msh")
final class InspectCommand implements Commands.Action {
  static final String MESH_FILES = "A .msh, .inp or .vtu file, or a table of points.";

  @Parameters(paramLabel = "MESH", description = MESH_FILES)
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  private final Meshes meshes;

  InspectCommand(Meshes meshes) {
    this.meshes = meshes;
  }

  @Override
  public void run(Terminal terminal) {
    Map<String, Object> facts = meshes.inspect(meshes.read(file));
    if (json) {
      terminal.out.print(Json.text(facts));
    }
    facts.forEach(
        (key, value) -> {
          if (key.equals("warnings") && value instanceof List<?> warnings) {
            warnings.forEach(terminal::warn);
          } else if (!json) {
            print(terminal, key, value);
          }
        });
  }

  private static void print(Terminal terminal, String key, Object value) {
    if (value instanceof Map<?, ?> entries && !entries.isEmpty()) {
      terminal.out.println(key + ":");
      entries.forEach(
          (name, entry) ->
              terminal.out.println(Terminal.printable("  " + name + ": " + shown(entry))));
    } else {
      terminal.out.println(key + ": " + shown(value));
    }
  }

  private static String shown(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> e.getKey() + ": " + shown(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(InspectCommand::shown).toList().toString();
    }
    return value instanceof Double number ? Figures.text(number, 10) : value.toString();
  }
}
