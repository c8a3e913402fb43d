package org.aleator.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.report.draw.Markup;
import org.jspecify.annotations.Nullable;

/** A report's tables: the start of each result file, and the summary. */
final class Tables {
  private static final int BUDGET = 600_000;
  private static final int MOST_COLUMNS = 12;
  private static final int MOST_ITEMS = 200;

  /** A longer table is for programs, so only its start is shown. */
  private static final int MOST_ROWS = 120;

  private static final int START = 8;

  private final StringBuilder html = new StringBuilder();

  String html() {
    return html + (html.length() > BUDGET ? element("p", "The rest is in summary.json.") : "");
  }

  static String element(String tag, Object content) {
    return "<" + tag + ">" + Markup.escaped(shown(content)) + "</" + tag + ">";
  }

  static String of(List<List<Object>> rows, boolean withHeader) {
    StringBuilder table = new StringBuilder("<table>\n");
    for (int row = 0; row < rows.size() && table.length() < BUDGET / 4; row++) {
      boolean header = withHeader && row == 0;
      table.append(header ? "<thead><tr>" : "<tr>");
      for (int column = 0; column < Math.min(MOST_COLUMNS, rows.get(row).size()); column++) {
        table.append(
            element(
                header || (!withHeader && column == 0) ? "th" : "td", rows.get(row).get(column)));
      }
      table
          .append(rows.get(row).size() > MOST_COLUMNS ? "<td>…</td>" : "")
          .append(header ? "</tr></thead>\n" : "</tr>\n");
    }
    return table.append("</table>\n").toString();
  }

  void addFile(String name, List<List<Object>> rows) {
    boolean cut = rows.size() > MOST_ROWS + 1;
    html.append(
            element(
                "h2",
                name
                    + ".csv"
                    + (cut ? ": the first " + START + " of " + (rows.size() - 1) + " rows" : "")))
        .append(of(cut ? rows.subList(0, START + 1) : rows, true));
  }

  void addSummary(Map<String, Object> facts) {
    html.append(element("h2", "Methods, errors and figures"));
    add("", facts);
  }

  /**
   * Plain entries form a table. Entries that are alike stand side by side, and other nested ones
   * follow under their own headings.
   */
  private void add(String title, Map<?, ?> facts) {
    if (html.length() > BUDGET) {
      return;
    }
    boolean alike =
        facts.size() <= MOST_COLUMNS - 1
            && facts.values().stream()
                .allMatch(
                    value ->
                        value instanceof Map<?, ?> inner
                            && inner.values().stream().allMatch(deep -> depth(deep) <= 1));
    List<List<Object>> rows =
        alike
            ? sideBySide(facts)
            : facts.entrySet().stream()
                .filter(entry -> depth(entry.getValue()) <= 1)
                .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                .toList();
    if (!rows.isEmpty()) {
      html.append(title.isEmpty() ? "" : element("h3", title)).append(of(rows, alike));
    }
    facts.forEach(
        (key, value) -> {
          if (!alike && depth(value) > 1) {
            Map<Object, Object> inner =
                new LinkedHashMap<>(value instanceof Map<?, ?> map ? map : Map.of());
            if (value instanceof List<?> items) {
              items.forEach(item -> inner.put(inner.size() + 1, item));
            }
            add(
                title.equals("regions")
                    ? "Region " + key
                    : (title.isEmpty() ? "" : title + ": ") + key,
                inner);
          }
        });
  }

  private static List<List<Object>> sideBySide(Map<?, ?> columns) {
    List<Map<?, ?>> maps =
        columns.values().stream().<Map<?, ?>>map(value -> (Map<?, ?>) value).toList();
    List<List<Object>> rows =
        new ArrayList<>(
            List.of(Stream.<Object>concat(Stream.of(""), columns.keySet().stream()).toList()));
    maps.stream()
        .<Object>flatMap(map -> map.keySet().stream())
        .distinct()
        .forEach(
            key ->
                rows.add(
                    Stream.concat(
                            Stream.of(key),
                            maps.stream()
                                .map(map -> Objects.<Object>requireNonNullElse(map.get(key), "")))
                        .toList()));
    return rows;
  }

  /** Counts the levels of mappings; a list of them is one more. */
  private static int depth(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return 1 + map.values().stream().mapToInt(Tables::depth).max().orElse(0);
    }
    int inner =
        value instanceof List<?> items ? items.stream().mapToInt(Tables::depth).max().orElse(0) : 0;
    return inner > 0 ? inner + 1 : 0;
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof Double number) {
      return Markup.number(number, 4);
    }
    if (value instanceof Collection<?> items) {
      return items.isEmpty()
          ? "none"
          : items.stream()
              .limit(MOST_ITEMS)
              .map(Tables::shown)
              .collect(Collectors.joining(", ", "", items.size() > MOST_ITEMS ? ", …" : ""));
    }
    if (value instanceof Map<?, ?> map) {
      boolean oneValue =
          map.containsKey("min") && shown(map.get("min")).equals(shown(map.get("max")));
      return oneValue
          ? shown(map.get("min"))
          : shown(
              map.entrySet().stream()
                  .map(entry -> entry.getKey() + " " + shown(entry.getValue()))
                  .toList());
    }
    return value == null || Optional.empty().equals(value) ? "" : value.toString();
  }
}
