package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The README and the pages under {@code docs}. */
final class Manual {
  private Manual() {}

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of("README.md"),
            Programs.names(Programs.ROOT.resolve("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .map(name -> "docs/" + name))
        .map(Programs.ROOT::resolve)
        .toList();
  }

  /**
   * Returns a page's blocks of code that have a label, such as {@code java} or {@code sh spark}.
   */
  static List<String> blocks(Path page, String label) {
    try {
      return Pattern.compile("(?sm)^```" + label + "\n(.*?)^```")
          .matcher(Files.readString(page))
          .results()
          .map(match -> match.group(1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns all the code with a label, and fails if there is none. */
  static String code(String label) throws IOException {
    String code =
        pages().stream()
            .flatMap(page -> blocks(page, label).stream())
            .collect(Collectors.joining());
    assertFalse(code.isEmpty(), label);
    return code;
  }

  /**
   * Returns a shell that runs commands in a folder, where {@code ./aleator} is the built one unless
   * it has its own.
   */
  static ProcessBuilder shell(Path folder, String commands) throws IOException {
    if (!Files.exists(folder.resolve("aleator"))) {
      Files.createSymbolicLink(folder.resolve("aleator"), Programs.HOME.resolve("bin/aleator"));
    }
    return Programs.command(folder, "sh", "-ex", "-c", commands);
  }
}
