package org.aleator.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.mesh.plot.Section;
import org.aleator.mesh.text.InputFiles;
import org.aleator.report.draw.Gallery;
import org.aleator.report.draw.Markup;
import org.aleator.report.json.Product;

/**
 * One HTML page that needs no other file: the result, the warnings, the pictures, the figures, and
 * what reproduces them.
 */
final class ReportPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 900px; margin: 2em auto; padding: 0 1em; color: #111; background: #fff; overflow-wrap: anywhere; }
      h1 { font-size: 1.5em; margin-bottom: 0.3em; }
      h2 { font-size: 1.15em; margin: 1.6em 0 0.5em; border-bottom: 1px solid #bbb; break-after: avoid; }
      h3 { font-size: 1em; margin: 1em 0 0; break-after: avoid; }
      .result { font-size: 1.15em; }
      .warning { border-left: 4px solid #b35c00; background: #fff4e5; padding: 0.5em 0.8em; break-inside: avoid; }
      table { border-collapse: collapse; margin: 0.5em 0; font-size: 13px; font-variant-numeric: tabular-nums; }
      th, td { border-bottom: 1px solid #ddd; padding: 0.2em 1em 0.2em 0; text-align: left; vertical-align: top; }
      th { font-weight: 600; overflow-wrap: break-word; }
      tr { break-inside: avoid; }
      .plots { display: flex; flex-wrap: wrap; gap: 1em 2%; align-items: flex-start; }
      figure { margin: 0; width: 100%; break-inside: avoid; }
      figure.half { width: 49%; }
      figcaption, .key, label { font-size: 13px; color: #333; }
      .key { margin-left: 15%; } .key span { white-space: nowrap; margin-right: 0.8em; }
      svg { max-width: 100%; height: auto; font-size: 12px; vertical-align: middle; }
      .frame:not([hidden]):has(> svg + svg) { display: flex; align-items: center; }
      .frame > svg { min-width: 0; }
      .half .frame > svg:only-child { font-size: 16px; }
      image { image-rendering: pixelated; }
      .halo { paint-order: stroke; stroke: #fff; stroke-width: 3px; }
      @media screen and (max-width: 640px) { figure.half { width: 100%; } }
      @media print { body { margin: 0; font-size: 12px; } input { display: none; } }
      </style>
      """;

  private static final String SLIDER =
      """
      <script data-for="sliders">
      addEventListener("input", event => {
        const figure = event.target.closest("figure");
        const frames = figure.querySelectorAll(".frame");
        frames.forEach((frame, index) => frame.hidden = index !== event.target.valueAsNumber);
        figure.querySelector("output").textContent = frames[event.target.valueAsNumber].dataset.label;
      });
      </script>
      """;

  private static final int MOST_WARNINGS = 200;
  private static final List<String> REPRODUCING =
      List.of("seed", "first", "realizations", "method", "estimator", "sampling", "solver");

  private ReportPage() {}

  /** What a page shows, besides the summary. */
  record Content(
      String title,
      String result,
      List<Section> sections,
      Map<String, List<List<Object>>> tables,
      List<Path> inputs) {}

  static String of(Content content, Map<String, Object> summary, List<String> warnings)
      throws IOException {
    StringBuilder html =
        new StringBuilder(HEAD)
            .append(Tables.element("title", content.title()))
            .append(Tables.element("h1", content.title()))
            .append(paragraph("result", content.result()));
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> html.append(paragraph("warning", warning)));
    if (warnings.isEmpty() || warnings.size() > MOST_WARNINGS) {
      html.append(
          Tables.element(
              "p",
              warnings.isEmpty()
                  ? "The run gave no warnings."
                  : "summary.json has " + (warnings.size() - MOST_WARNINGS) + " more warnings."));
    }
    html.append(Gallery.of(content.sections()));
    Tables tables = new Tables();
    content.tables().forEach(tables::addFile);
    Map<String, Object> facts = new LinkedHashMap<>(summary);
    facts.keySet().removeAll(List.of("version", "aleator", "result", "warnings"));
    tables.addSummary(facts);
    return html.append(tables.html())
        .append(reproduction(content.inputs(), summary))
        .append(SLIDER)
        .append("</html>\n")
        .toString();
  }

  private static String paragraph(String kind, String text) {
    return "<p class=\"" + kind + "\">" + Markup.escaped(text) + "</p>\n";
  }

  private static String reproduction(List<Path> inputs, Map<String, Object> summary)
      throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    Optional.ofNullable(System.getProperty("aleator.command"))
        .ifPresent(command -> rows.add(List.of("command", command)));
    for (Path input : inputs.stream().filter(Files::isRegularFile).limit(MOST_WARNINGS).toList()) {
      rows.add(
          List.of(
              "input",
              input
                  + " ("
                  + Files.size(input)
                  + " bytes, SHA-256 "
                  + HexFormat.of().formatHex(InputFiles.sha256(input))
                  + ")"));
    }
    REPRODUCING.forEach(
        key ->
            Optional.ofNullable(summary.get(key))
                .ifPresent(value -> rows.add(List.of(key, value))));
    rows.add(List.of("version", "Aleator " + Product.version() + " on Java " + Runtime.version()));
    return Tables.element("h2", "To reproduce this") + Tables.of(rows, false);
  }
}
