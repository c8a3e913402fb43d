package org.aleator.history.spec;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.aleator.api.Settings;

/** The names that a channel may have. Each becomes a file, a column and an amplitude. */
public final class ChannelNames {
  private ChannelNames() {}

  /** Tells whether a name can be a file's on every system, and is not the column of the times. */
  public static boolean isValid(String name) {
    return name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .+-]{0,59}")
        && !name.matches("(?i)time|con|prn|aux|nul|(com|lpt)\\d");
  }

  static void require(Settings channels) {
    Set<String> taken = new HashSet<>();
    for (String name : channels.keys()) {
      if (!isValid(name)) {
        throw channels
            .get(name)
            .error(
                "'" + name + "' cannot name a channel.",
                "Use up to 60 letters, digits, _ and -, and no reserved word such as 'time'.");
      }
      if (!taken.add(name.toLowerCase(Locale.ROOT))) {
        throw channels
            .get(name)
            .error(
                "The name '" + name + "' is taken, as files and decks ignore case.",
                "Choose another.");
      }
    }
  }
}
