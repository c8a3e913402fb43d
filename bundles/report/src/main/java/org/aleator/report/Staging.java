package org.aleator.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;

/**
 * A hidden folder inside the output folder. Files move out of it only when all are complete, and
 * {@code summary.json} moves last, so a folder that has one is whole.
 */
final class Staging implements Closeable {
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";
  static final String ROWS = "elements.csv";

  private static final Pattern RESULT =
      Pattern.compile(".*\\.npy|realization-\\d+\\.\\w+|report\\.html");

  private final Path target;
  private final Path folder;
  private final List<Path> inputs;
  private final boolean created;

  /** Creates the folders. No result may replace one of the {@code inputs}. */
  Staging(Path target, List<Path> inputs) throws IOException {
    this.target = target;
    this.inputs = inputs;
    created = !Files.exists(target);
    requireReplaceable(ROWS);
    try {
      Files.createDirectories(target);
      folder = Files.createTempDirectory(target, ".aleator-");
    } catch (FileSystemException e) {
      String reason =
          e instanceof AccessDeniedException
              ? "permission denied"
              : Objects.requireNonNullElse(e.getReason(), "it cannot be created");
      throw new InputException(
          "Cannot write to the folder '" + target + "': " + reason + ".", "Choose another.");
    }
  }

  Path folder() {
    return folder;
  }

  /** Returns the results of an earlier run that this one will not replace. */
  List<String> leftovers(boolean withReport) throws IOException {
    return names(target).stream()
        .filter(name -> RESULT.matcher(name).matches() && !Files.exists(folder.resolve(name)))
        .filter(name -> !(withReport && name.equals(REPORT))).sorted(Comparator.comparing(name -> !name.equals(REPORT)))
        .toList();
  }

  void publish() throws IOException {
    List<String> names = names(folder);
    for (String name : names) {
      requireReplaceable(name);
    }
    Files.deleteIfExists(target.resolve(SUMMARY));
    for (String name :
        Stream.concat(names.stream().filter(name -> !name.equals(SUMMARY)), Stream.of(SUMMARY))
            .toList()) {
      Files.move(folder.resolve(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private void requireReplaceable(String name) throws IOException {
    Path file = target.resolve(name);
    if (Files.isDirectory(file)) {
      throw new InputException(
          "The result '" + file + "' would replace a folder.", "Choose another output folder.");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException(
            "The result '" + file + "' would replace the mesh.", "Choose another output folder.");
      }
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }

  /** Removes whatever was not published, and the output folder if this run made it for nothing. */
  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    if (created && names(target).isEmpty()) {
      Files.delete(target);
    }
  }
}
