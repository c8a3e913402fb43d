package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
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
 * Each page's {@code sh} blocks run from top to bottom, in a folder that looks like a checkout. A
 * {@code shell} block is not run: it builds, tests or measures the project, or needs the reader's
 * own files or cluster.
 */
class ManualIT {
  @TempDir Path folder;

  private static String commands(Path page) {
    try {
      return Pattern.compile("(?s)```sh\n(.*?)```")
          .matcher(Files.readString(page))
          .results()
          .map(match -> match.group(1))
          .collect(Collectors.joining());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of("README.md"),
            Programs.names(Programs.ROOT.resolve("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .map(name -> "docs/" + name))
        .map(Programs.ROOT::resolve)
        .toList();
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !commands(page).isEmpty());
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
    Files.createSymbolicLink(folder.resolve("aleator"), Programs.HOME.resolve("bin/aleator"));
    Programs.run(folder, "sh", "-ex", "-c", commands.replace("python3 ", python + " -B "))
        .succeeded();
  }

  @ParameterizedTest
  @MethodSource("pages")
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
