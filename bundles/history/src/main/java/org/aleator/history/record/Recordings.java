package org.aleator.history.record;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.history.signal.Moments;
import org.aleator.numerics.Figures;

/** The records that a study names. Each file is read once. */
public final class Recordings {
  /** Eighth powers of the values must stay finite. */
  public static final double LARGEST = 1e30;

  private final Study study;
  private final Map<Path, RecordFile> files = new LinkedHashMap<>();

  /** Starts with no file read. */
  public Recordings(Study study) {
    this.study = study;
  }

  /** Returns the names of the signals in a file. */
  public List<String> columns(Settings name) {
    return open(name).columns();
  }

  private RecordFile open(Settings name) {
    try {
      return files.computeIfAbsent(
          study.resolve(name),
          file ->
              file.toString().matches("(?is).*\\.[avd]t2")
                  ? new At2File(file)
                  : new RecordTable(file));
    } catch (InputException e) {
      throw e.at(name.origin());
    }
  }

  /**
   * Reads a file's name, or {@code {file, column, step, factor}}. The column defaults to the only
   * one, or the channel's.
   */
  public Recording read(Settings given, String channel) {
    Settings entry = given.isMapping() ? given : Settings.of(Map.of("file", given), given.origin());
    entry.allowKeys(List.of("file", "column", "step", "factor"));
    RecordFile file = open(entry.get("file"));
    List<String> columns = file.columns();
    String wanted =
        entry
            .find("column")
            .map(Settings::text)
            .orElse(columns.size() == 1 ? columns.get(0) : channel);
    List<String> alike = columns.stream().filter(wanted::equalsIgnoreCase).toList();
    String name =
        alike.size() == 1
            ? alike.get(0)
            : entry.find("column").map(value -> value.choice(columns)).orElse(wanted);
    if (!columns.contains(name)) {
      throw entry.error(
          "The file has the columns " + String.join(", ", columns) + ".",
          "Choose one, as in {file: ..., column: " + columns.get(columns.size() - 1) + "}.");
    }
    String label =
        study.resolve(entry.get("file")).getFileName()
            + (columns.size() > 1 ? " (" + name + ")" : "");
    double[] values =
        Moments.scaled(
            file.values(columns.indexOf(name)),
            entry.find("factor").map(Settings::number).orElse(1.0),
            0);
    if (values.length < Recording.FEWEST_POINTS) {
      throw entry.error(
          "The record " + label + " has " + Figures.count(values.length, "point") + ".",
          "Give at least " + Recording.FEWEST_POINTS + ".");
    }
    Optional<Double> step = entry.find("step").map(Settings::positive);
    if (step.isEmpty() && file.step().isEmpty()) {
      throw entry.error(
          "The record " + label + " has no column 'time'.",
          "Add one, or give the step in a study, as in {file: ..., step: 0.01}.");
    }
    Recording record =
        new Recording(
            label,
            file.start(),
            file.step().orElseGet(step::orElseThrow),
            values,
            file.unit(columns.indexOf(name)));
    step.ifPresent(stated -> record.requireStep(stated, entry.get("step")));
    double deviation = record.moments().deviation();
    if (!(deviation > 1 / LARGEST && deviation < LARGEST)) {
      throw entry.error(
          "The record "
              + label
              + (deviation == 0 ? " is constant." : " is too large or too small to compute with."),
          deviation == 0
              ? "Leave it out; a channel without 'record' is simulated."
              : "Give a 'factor'.");
    }
    return record;
  }

  /** Returns the files that were read. */
  public List<Path> files() {
    return List.copyOf(files.keySet());
  }
}
