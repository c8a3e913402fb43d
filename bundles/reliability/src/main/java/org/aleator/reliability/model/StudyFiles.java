package org.aleator.reliability.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.Study;

/** Finds the files that a study reads, and writes its settings for another process. */
public final class StudyFiles {
  /** The keys, anywhere in a study, that may name a file. */
  private static final Set<String> NAMING = Set.of("file", "name", "mesh", "histories");

  private StudyFiles() {}

  /** Returns the absolute files behind a model. */
  public static List<Path> of(Model model) {
    List<Path> files = new ArrayList<>(named(model.study, model.study.settings(), false));
    model.field.ifPresent(field -> files.addAll(field.inputs()));
    model.histories.ifPresent(histories -> files.addAll(histories.inputs()));
    model
        .options
        .find("histories")
        .map(model::historyStudy)
        .ifPresent(own -> files.addAll(named(own, own.settings(), false)));
    model.truss.ifPresent(
        truss -> {
          files.add(truss.file);
          files.addAll(truss.test.files());
        });
    return files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().toList();
  }

  private static List<Path> named(Study study, Settings value, boolean naming) {
    if (value.isMapping()) {
      return value.keys().stream()
          .flatMap(key -> named(study, value.get(key), NAMING.contains(key)).stream())
          .toList();
    }
    if (value.isList()) {
      return value.items().stream().flatMap(item -> named(study, item, naming).stream()).toList();
    }
    return naming && !value.toString().isEmpty() && Files.isRegularFile(study.resolve(value))
        ? List.of(study.resolve(value))
        : List.of();
  }

  /** Returns settings as maps, lists and text, with each text changed by a function. */
  public static Object plain(Settings value, UnaryOperator<String> change) {
    if (value.isMapping()) {
      Map<String, Object> entries = new LinkedHashMap<>();
      value.keys().forEach(key -> entries.put(key, plain(value.get(key), change)));
      return entries;
    }
    return value.isList()
        ? value.items().stream().map(item -> plain(item, change)).toList()
        : change.apply(value.toString());
  }
}
