package org.aleator.mesh.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the header among a table's first rows: below any titles, and above any row of units. */
final class Head {
  /** Titles and comments may fill this many rows. */
  static final int MOST_ROWS = 300;

  private static final String SYMBOL =
      "(?:[kMGcmµμu]?(?:m|s|N|Pa|g|Hz|rad|ε|e|strain|V)|microstrain|sec|min|h|ft|in|ps[if]|[kt]sf|bar|gal|deg|°|%|‰|1)";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i:units?:?)|" + SYMBOL + "(?:[/*·.^ ()]{0,2}(?:" + SYMBOL + "|-?[1-4²³])){0,8}\\)?");

  /** A spreadsheet's error, infinity, or a number with something beside it. */
  private static final Pattern SPOILT =
      Pattern.compile("(?iU)^(?:#|[-+]?inf(?:inity)?$|[-+<>~]?\\d)|\\s[-+]?\\d[\\d.,]*+$");

  private final List<Line> rows;
  private final Predicate<List<String>> isHeader;
  private final int numbersWidth;
  private @Nullable Line header;
  private @Nullable Line units;
  private boolean expected;
  private int firstData = Integer.MAX_VALUE;

  /** Reads the first rows. The test of a header gets names in lower case, without units. */
  Head(Stream<Line> lines, Predicate<List<String>> isHeader) {
    this.isHeader = isHeader;
    List<Line> first = lines.limit(MOST_ROWS).toList();
    rows = first.stream().filter(line -> !line.commented()).toList();
    numbersWidth = usualWidth();
    expected = find(this::isExpected) || findCommented(first);
    if (!expected && !find(line -> !line.hasNumber() && line.width() >= numbersWidth)) {
      firstData =
          rows.stream()
              .filter(Line::hasNumber)
              .findFirst()
              .or(() -> rows.stream().findFirst())
              .map(Line::number)
              .orElse(firstData);
    }
  }

  /** The median extent of the rows' numbers. */
  private int usualWidth() {
    int[] widths =
        rows.stream()
            .mapToInt(
                line ->
                    IntStream.range(0, line.width())
                            .filter(k -> Numerals.isNumber(line.cell(k)))
                            .max()
                            .orElse(-1)
                        + 1)
            .filter(width -> width > 0)
            .sorted()
            .toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private boolean isExpected(Line line) {
    return isHeader.test(line.cells().stream().map(cell -> Heading.of(cell, "").key()).toList());
  }

  /** Never passes a row that starts with a number, so no reading is taken for a title. */
  private boolean find(Predicate<Line> candidate) {
    for (int k = 0; k < rows.size(); k++) {
      Line line = rows.get(k);
      if (candidate.test(line)) {
        boolean hasUnits =
            k + 1 < rows.size()
                && !isSpoiltReading(k + 1)
                && isUnits(rows.get(k + 1), line, candidate);
        int next = k + (hasUnits ? 2 : 1);
        if (next == rows.size()
            || isSpoiltReading(next)
            || (startsData(rows.get(next)) && !candidate.test(rows.get(next)))) {
          header = line;
          units = hasUnits ? rows.get(k + 1) : null;
          firstData = rows.get(next - 1).number() + 1;
          return true;
        }
      }
      if (line.filled().limit(1).anyMatch(Numerals::isNumber)) {
        return false;
      }
    }
    return false;
  }

  /** In a single column, such a first reading would pass for the header and be lost. */
  private boolean isSpoiltReading(int k) {
    return numbersWidth == 1
        && k + 1 < rows.size()
        && rows.get(k + 1).hasNumber()
        && !isExpected(rows.get(k))
        && SPOILT.matcher(rows.get(k).cell(0)).find();
  }

  private static boolean startsData(Line line) {
    return line.hasNumber()
        || line.filled()
            .anyMatch(
                cell ->
                    Character.isDigit(cell.charAt(0))
                        || Numerals.isMissing(cell)
                        || cell.startsWith("#"));
  }

  private static boolean isUnits(Line line, Line above, Predicate<Line> candidate) {
    return !line.hasNumber()
        && line.width() <= above.width()
        && line.filled()
            .allMatch(
                cell ->
                    Heading.isBracketed(cell)
                        || Numerals.isMissing(cell)
                        || UNIT.matcher(cell).matches()
                        || (!candidate.test(line) && Character.isLetter(cell.charAt(0))));
  }

  /** NumPy and gnuplot write the header as the last comment above the numbers. */
  private boolean findCommented(List<Line> first) {
    if (rows.isEmpty() || !rows.get(0).hasNumber()) {
      return false;
    }
    Line data = rows.get(0);
    header =
        first.stream()
            .filter(
                line ->
                    line.number() < data.number()
                        && line.width() == data.width()
                        && isExpected(line))
            .reduce((earlier, later) -> later)
            .orElse(null);
    firstData = data.number();
    return header != null;
  }

  Optional<Line> header() {
    return Optional.ofNullable(header);
  }

  Optional<Line> units() {
    return Optional.ofNullable(units);
  }

  boolean isExpected() {
    return expected;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Files that were joined repeat their header. */
  boolean isData(Line line) {
    return !line.commented()
        && line.number() >= firstData
        && (header == null || !line.cells().equals(header.cells()))
        && (units == null || !line.cells().equals(units.cells()));
  }

  Stream<Line> data() {
    return rows.stream().filter(this::isData);
  }

  int width() {
    return header != null ? header.width() : data().mapToInt(Line::width).findFirst().orElse(0);
  }

  /** Returns how well these rows form a table: chiefly their numbers, then their header. */
  double score() {
    int width = width();
    long numbers =
        data()
            .flatMap(line -> line.cells().stream().limit(width))
            .filter(Numerals::isNumber)
            .count();
    long others = data().flatMap(Line::filled).count() - numbers;
    double named = expected ? 2 : header != null ? 1 : 0;
    // A column of decimal commas under one name must beat two columns of whole numbers under a
    // title.
    return (numbers + 0.1) * (1 + 1.1 * named) - 0.01 * others;
  }
}
