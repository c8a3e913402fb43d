package org.aleator.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aleator.api.Findings;
import org.aleator.numerics.Figures;
import org.jspecify.annotations.Nullable;

/** Lays a run's summary out as one HTML page that needs no other file. */
final class ReportPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Aleator report</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 64em; margin: 2em auto; padding: 0 1em; }
      h1 { font-size: 1.4em; }
      table { border-collapse: collapse; margin: 0.8em 0; }
      th, td { border-bottom: 1px solid #ccc; padding: 0.25em 1.2em 0.25em 0; text-align: left; vertical-align: top; }
      .warning { border-left: 4px solid #b35c00; background: #fff4e5; color: #000; padding: 0.5em 0.8em; }
      </style>
      """;

  /** The parts of a summary that get a table of their own. */
  private static final List<String> SECTIONS =
      List.of("properties", "cross-correlation", "generators", "data");

  /** The most rows of a table, or items of a list, on a page. */
  private static final int MOST_SHOWN = 500;

  private final StringBuilder html = new StringBuilder(HEAD);

  private ReportPage(String title, List<String> warnings) {
    element("h1", title);
    warnings.forEach(
        warning -> html.append("<p class=\"warning\">").append(escaped(warning)).append("</p>\n"));
    if (warnings.isEmpty()) {
      element("p", "The run gave no warnings.");
    }
  }

  /** Returns the page of an analysis: its outcome, the start of each table, and the summary. */
  static String of(Findings findings, Map<String, Object> summary, List<String> warnings) {
    ReportPage page = new ReportPage(findings.headline(), warnings);
    findings.tables().forEach(page::table);
    page.element("h2", "Summary");
    page.facts(summary, List.of("version", "result", "warnings"));
    return page.html.append("</html>\n").toString();
  }

  private void table(String name, List<List<Object>> rows) {
    element(
        "h2",
        name
            + ".csv"
            + (rows.size() > MOST_SHOWN + 1 ? " (its first " + MOST_SHOWN + " rows)" : ""));
    html.append("<table>\n");
    for (int i = 0; i < Math.min(rows.size(), MOST_SHOWN + 1); i++) {
      row(rows.get(i).get(0), i == 0 ? "th" : "td", rows.get(i).subList(1, rows.get(i).size()));
    }
    html.append("</table>\n");
  }

  /** Returns the page of a sampling run. */
  static String of(Map<String, Object> summary, List<String> warnings) {
    ReportPage page = new ReportPage("Random material properties", warnings);
    page.facts(summary, List.of("version", "regions", "excursions", "warnings"));
    page.section("excursions", summary);
    asMap(summary.get("regions")).forEach((name, region) -> page.region(name, asMap(region)));
    return page.html.append("</html>\n").toString();
  }

  private void region(Object name, Map<?, ?> region) {
    element("h2", "Region " + name);
    facts(region, SECTIONS);
    SECTIONS.forEach(section -> section(section, region));
  }

  private void section(String name, Map<?, ?> owner) {
    Object content = owner.get(name);
    Map<Object, Object> columns = new LinkedHashMap<>(asMap(content));
    if (content instanceof List<?> items) {
      items.forEach(item -> columns.put(columns.size() + 1, item));
    }
    if (!columns.isEmpty()) {
      sideBySide(name, columns);
    }
  }

  private void facts(Map<?, ?> facts, List<String> omitted) {
    html.append("<table>\n");
    facts.forEach(
        (key, value) -> {
          if (!omitted.contains(String.valueOf(key))) {
            row(key, "td", List.of(value));
          }
        });
    html.append("</table>\n");
  }

  private void sideBySide(String title, Map<Object, Object> columns) {
    html.append("<table>\n");
    row(title, "th", columns.keySet());
    columns.values().stream()
        .<Object>flatMap(column -> asMap(column).keySet().stream())
        .distinct()
        .forEach(
            key ->
                row(
                    key,
                    "td",
                    columns.values().stream()
                        .map(column -> shown(asMap(column).get(key)))
                        .toList()));
    html.append("</table>\n");
  }

  private void row(Object heading, String tag, Collection<?> cells) {
    html.append("<tr>");
    element("th", heading);
    cells.forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
  }

  private void element(String tag, Object content) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escaped(shown(content)))
        .append("</")
        .append(tag)
        .append('>');
  }

  private static Map<?, ?> asMap(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof Double number) {
      return Figures.text(number, 4);
    }
    if (value instanceof Collection<?> items) {
      return items.isEmpty()
          ? "none"
          : items.stream()
              .limit(MOST_SHOWN)
              .map(ReportPage::shown)
              .collect(Collectors.joining(", ", "", items.size() > MOST_SHOWN ? ", ..." : ""));
    }
    if (value instanceof Map<?, ?> map) {
      boolean oneValue =
          map.containsKey("min") && shown(map.get("min")).equals(shown(map.get("max")));
      return oneValue
          ? shown(map.get("min"))
          : map.entrySet().stream()
              .map(e -> e.getKey() + " " + shown(e.getValue()))
              .collect(Collectors.joining("; "));
    }
    return value == null || Optional.empty().equals(value) ? "" : value.toString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
