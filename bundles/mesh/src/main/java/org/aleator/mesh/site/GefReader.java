package org.aleator.mesh.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Reads a cone penetration test in the Geotechnical Exchange Format. */
final class GefReader {
  private static final int LENGTH = 1;
  private static final int INCLINATION = 8;
  private static final int DEPTH = 11;
  private static final String EXCAVATED_DEPTH = "13";

  /** By the format's quantity number. */
  private static final Map<Integer, String> NAMES =
      Map.of(2, "qc", 3, "fs", 4, "rf", 5, "u1", 6, "u2", 7, "u3", 13, "qt", 14, "qn", 15, "bq");

  private final Path file;
  private final String lengthUnit;
  private final TreeMap<Integer, Sheet.Column> columns = new TreeMap<>();
  private final Map<Integer, Integer> byQuantity = new HashMap<>();
  private final Map<Integer, Double> voids = new HashMap<>();
  private final List<Sheet.Row> rows = new ArrayList<>();
  private final double[] head = {Double.NaN, Double.NaN, Double.NaN};
  private String separator = "";
  private String recordEnd = "";
  private long statedRecords = -1;
  private double excavated;
  private int records;
  private int placeless;
  private double length;
  private double depth;

  GefReader(Path file, String lengthUnit) {
    this.file = file;
    this.lengthUnit = lengthUnit;
  }

  Sheet read(String text) {
    boolean inHeader = true;
    int number = 0;
    try {
      for (String line : text.lines().toList()) {
        number++;
        if (inHeader) {
          inHeader = line.isBlank() || readKeyword(line.strip());
        } else {
          for (String scan : recordEnd.isEmpty() ? List.of(line) : Tokens.split(line, recordEnd)) {
            readRecord(scan.replace("\u001a", "").strip(), number);
          }
        }
      }
      if (inHeader) {
        throw new InputException("The GEF header has no end, #EOH.", "Export the file again.");
      }
    } catch (InputException e) {
      throw e.at(Origin.of(file, number));
    }
    List<String> notes = new ArrayList<>();
    if (records < statedRecords) {
      notes.add(
          "'"
              + file
              + "' states "
              + statedRecords
              + " records but holds "
              + records
              + "; it may be cut short.");
    }
    if (placeless > 0) {
      notes.add(
          "'"
              + file
              + "' has "
              + Figures.count(placeless, "record")
              + " without a depth, left out.");
    }
    return new Sheet(
        file, List.copyOf(columns.values()), rows, true, !lengthUnit.equals("m"), notes);
  }

  /** Returns false at the header's end. */
  private boolean readKeyword(String line) {
    if (!line.startsWith("#")) {
      throw Tokens.unexpected("a GEF keyword such as #COLUMNINFO, or #EOH", line);
    }
    int equals = (line + "=").indexOf('=');
    String value = line.substring(Math.min(line.length(), equals + 1)).strip();
    List<String> words = Tokens.split(value, ",");
    switch (line.substring(1, equals).strip().toUpperCase(Locale.ROOT)) {
      case "COLUMNINFO" -> readColumn(words);
      case "COLUMNVOID" -> voids.put(index(word(words, 0)), Tokens.number(word(words, 1)));
      case "COLUMNSEPARATOR" -> separator = value;
      case "RECORDSEPARATOR" -> recordEnd = value;
      case "LASTSCAN" -> statedRecords = Tokens.integer(value);
      case "XYID" -> {
        head[0] = metres(word(words, 1));
        head[1] = metres(word(words, 2));
      }
      case "ZID" -> head[2] = metres(word(words, 1));
      case "MEASUREMENTVAR" ->
          excavated = word(words, 0).equals(EXCAVATED_DEPTH) ? metres(word(words, 1)) : excavated;
      case "REPORTCODE", "PROCEDURECODE" -> {
        if (value.toUpperCase(Locale.ROOT).matches("(GEF-)?(BORE|DISS).*")) {
          throw new InputException(
              "This GEF file is not a cone penetration test.", "Give its readings as a CSV table.");
        }
      }
      case "EOH" -> {
        requireColumns();
        return false;
      }
      default -> {}
    }
    return true;
  }

  private static String word(List<String> words, int index) {
    return index < words.size() ? words.get(index) : "";
  }

  private static int index(String word) {
    long number = Tokens.integer(word);
    if (number < 1 || number > 250) {
      throw Tokens.unexpected("a column number from 1 to 250", word);
    }
    return (int) number - 1;
  }

  private double metres(String word) {
    return Tokens.number(word) * Units.factor("m", lengthUnit);
  }

  private void readColumn(List<String> words) {
    int index = index(word(words, 0));
    int quantity = (int) Tokens.integer(word(words, Math.max(3, words.size() - 1)));
    String name =
        byQuantity.putIfAbsent(quantity, index) == null
            ? NAMES.getOrDefault(quantity, words.get(2))
            : words.get(2);
    if (columns.put(
            index,
            new Sheet.Column(
                name, words.get(2), words.get(1), name.equals("qc") || name.equals("fs")))
        != null) {
      throw new InputException(
          "Column " + (index + 1) + " is described twice.", "Export the file again.");
    }
  }

  private void requireColumns() {
    if (!byQuantity.containsKey(LENGTH) && !byQuantity.containsKey(DEPTH)) {
      throw new InputException(
          "No #COLUMNINFO gives the penetration length (quantity 1) or the depth (11).",
          "Export the file again.");
    }
    if (columns.lastKey() >= columns.size()) {
      throw new InputException("A column has no #COLUMNINFO.", "Export the file again.");
    }
  }

  private void readRecord(String scan, int line) {
    if (scan.isEmpty()) {
      return;
    }
    records++;
    List<String> cells =
        Tokens.split(
            separator.isEmpty() ? scan.replaceAll("\\s+", " ") : scan,
            separator.isEmpty() ? " " : separator);
    if (cells.size() < columns.size()
        || cells.stream().skip(columns.size()).anyMatch(cell -> cell.matches("[-+.\\deE]*\\d"))) {
      throw new InputException(
          "The record has "
              + Figures.count(cells.size(), "value")
              + ", but the header describes "
              + columns.size()
              + ".",
          "Check #COLUMNSEPARATOR, or export the file again.");
    }
    List<String> values =
        IntStream.range(0, columns.size())
            .mapToObj(k -> isVoid(cells.get(k), k) ? "" : cells.get(k))
            .toList();
    if (!advance(values)) {
      placeless++;
    } else if (length >= excavated) {
      rows.add(new Sheet.Row(line, head[0], head[1], head[2], depth, values));
    }
  }

  private boolean isVoid(String cell, int column) {
    return cell.isEmpty() || Tokens.number(cell) == voids.getOrDefault(column, Double.NaN);
  }

  /** Moves down to a record: to its corrected depth, or else along the inclined rod. */
  private boolean advance(List<String> values) {
    double stated = magnitude(values, DEPTH, lengthUnit);
    double pushed = magnitude(values, LENGTH, lengthUnit);
    if (Double.isNaN(stated) && Double.isNaN(pushed)) {
      return false;
    }
    double degrees = magnitude(values, INCLINATION, "");
    double shortfall =
        Double.isNaN(degrees) || records == 1
            ? 0
            : (pushed - length) * (1 - Math.cos(Math.toRadians(degrees)));
    depth = Double.isNaN(stated) ? pushed - (length - depth) - shortfall : stated;
    length = Double.isNaN(pushed) ? depth : pushed;
    return true;
  }

  /** Older files count lengths negative. */
  private double magnitude(List<String> values, int quantity, String unit) {
    Integer index = byQuantity.get(quantity);
    return index == null || values.get(index).isEmpty()
        ? Double.NaN
        : Math.abs(Tokens.number(values.get(index)))
            * Units.factor(Objects.requireNonNull(columns.get(index)).unit(), unit);
  }
}
