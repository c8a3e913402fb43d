package org.aleator.mesh;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Reads a table of {@code id,x[,y[,z]]} as points. A {@code region} column gives sets. */
final class PointsReader implements MeshReader {
  private static final List<String> COLUMNS = List.of("id", "x", "y", "z", "region");
  private static final Pattern SEPARATOR_LINE = Pattern.compile("sep=.\n");

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv");
  }

  @Override
  public Mesh read(Path file) {
    String text = InputFiles.text(file);
    if (SEPARATOR_LINE.matcher(text).lookingAt()) {
      text = text.substring(text.indexOf('\n'));
    }
    // Blanking comments keeps the line numbers.
    text = text.replaceAll("(?m)^#.*", "");
    String head = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    char separator =
        head.contains(";") ? ';' : head.contains("\t") && !head.contains(",") ? '\t' : ',';
    Table table = new Table(Mesh.builder().file(file), separator == ';');
    int line = 0;
    try {
      for (CsvRecord row :
          CsvReader.builder()
              .fieldSeparator(separator)
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(text)) {
        line = (int) row.getStartingLineNumber();
        table.add(row.getFields().stream().map(String::strip).toList());
      }
      line = 0;
      return table.mesh.build();
    } catch (InputException e) {
      throw e.at(Origin.of(file, line));
    } catch (CsvParseException e) {
      throw new InputException(
          Origin.of(file, line + 1), "This row is not valid CSV.", "Check its quotes.");
    }
  }

  /** The rows of one file. */
  private static final class Table {
    private final Mesh.Builder mesh;
    private final boolean decimalComma;
    private List<String> header = List.of();

    Table(Mesh.Builder mesh, boolean decimalComma) {
      this.mesh = mesh;
      this.decimalComma = decimalComma;
    }

    void add(List<String> cells) {
      if (cells.stream().allMatch(String::isEmpty) || (header.isEmpty() && readHeader(cells))) {
        return;
      }
      if (cells.size() < header.size()
          || !cells.stream().skip(header.size()).allMatch(String::isEmpty)) {
        throw new InputException(
            "The row has "
                + Figures.count(cells.size(), "cell")
                + ", but the first has "
                + header.size()
                + ".",
            "Give every row the same columns.");
      }
      long id = Tokens.integer(cells.get(header.indexOf("id")).replaceFirst("[.,]0+$", ""));
      mesh.node(id, coordinate(cells, "x"), coordinate(cells, "y"), coordinate(cells, "z"));
      mesh.element(id, Shape.POINT, id);
      if (header.contains("region") && !cells.get(header.indexOf("region")).isEmpty()) {
        mesh.set(cells.get(header.indexOf("region")), id);
      }
    }

    /** Finds the columns, and tells whether the row is a header rather than data. */
    private boolean readHeader(List<String> row) {
      List<String> cells = new ArrayList<>(row);
      while (cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      boolean named = !cells.get(0).matches("-?\\d+") || cells.size() > 4;
      header =
          named
              ? cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList()
              : COLUMNS.subList(0, cells.size());
      if (!header.containsAll(COLUMNS.subList(0, 2))
          || COLUMNS.stream().anyMatch(name -> header.indexOf(name) != header.lastIndexOf(name))) {
        throw Tokens.unexpected(
            "a header with id and x, and optionally y and z, once each", String.join(",", cells));
      }
      mesh.statedAxes(header.contains("z") ? 3 : header.contains("y") ? 2 : 1);
      List<String> ignored =
          header.stream().filter(name -> !name.isEmpty() && !COLUMNS.contains(name)).toList();
      if (!named) {
        mesh.warning(
            "The file has no header; its columns are taken as " + String.join(",", header) + ".");
      } else if (!ignored.isEmpty()) {
        mesh.warning(
            "These columns are not coordinates and are ignored: "
                + String.join(", ", ignored)
                + ".");
      }
      return named;
    }

    private double coordinate(List<String> cells, String axis) {
      if (!header.contains(axis)) {
        return 0;
      }
      String cell = cells.get(header.indexOf(axis));
      return Tokens.number(decimalComma ? cell.replace(',', '.') : cell);
    }
  }
}
