package org.aleator.reliability.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.aleator.api.Settings;
import org.aleator.mesh.text.StudyInputs;

/** Finds the files that a study reads, and writes its settings for another process. */
public final class StudyFiles {
  private StudyFiles() {}

  /** Returns the absolute files behind a model, but for the study itself. */
  public static List<Path> of(Model model) {
    List<Path> files = new ArrayList<>(StudyInputs.of(model.study, List.of()));
    model.field.ifPresent(field -> files.addAll(field.inputs()));
    model.histories.ifPresent(histories -> files.addAll(histories.inputs()));
    model.truss.ifPresent(
        truss -> {
          files.add(truss.file);
          files.addAll(truss.test.files());
        });
    files.removeAll(StudyInputs.own(model.study).stream().toList());
    return files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().toList();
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
