package org.aleator.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.numerics.Figures;
import org.aleator.report.json.Json;
import org.aleator.report.json.Product;

/**
 * A hidden folder inside the output folder. Files move out of it only when all are complete, and
 * {@code summary.json} moves last, so a folder that has one is whole.
 */
final class Staging implements Closeable {
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";
  static final String ROWS = "elements.csv";

  private static final int SUMMARY_VERSION = 1;

  private static final Pattern RESULT =
      Pattern.compile(
          ".*\\.npy|design-point\\.vtu|responses\\.csv|(realization|materials)-\\d+\\.\\w+|report\\.html|(bars|gauges|fitted-strains|leave-one-out|expected-errors|excursions|conditional|parameters|distributions|variograms|"
              + "moments|levels|design-point|design-normals|statistics|spectra|coherence|bispectrum|crossings|kernels|modes|mode-shapes|sample-spectrum|underlying-.*)\\.csv");

  private final Path target;
  private final Path folder;
  private final List<Path> inputs;
  private final boolean created;

  /** Creates the folders. No result may replace one of the {@code inputs}. */
  Staging(Path target, List<Path> inputs) throws IOException {
    this.target = target;
    this.inputs = inputs;
    created = !Files.exists(target);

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

  /** Adds the summary and the report, moves every file into place, and returns all warnings. */
  List<String> finish(
      Map<String, Object> facts,
      List<String> earlier,
      boolean withReport,
      Function<Map<String, Object>, ReportPage.Content> page)
      throws IOException {
    List<String> warnings = new ArrayList<>(earlier);
    List<String> leftovers = leftovers(withReport);
    if (!leftovers.isEmpty()) {
      warnings.add(
          "The output folder also holds "
              + Figures.count(leftovers.size(), "result file")
              + " from an earlier run, such as "
              + leftovers.get(0)
              + "; this summary does not describe them.");
    }
    Map<String, Object> summary =
        new LinkedHashMap<>(Figures.map("version", SUMMARY_VERSION, "aleator", Product.version()));
    summary.putAll(facts);
    summary.put("warnings", warnings);
    Files.writeString(folder.resolve(SUMMARY), Json.text(summary));
    if (withReport) {
      Files.writeString(
          folder.resolve(REPORT), ReportPage.of(page.apply(summary), summary, warnings));
    }
    publish();
    return List.copyOf(warnings);
  }

  /** Returns the results of an earlier run that this one will not replace. */
  private List<String> leftovers(boolean withReport) throws IOException {
    return names(target).stream()
        .filter(name -> RESULT.matcher(name).matches() && !Files.exists(folder.resolve(name)))
        .filter(name -> !(withReport && name.equals(REPORT)))
        .sorted(Comparator.comparing(name -> !name.equals(REPORT)))
        .toList();
  }

  private void publish() throws IOException {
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

  void requireReplaceable(String name) throws IOException {
    Path file = target.resolve(name);
    if (Files.isDirectory(file)) {
      throw new InputException(
          "The result '" + file + "' would replace a folder.", "Choose another output folder.");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException(
            "The result '" + file + "' would replace the mesh or another input.",
            "Choose another output folder.");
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
