package org.aleator.mesh.text;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Settings;

/** What the top level of every kind of study has in common. */
public final class TopLevel {
  private static final int VERSION = 1;

  private TopLevel() {}

  /** Checks the format's version and the keys. */
  public static void check(Settings study, List<String> keys) {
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
    study.allowKeys(keys);
    if (version.isEmpty()) {
      throw study.error(
          "The study does not say which version of the format it follows.", "Add 'version: 1'.");
    }
  }

  /** Returns the study's seed, or 0. */
  public static long seed(Settings study) {
    return study
        .find("seed")
        .map(value -> value.integer(Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(0L);
  }
}
