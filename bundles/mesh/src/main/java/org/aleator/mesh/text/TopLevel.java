package org.aleator.mesh.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Settings;

/** What the top level of every kind of study has in common. */
public final class TopLevel {
  private static final int VERSION = 1;

  private TopLevel() {}

  /**
   * Refuses a later version of the format, and returns the other errors for the caller to add to.
   */
  public static Faults faults(Settings study, List<String> keys) {
    Optional<Settings> version = study.find("version");
    // A later version's keys are unknown here, so the version is the better complaint.
    if (version.isPresent() && version.get().integer(1, Integer.MAX_VALUE) > VERSION) {
      throw version
          .get()
          .error(
              "This study is of version "
                  + version.get().text()
                  + ", but this Aleator reads version "
                  + VERSION
                  + ".",
              "Use a newer Aleator.");
    }
    Faults faults = new Faults();
    // Editors find a JSON file's schema under this key.
    faults.check(
        () ->
            study.allowKeys(
                study.find("$schema").isEmpty()
                    ? keys
                    : Stream.concat(keys.stream(), Stream.of("$schema")).toList()));
    if (version.isEmpty()) {
      faults.add(
          study.error(
              "The study has no 'version', so the format that it follows is unknown.",
              "Add 'version: 1'."));
    }
    return faults;
  }

  /** Returns how many realizations the study asks for, or 1. */
  public static int realizations(Settings study) {
    return study
        .find("realizations")
        .map(value -> (int) value.integer(1, Integer.MAX_VALUE))
        .orElse(1);
  }

  /** Returns the study's seed, or 0. */
  public static long seed(Settings study) {
    return study
        .find("seed")
        .map(value -> value.integer(Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(0L);
  }
}
