package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** Fills the folder of a solve: the user's own files, and the scenario in some formats. */
final class SolveFiles {
  private static final long LARGEST_TEMPLATE = 1 << 26;

  final Placeholders placeholders;

  private final Model model;
  private final ScenarioWriter writer;
  private final Map<Path, Path> copies = new TreeMap<>();
  private final Set<Path> templates = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Path> deckFiles = new ArrayList<>();

  SolveFiles(Model model, List<String> formats) throws IOException {
    this.model = model;
    placeholders = new Placeholders(model.variables);
    Optional<DeckText> deck =
        formats.stream().anyMatch(ScenarioWriter.DECKS::contains)
            ? Optional.of(new DeckText(model, placeholders, warnings))
            : Optional.empty();
    deck.ifPresent(text -> deckFiles.addAll(text.files));
    writer = new ScenarioWriter(model, formats, deck);
    Path probe = Files.createTempDirectory("aleator-");
    try {
      warnings.addAll(writer.write(model.scenario(Trial.of(0)), 0, probe));
      for (Settings entry : model.options.find("files").map(Solvers::listed).orElse(List.of())) {
        add(entry, probe);
      }
    } finally {
      Folders.delete(probe);
    }
  }

  /** A file within the study's folder keeps its place in it; any other keeps its name. */
  private void add(Settings entry, Path probe) throws IOException {
    Path source = model.study.resolve(entry).toAbsolutePath().normalize();
    if (!Files.isReadable(source) || model.folder().startsWith(source)) {
      throw entry.error(
          Files.isReadable(source)
              ? "'" + entry.text() + "' holds the study itself."
              : "Cannot read '" + source + "'.",
          "Name a file or a folder that the solver needs; paths start from the study's folder.");
    }
    Path place =
        source.startsWith(model.folder()) && !Path.of(entry.text()).isAbsolute()
            ? model.folder().relativize(source)
            : source.getFileName();
    Path real = source.toRealPath();
    for (Path file : Folders.walk(real).stream().filter(Files::isRegularFile).toList()) {
      Path name = place.resolve(real.relativize(file));
      if (Files.exists(probe.resolve(name))
          || copies.put(name, source.resolve(real.relativize(file))) != null) {
        throw entry.error(
            "A solve's folder would get '" + name + "' twice.",
            "Rename the file, or list it once.");
      }
      if (Files.size(file) <= LARGEST_TEMPLATE
          && placeholders.note(bytesAsText(file), "'" + name + "'")) {
        templates.add(name);
      }
    }
  }

  /** In Latin-1, every byte comes back as it was. */
  private static String bytesAsText(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
  }

  /** Tells whether a solve's folder gets a copy under a name. */
  boolean holds(String name) {
    return copies.keySet().stream()
        .map(Path::toString)
        .anyMatch(copy -> name.equals(copy) || name.equals("./" + copy));
  }

  List<Path> sources(Program program) {
    return Stream.of(copies.values(), deckFiles, program.scripts)
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  List<String> warnings() {
    return Stream.concat(warnings.stream(), placeholders.warnings.stream()).toList();
  }

  void write(Scenario scenario, Trial trial, Path folder) throws IOException {
    Files.createDirectory(folder);
    writer.write(scenario, Math.max(0, trial.index), folder);
    for (Map.Entry<Path, Path> copy : copies.entrySet()) {
      Path target = folder.resolve(copy.getKey());
      Files.createDirectories(target.getParent());
      Files.copy(copy.getValue(), target);
      if (templates.contains(copy.getKey())) {
        // The copy has the original's permissions, and that may be read-only.
        if (!Files.isWritable(target) && !target.toFile().setWritable(true)) {
          throw new IOException("cannot change " + target);
        }
        Files.writeString(
            target, placeholders.fill(bytesAsText(target), scenario), StandardCharsets.ISO_8859_1);
      }
    }
  }
}
