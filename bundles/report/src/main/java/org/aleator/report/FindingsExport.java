package org.aleator.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.mesh.plot.Illustrated;
import org.aleator.mesh.plot.Section;
import org.aleator.mesh.write.TableWriter;

/** Writes an analysis's tables, summary and report. */
final class FindingsExport {
  private FindingsExport() {}

  static List<String> write(Findings findings, Path folder, boolean withReport) throws IOException {
    try (Staging staging = new Staging(folder, findings.inputs())) {
      for (Map.Entry<String, String> document : findings.documents().entrySet()) {
        requireOwn(folder.resolve(document.getKey()), document.getValue());
        Files.writeString(staging.folder().resolve(document.getKey()), document.getValue());
      }
      return findings instanceof Illustrated drawn
          ? finish(findings, Map.of(), staging, withReport, drawn.title(), drawn::sections)
          : finish(findings, Map.of(), staging, withReport, "Analysis", List::of);
    }
  }

  /** Adds the tables and the summary to what is staged, and publishes it all. */
  static List<String> finish(
      Findings findings,
      Map<String, Object> ofExport,
      Staging staging,
      boolean withReport,
      String title,
      Supplier<List<Section>> pictures)
      throws IOException {
    for (Map.Entry<String, List<List<Object>>> table : findings.tables().entrySet()) {
      TableWriter.writeRows(table.getValue(), staging.folder().resolve(table.getKey() + ".csv"));
    }
    Map<String, Object> facts = new LinkedHashMap<>(Map.of("result", findings.headline()));
    facts.putAll(ofExport);
    facts.putAll(findings.summary());
    return staging.finish(
        facts,
        findings.warnings(),
        withReport,
        summary ->
            new ReportPage.Content(
                title, findings.headline(), pictures.get(), findings.tables(), findings.inputs()));
  }

  /** Users give their own files such names too, so only one that was written here is replaced. */
  private static void requireOwn(Path file, String text) throws IOException {
    byte[] mark = text.lines().findFirst().orElse("").getBytes(StandardCharsets.UTF_8);
    if (Files.isRegularFile(file)) {
      try (InputStream existing = Files.newInputStream(file)) {
        if (!Arrays.equals(mark, existing.readNBytes(mark.length))) {
          throw new InputException(
              "The result would replace '" + file + "', which is not an earlier result.",
              "Choose another output folder.");
        }
      }
    }
  }
}
