package org.aleator.mesh.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/**
 * A user's table, however a spreadsheet, a logger or a script has saved it: see "Tables" in the
 * manual. Columns with neither a name nor a number are left out.
 */
public final class Table {
  /** The ends of the names of files that hold tables. */
  public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "dat", "xlsx");

  private final Path file;
  private final Source source;
  private final Numerals numerals;
  private final BitSet numeric = new BitSet();
  private final int width;
  private final int[] kept;
  private final List<Heading> headings;

  /** One way to read a file. A sheet of a workbook has the separator 0. */
  private record Source(String name, Supplier<Stream<Line>> lines, char separator, Head head) {
    static Source of(
        String name,
        Supplier<Stream<Line>> lines,
        char separator,
        Predicate<List<String>> isHeader) {
      return new Source(name, lines, separator, new Head(lines.get(), isHeader));
    }
  }

  /** A row below the header. */
  public final class Row {
    private final Line line;

    private Row(Line line) {
      this.line = line;
    }

    /** Returns its line in the file. */
    public int line() {
      return line.number();
    }

    /** Returns a cell as written. */
    public String text(int column) {
      return line.cell(kept[column]);
    }

    /** Tells whether a cell is empty, or says so with NA or a dash. */
    public boolean isMissing(int column) {
      return Numerals.isMissing(text(column));
    }

    /** Returns a cell with a decimal point if it is a number, and empty if it is missing. */
    public String plain(int column) {
      return isMissing(column) ? "" : numerals.plain(kept[column], text(column));
    }

    /** Returns a cell's finite number. */
    public double number(int column) {
      try {
        return Tokens.number(numerals.plain(kept[column], text(column)));
      } catch (InputException e) {
        throw e.at(Origin.of(file, line()));
      }
    }

    /**
     * Returns a cell's id, which a spreadsheet may have written like 12.0, and NumPy like 1.2e+01.
     */
    public long id(int column) {
      String cell = numerals.plain(kept[column], text(column));
      if (cell.chars().allMatch(Character::isDigit) || !Numerals.isNumber(cell)) {
        return Tokens.integer(cell);
      }
      double value = Tokens.number(cell);
      return value == Math.rint(value) && Math.abs(value) < 1e15
          ? (long) value
          : Tokens.integer(cell);
    }
  }

  private Table(Path file, Source source) {
    this.file = file;
    this.source = source;
    Head head = source.head;
    if (head.isEmpty()) {
      throw new InputException(
          Origin.of(file, 0), "The table is empty.", "Give a header and rows.");
    }
    width = head.width();
    numerals = new Numerals(source.separator == ';');
    data().forEach(this::survey);
    Line names = head.header().orElse(new Line(0, List.of(), false));
    Line units = head.units().orElse(new Line(0, List.of(), false));
    if (source.separator == ' ' && units.width() > 0 && units.width() != width) {
      throw new InputException(
          Origin.of(file, units.number()),
          "There are fewer units than columns, and spaces do not show which has none.",
          "Write - for a column without a unit.");
    }
    kept =
        IntStream.range(0, width).filter(k -> numeric.get(k) || !names.cell(k).isEmpty()).toArray();
    headings = Arrays.stream(kept).mapToObj(k -> Heading.of(names.cell(k), units.cell(k))).toList();
  }

  /**
   * Reads a file.
   *
   * @param isHeader recognises the wanted header by its names, in lower case and without units.
   *     Failing that, the header is the row of text above the numbers, if there is one.
   */
  public static Table read(Path file, Predicate<List<String>> isHeader) {
    return InputFiles.withinMemory(
        file,
        () -> new Table(file, Workbook.isOne(file) ? sheet(file, isHeader) : text(file, isHeader)));
  }

  private static Source text(Path file, Predicate<List<String>> isHeader) {
    Delimited text = new Delimited(file);
    List<Source> sources = new ArrayList<>();
    Faults quoting = new Faults();
    for (char separator : text.separators()) {
      quoting.check(
          () -> sources.add(Source.of("", () -> text.lines(separator), separator, isHeader)));
    }
    Optional<Source> best =
        sources.stream().reduce((one, next) -> next.head.score() > one.head.score() ? next : one);
    // Quotes may look wrong only because the separator is another.
    if (best.filter(
            source -> source.head.width() > 1 && source.head.data().anyMatch(Line::hasNumber))
        .isEmpty()) {
      quoting.raise();
    }
    return best.orElseThrow();
  }

  private static Source sheet(Path file, Predicate<List<String>> isHeader) {
    List<Source> sheets =
        Workbook.sheets(file).entrySet().stream()
            .map(sheet -> Source.of(sheet.getKey(), sheet.getValue()::stream, '\0', isHeader))
            .toList();
    List<Source> filled =
        sheets.stream().filter(sheet -> sheet.head.data().anyMatch(Line::hasNumber)).toList();
    List<Source> expected = filled.stream().filter(sheet -> sheet.head.isExpected()).toList();
    List<Source> fitting = expected.isEmpty() ? filled : expected;
    if (fitting.size() != 1) {
      throw new InputException(
          Origin.of(file, 0),
          fitting.isEmpty()
              ? "No visible sheet has a table of numbers."
              : fitting.stream()
                  .map(Source::name)
                  .collect(
                      Collectors.joining("', '", "Several sheets could be the table: '", "'.")),
          "Leave one sheet with the table visible, or save that sheet as CSV.");
    }
    return fitting.get(0);
  }

  private Stream<Line> data() {
    return source.lines.get().filter(source.head::isData);
  }

  private void survey(Line line) {
    for (int k = 0; k < Math.min(width, line.cells().size()); k++) {
      String cell = line.cell(k);
      numerals.observe(k, cell);
      if (!numeric.get(k) && Numerals.isNumber(cell)) {
        numeric.set(k);
      }
    }
  }

  /** Tells whether the file names its columns. If not, every heading is empty. */
  public boolean hasHeader() {
    return source.head.header().isPresent();
  }

  /** Returns the columns' headings. */
  public List<Heading> headings() {
    return headings;
  }

  /** Returns the columns' names in lower case. */
  public List<String> keys() {
    return headings.stream().map(Heading::key).toList();
  }

  /** Returns the column that a study names, with or without its unit, in any letter case. */
  public int column(Settings name) {
    int[] matches =
        IntStream.range(0, headings.size())
            .filter(
                k ->
                    headings.get(k).name().equalsIgnoreCase(name.text())
                        || headings.get(k).text().equalsIgnoreCase(name.text()))
            .toArray();
    List<String> texts = headings.stream().map(Heading::text).toList();
    return matches.length == 1 ? matches[0] : texts.indexOf(name.choice(texts));
  }

  /** Tells whether a column holds any number; one of notes does not. */
  public boolean hasNumbers(int column) {
    return numeric.get(kept[column]);
  }

  /** Returns where the header stands, or else the first row. */
  public Origin origin() {
    return Origin.of(
        file,
        source.head.header().or(() -> source.head.data().findFirst()).map(Line::number).orElse(0));
  }

  /** Returns the error for a header that is not as described, for the caller to throw. */
  public InputException wrongHeader(String wanted) {
    String found =
        source
            .head
            .header()
            .or(() -> source.head.data().findFirst())
            .map(line -> String.join(",", line.cells()))
            .orElse("");
    return new InputException(
        origin(),
        Tokens.unexpected(wanted, found).problem(),
        "Put such a row right above the numbers.");
  }

  /** Passes each row on. An error that the handler raises is placed at the row. */
  public void forEach(Consumer<Row> handler) {
    data()
        .forEach(
            line -> {
              try {
                requireAligned(line);
                handler.accept(new Row(line));
              } catch (InputException e) {
                throw e.at(Origin.of(file, line.number()));
              }
            });
  }

  /**
   * Notes may follow a row or be left off. A number too many or too few may have shifted the rest.
   */
  private void requireAligned(Line line) {
    boolean placed = source.separator == '\0' || source.separator == '\t';
    boolean tooLong = Numerals.isNumber(line.cell(width));
    if (tooLong || (!placed && line.cells().size() < numeric.length())) {
      throw new InputException(
          "The row has "
              + Figures.count(tooLong ? line.width() : line.cells().size(), "cell")
              + ", but the "
              + (hasHeader() ? "header" : "first")
              + " has "
              + width
              + ".",
          "Give every row the same columns."
              + (tooLong && source.separator == ','
                  ? " A decimal comma or a thousands separator, as in 1,234, splits a number here:"
                      + " use decimal points, or semicolons between cells."
                  : "")
              + (!tooLong && source.separator == ' ' ? " Write NA for a missing value." : ""));
    }
  }
}
