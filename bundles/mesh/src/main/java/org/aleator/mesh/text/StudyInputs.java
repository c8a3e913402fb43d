package org.aleator.mesh.text;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;

/**
 * Finds the files that a study names, so that no result replaces one, and a report can list them.
 */
public final class StudyInputs {
  /** The keys, anywhere in a study, that may name a file. */
  private static final Set<String> NAMING = Set.of("file", "name", "mesh", "histories", "library");

  /** A truss's own entries name none, and can be a million. */
  private static final Set<String> SKIPPED = Set.of("nodes", "bars", "values", "load-cases");

  private StudyInputs() {}

  /** Returns the study's own file, if it has one. */
  public static Optional<Path> own(Study study) {
    return Optional.of(new File(study.settings().origin().file()))
        .filter(File::isFile)
        .map(File::toPath);
  }

  /** Returns that file, those that it names, and some others, each once. */
  public static List<Path> of(Study study, Collection<Path> others) {
    Set<Path> seen = new HashSet<>();
    return Stream.of(own(study).stream(), named(study, study.settings(), false), others.stream())
        .flatMap(files -> files)
        .filter(file -> seen.add(file.toAbsolutePath().normalize()))
        .toList();
  }

  private static Stream<Path> named(Study study, Settings value, boolean naming) {
    if (value.isMapping()) {
      return value.keys().stream()
          .filter(key -> !SKIPPED.contains(key))
          .flatMap(key -> named(study, value.get(key), NAMING.contains(key)));
    }
    if (value.isList()) {
      return value.items().stream().flatMap(item -> named(study, item, naming));
    }
    return naming && !value.toString().isEmpty()
        ? Stream.of(study.resolve(value)).filter(Files::isRegularFile)
        : Stream.empty();
  }
}
