package org.aleator.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Findings;
import org.aleator.mesh.write.TableWriter;

/** Writes an analysis's tables, summary and report. */
final class FindingsExport {
  private FindingsExport() {}

  static List<String> write(Findings findings, Path folder, boolean withReport) throws IOException {
    try (Staging staging = new Staging(folder, findings.inputs())) {
      for (Map.Entry<String, List<List<Object>>> table : findings.tables().entrySet()) {
        TableWriter.writeRows(table.getValue(), staging.folder().resolve(table.getKey() + ".csv"));
      }
      Map<String, Object> facts = new LinkedHashMap<>(Map.of("result", findings.headline()));
      facts.putAll(findings.summary());
      return staging.finish(
          facts,
          findings.warnings(),
          withReport,
          (summary, warnings) -> ReportPage.of(findings, summary, warnings));
    }
  }
}
