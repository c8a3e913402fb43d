package org.aleator.history.spec;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.history.record.Recordings;
import org.aleator.mesh.text.StudyInputs;

/** The study that is being prepared, the files that it names, and what it must be warned of. */
public final class Inputs {
  public final Study study;
  public final Recordings recordings;
  private final Set<Path> tables = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts with no file read. */
  public Inputs(Study study) {
    this.study = study;
    recordings = new Recordings(study);
  }

  /** Notes the file that a mapping may name. */
  void noteFile(Settings owner) {
    owner.find("file").ifPresent(name -> tables.add(study.resolve(name)));
  }

  /** Adds a sentence, unless it is there. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns every file that was read. */
  public List<Path> files() {
    return StudyInputs.of(
        study, Stream.concat(tables.stream(), recordings.files().stream()).toList());
  }
}
