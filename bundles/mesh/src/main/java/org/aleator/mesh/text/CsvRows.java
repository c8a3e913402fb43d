package org.aleator.mesh.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.numerics.Figures;

/** Reads a table as spreadsheets save it: with commas, tabs, or semicolons and decimal commas. */
public final class CsvRows {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.\n");

  /** A spreadsheet's error in a row's first cell, such as #N/A or #DIV/0!, starts no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^#(?!(?:N/[AVD]|NV|[A-Z/0]+[!?])(?:[,;\\t]|$)).*");

  private final Path file;
  private final String text;
  private final char separator;

  /** Receives the rows that are not blank. */
  @FunctionalInterface
  public interface Handler {
    /** Takes a row's cells, stripped of spaces. An error that it raises is placed at the row. */
    void row(List<String> cells, int line);
  }

  /** Loads a file. */
  public CsvRows(Path file) {
    this.file = file;
    String whole = InputFiles.text(file);
    if (SEPARATOR_LINE.matcher(whole).lookingAt()) {
      whole = whole.substring(whole.indexOf('\n'));
    }
    // Blanking comments keeps the line numbers.
    text = whole.indexOf('#') < 0 ? whole : COMMENT.matcher(whole).replaceAll("");
    String head =
        text.lines()
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Origin.of(file, 0), "The table is empty.", "Give a header and rows."));
    separator = head.contains(";") ? ';' : head.contains("\t") && !head.contains(",") ? '\t' : ',';
  }

  /** Passes each row on. All have as many cells as the first, leaving out its empty last ones. */
  public void forEach(Handler handler) {
    int line = 0;
    int width = 0;
    try {
      for (CsvRecord row : ragged(text, separator)) {
        line = (int) row.getStartingLineNumber();
        List<String> cells = new ArrayList<>(row.getFields());
        cells.replaceAll(String::strip);
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
          filled--;
        }
        width = width == 0 ? filled : width;
        if (filled > width || (filled > 0 && cells.size() < width)) {
          throw new InputException(
              "The row has "
                  + Figures.count(cells.size(), "cell")
                  + ", but the first has "
                  + width
                  + ".",
              "Give every row the same columns.");
        }
        if (filled > 0) {
          handler.row(cells.subList(0, width), line);
        }
      }
    } catch (InputException e) {
      throw e.at(Origin.of(file, line));
    } catch (CsvParseException e) {
      throw new InputException(
          Origin.of(file, line + 1), "This row is not valid CSV.", "Check its quotes.");
    }
  }

  /** Returns a cell's finite number. */
  public double number(String cell) {
    return Tokens.number(withDecimalPoint(cell));
  }

  /** Returns a cell with a point for a decimal comma. */
  public String withDecimalPoint(String cell) {
    return separator == ';' ? cell.replace(',', '.') : cell;
  }

  /** Returns the records of a text, whose lengths may differ. */
  public static Iterable<CsvRecord> ragged(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .ofCsvRecord(text);
  }

  /** Returns a cell's id, which a spreadsheet may have written like 12.0. */
  public static long id(String cell) {
    return Tokens.integer(cell.endsWith("0") ? cell.replaceFirst("[.,]0+$", "") : cell);
  }
}
