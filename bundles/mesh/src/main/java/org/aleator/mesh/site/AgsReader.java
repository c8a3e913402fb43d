package org.aleator.mesh.site;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.table.Delimited;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * Reads the AGS4 groups whose rows lie at a depth in a hole: cone, vane, SPT and laboratory tests.
 */
final class AgsReader {
  private static final String HOLE = "LOCA_ID";
  private static final Map<String, String> NAMES =
      Map.of(
          "SCPT_RES",
          "qc",
          "SCPT_FRES",
          "fs",
          "SCPT_FRR",
          "rf",
          "SCPT_PWP1",
          "u1",
          "SCPT_PWP2",
          "u2",
          "SCPT_PWP3",
          "u3",
          "SCPT_QT",
          "qt",
          "SCPT_QNET",
          "qn",
          "SCPT_BQ",
          "bq");

  private final Path file;
  private final String lengthUnit;
  private boolean converted;
  private final Map<String, Group> groups = new LinkedHashMap<>();

  private record Line(int number, List<String> cells) {}

  private record Group(String name, List<String> headings, List<String> units, List<Line> data) {
    String unit(int column) {
      return column < units.size() ? units.get(column) : "";
    }

    int depthColumn() {
      return Stream.of(name + "_DPTH", "SPEC_DPTH", name + "_TOP", "SAMP_TOP")
          .mapToInt(headings::indexOf)
          .filter(k -> k >= 0)
          .findFirst()
          .orElse(-1);
    }

    int[] valueColumns() {
      return IntStream.range(0, headings.size())
          .filter(k -> k != depthColumn() && headings.get(k).startsWith(name + "_"))
          .toArray();
    }
  }

  AgsReader(Path file, String lengthUnit) {
    this.file = file;
    this.lengthUnit = lengthUnit;
  }

  Sheet read(String text) {
    parse(text);
    List<Group> tests =
        groups.values().stream()
            .filter(group -> group.headings.contains(HOLE) && group.depthColumn() >= 0)
            .toList();
    if (tests.isEmpty()) {
      throw new InputException(
          Origin.of(file, 0),
          "No group has readings at a depth, as SCPT has.",
          "Export the file with its tests.");
    }
    List<Sheet.Column> columns = new ArrayList<>();
    List<Sheet.Row> rows = new ArrayList<>();
    int width = tests.stream().mapToInt(group -> group.valueColumns().length).sum();
    Map<String, double[]> holes = holes();
    for (Group group : tests) {
      int first = columns.size();
      int[] own = group.valueColumns();
      for (int k : own) {
        String heading = group.headings.get(k);
        columns.add(
            new Sheet.Column(
                NAMES.getOrDefault(heading, heading),
                heading,
                group.unit(k),
                heading.matches("SCPT_F?RES")));
      }
      for (Line line : group.data) {
        double[] head =
            holes.getOrDefault(
                line.cells.get(group.headings.indexOf(HOLE)), Rows.of(3, axis -> Double.NaN));
        double depth = length(group, line, group.headings.get(group.depthColumn()));
        List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
        IntStream.range(0, own.length).forEach(k -> cells.set(first + k, line.cells.get(own[k])));
        rows.add(
            new Sheet.Row(
                line.number,
                head[0],
                head[1],
                head[2],
                Double.isNaN(depth) ? length(group, line, "SAMP_TOP") : depth,
                cells));
      }
    }
    return new Sheet(file, columns, rows, true, converted, List.of());
  }

  /** National grid coordinates, or for a file without any, local ones. */
  private Map<String, double[]> holes() {
    Map<String, double[]> holes = new HashMap<>();
    Group group = groups.get("LOCA");
    if (group == null || !group.headings.contains(HOLE)) {
      return holes;
    }
    boolean national =
        group.data.stream().anyMatch(line -> !Double.isNaN(length(group, line, "LOCA_NATE")));
    boolean levelled =
        group.data.stream().anyMatch(line -> !Double.isNaN(length(group, line, "LOCA_GL")));
    for (Line line : group.data) {
      double[] head = {
        length(group, line, national ? "LOCA_NATE" : "LOCA_LOCX"),
        length(group, line, national ? "LOCA_NATN" : "LOCA_LOCY"),
        length(group, line, levelled ? "LOCA_GL" : "LOCA_LOCZ")
      };
      double[] earlier = holes.put(line.cells.get(group.headings.indexOf(HOLE)), head);
      if (earlier != null && !Arrays.equals(earlier, head)) {
        throw new InputException(
            Origin.of(file, line.number),
            "This hole is listed before, at another place.",
            "Give each hole its own LOCA_ID.");
      }
    }
    return holes;
  }

  private double length(Group group, Line line, String heading) {
    int column = group.headings.indexOf(heading);
    try {
      converted |=
          column >= 0
              && heading.startsWith("LOCA_")
              && Units.factor(group.unit(column), lengthUnit) != 1;
      return column < 0 || line.cells.get(column).isEmpty()
          ? Double.NaN
          : Tokens.number(line.cells.get(column)) * Units.factor(group.unit(column), lengthUnit);
    } catch (InputException e) {
      throw e.at(Origin.of(file, line.number));
    }
  }

  private void parse(String text) {
    Deque<Group> seen = new ArrayDeque<>();
    Delimited.forEach(
        file,
        text.lines().map(String::strip).collect(Collectors.joining("\n")),
        (cells, number) -> {
          if (cells.get(0).equalsIgnoreCase("GROUP") && cells.size() > 1) {
            String name = cells.get(1).toUpperCase(Locale.ROOT);
            seen.push(new Group(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
            if (groups.put(name, seen.element()) != null) {
              throw new InputException(
                  "The group " + name + " appears twice.", "List joined files one by one.");
            }
          } else if (seen.isEmpty() && !cells.get(0).isEmpty()) {
            throw cells.get(0).startsWith("**")
                ? new InputException("This file is in AGS 3.", "Convert it to AGS4.")
                : Tokens.unexpected("\"GROUP\"", cells.get(0));
          } else if (!seen.isEmpty() && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            add(seen.element(), cells.get(0), new Line(number, cells.subList(1, cells.size())));
          }
        });
  }

  private static void add(Group group, String descriptor, Line line) {
    if (descriptor.equalsIgnoreCase("HEADING") && group.headings.isEmpty()) {
      line.cells.forEach(cell -> group.headings.add(cell.toUpperCase(Locale.ROOT)));
      return;
    }
    if (line.cells.size() != group.headings.size()) {
      throw new InputException(
          "The row has "
              + Figures.count(line.cells.size(), "value")
              + ", but the group has "
              + Figures.count(group.headings.size(), "heading")
              + ".",
          "Check its quotes, or export the file again.");
    }
    switch (descriptor.toUpperCase(Locale.ROOT)) {
      case "UNIT" -> group.units.addAll(line.cells);
      case "DATA" -> group.data.add(line);
      case "TYPE" -> {}
      default -> throw Tokens.unexpected("UNIT, TYPE or DATA", descriptor);
    }
  }
}
