package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each page's plain {@code sh} blocks run from top to bottom, in a folder that looks like a
 * checkout.
 */
class ManualIT {
  @TempDir Path folder;

  private static String commands(Path page) {
    return String.join("", Manual.blocks(page, "sh"));
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return Manual.pages().stream().filter(page -> !commands(page).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsOfAPageRun(Path page) throws Exception {
    String commands = commands(page);
    if (commands.contains("ccx ")) {
      Programs.require("sh", "-c", "command -v ccx");
    }
    if (commands.contains("cmake ")) {
      Programs.require("sh", "-c", "cmake --version && gfortran --version");
    }
    String python = commands.contains("python3 ") ? Programs.pythonWith("getfem") : "python3";
    Programs.run(folder, "cp", "-r", Programs.ROOT.resolve("examples"), ".").succeeded();
    Programs.run(Manual.shell(folder, commands.replace("python3 ", python + " -B "))).succeeded();
  }

  /**
   * A block with a second word needs more than that folder, and another test runs it. The tests
   * themselves are {@code sh tests}.
   */
  @ParameterizedTest
  @MethodSource("org.aleator.it.Manual#pages")
  void noBlockOfCommandsIsWithoutATest(Path page) throws IOException {
    StringBuilder tests = new StringBuilder("Manual.code(\"sh tests\")");
    Path sources = Programs.ROOT.resolve("integration-tests/src/test/java/org/aleator/it");
    for (String name : Programs.names(sources)) {
      tests.append(Files.readString(sources.resolve(name)));
    }
    assertEquals(
        List.of(),
        Files.readAllLines(page).stream()
            .filter(line -> line.matches("```(sh .*|shell|bash|console)"))
            .filter(line -> tests.indexOf("Manual.code(\"" + line.substring(3) + "\")") < 0)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("org.aleator.it.Manual#pages")
  void theLinksOfAPageLeadSomewhere(Path page) throws IOException {
    Matcher link =
        Pattern.compile("]\\((?!http)([^)#\\s]*)(?:#([^)]+))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\d -]", "")
                    .strip()
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void eachTestThatValidationNamesExists() throws IOException {
    try (Stream<Path> files = Files.walk(Programs.ROOT)) {
      Set<String> names =
          files.map(file -> String.valueOf(file.getFileName())).collect(Collectors.toSet());
      List<String> named =
          Pattern.compile("`(\\w+(?:Test|IT|Contract))`")
              .matcher(Files.readString(Programs.ROOT.resolve("docs/validation.md")))
              .results()
              .map(match -> match.group(1) + ".java")
              .toList();
      assertFalse(named.isEmpty());
      assertEquals(List.of(), named.stream().filter(name -> !names.contains(name)).toList());
    }
  }
}
