package org.aleator.mesh.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;

/** The rows of a text, split at one separator. A space stands for any run of blanks. */
public final class Delimited {
  private static final Pattern STATED = Pattern.compile("\"?sep=([,;|\t ])\"?[,;\t]*\n");

  /** A spreadsheet's error in a row's first cell, such as #N/A or #DIV/0!, starts no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^ *+#(?!(?:N/[AVD]|NV|[A-Z/0]++[!?])(?:[,;\\s]|$))(.*)");

  /** Takes a comment's place, so that its quotes cannot reach into other rows. */
  private static final String MARK = "\uE000";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?!\\S)|[^\\s\u00A0]++");

  private final Path file;
  private final String text;
  private final List<String> comments = new ArrayList<>();
  private final List<Character> separators;

  Delimited(Path file) {
    this.file = file;
    String whole = InputFiles.text(file);
    Matcher stated = STATED.matcher(whole);
    separators =
        stated.lookingAt() ? List.of(stated.group(1).charAt(0)) : List.of('\t', ';', ',', ' ');
    whole = separators.size() == 1 ? whole.substring(stated.end() - 1) : whole;
    text = whole.indexOf('#') < 0 ? whole : COMMENT.matcher(whole).replaceAll(this::setAside);
  }

  private String setAside(MatchResult comment) {
    comments.add(comment.group(1).replace("\"", ""));
    return MARK + (comments.size() - 1);
  }

  /** Returns the separators that the text may have, the likeliest first. */
  List<Character> separators() {
    return separators;
  }

  Stream<Line> lines(char separator) {
    int[] number = {0};
    Stream<Line> lines =
        separator == ' '
            ? text.lines().map(line -> new Line(++number[0], words(line), false))
            : records(file, text, separator);
    return lines.map(line -> restored(line, separator)).filter(line -> line.width() > 0);
  }

  private Line restored(Line line, char separator) {
    String first = line.cell(0);
    if (!first.startsWith(MARK)
        || !first.matches(MARK + "\\d{1,9}")
        || Integer.parseInt(first.substring(1)) >= comments.size()) {
      return line;
    }
    String comment = comments.get(Integer.parseInt(first.substring(1)));
    return new Line(
        line.number(),
        separator == ' ' ? words(comment) : Tokens.split(comment, String.valueOf(separator)),
        true);
  }

  /** A unit in brackets stays with the name before it. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    boolean afterName = false;
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String found = word.group(1) == null ? word.group() : word.group(1).strip();
      boolean unit = Heading.isBracketed(found);
      if (unit && afterName) {
        words.set(words.size() - 1, words.get(words.size() - 1) + " " + found);
      } else {
        words.add(found);
      }
      afterName = !unit && !found.isEmpty() && Character.isLetter(found.charAt(0));
    }
    return words;
  }

  /** Passes on each CSV record of a file's text with its line; their lengths may differ. */
  public static void forEach(Path file, String text, ObjIntConsumer<List<String>> handler) {
    records(file, text, ',')
        .forEach(
            line -> {
              try {
                handler.accept(line.cells(), line.number());
              } catch (InputException e) {
                throw e.at(Origin.of(file, line.number()));
              }
            });
  }

  private static Stream<Line> records(Path file, String text, char separator) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .ofCsvRecord(text)
            .iterator();
    Line end = new Line(0, List.of(), false);
    UnaryOperator<Line> next =
        before -> {
          try {
            if (!records.hasNext()) {
              return end;
            }
            CsvRecord record = records.next();
            return new Line(
                (int) record.getStartingLineNumber(),
                record.getFields().stream().map(Delimited::stripped).toList(),
                false);
          } catch (CsvParseException e) {
            throw new InputException(
                Origin.of(file, before.number() + 1),
                "This row is not valid CSV.",
                "Check its quotes.");
          }
        };
    return Stream.iterate(next.apply(end), line -> line.number() > 0, next);
  }

  /** Also removes the quotes of a cell that has a space before them. */
  static String stripped(String cell) {
    String plain = cell.replace('\u00A0', ' ').strip();
    return cell.startsWith(" ")
            && plain.length() > 1
            && plain.startsWith("\"")
            && plain.endsWith("\"")
        ? plain.substring(1, plain.length() - 1)
        : plain;
  }
}
