package org.aleator.mesh.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.text.Tokens;

/** Writes CSV tables: {@code id,<properties>} per realization, and the layout's rows. */
public final class TableWriter implements ResultWriter {
  TableWriter() {}

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) {
    Layout layout = field.layout();
    return realization -> {
      List<DoubleBuffer> columns = field.properties().stream().map(realization::view).toList();
      try (CsvWriter csv = open(ResultWriters.fileOf(folder, realization, "csv"))) {
        csv.writeRecord(
            Stream.concat(Stream.of("id"), field.properties().stream().map(Tokens::inertCell))
                .toList());
        String[] cells = new String[1 + columns.size()];
        for (int row = 0; row < layout.rowCount(); row++) {
          cells[0] = Long.toString(layout.id(row));
          for (int k = 0; k < columns.size(); k++) {
            double value = columns.get(k).get(row);
            cells[1 + k] = Double.isNaN(value) ? "" : text(value);
          }
          csv.writeRecord(cells);
        }
      }
    };
  }

  /** Writes {@code id,region,x,y,z,size} for each row. */
  public static void writeLayout(Layout layout, Path file) throws IOException {
    try (CsvWriter csv = open(file)) {
      csv.writeRecord("id", "region", "x", "y", "z", "size");
      RecentNumbers numbers = new RecentNumbers();
      Map<String, String> regions = new HashMap<>();
      for (int row = 0; row < layout.rowCount(); row++) {
        csv.writeRecord(
            Long.toString(layout.id(row)),
            regions.computeIfAbsent(layout.region(row), Tokens::inertCell),
            numbers.text(layout.centroid(row, 0)),
            numbers.text(layout.centroid(row, 1)),
            numbers.text(layout.centroid(row, 2)),
            numbers.text(layout.size(row)));
      }
    }
  }

  /** The shortest digits that read back, several times sooner than Java 17 gives them. */
  private static String text(double value) {
    return NumberOutput.toString(value, true);
  }

  /** Regular meshes repeat their coordinates and sizes, and printing a number is slow. */
  private static final class RecentNumbers {
    private static final int BITS = 14;
    private final long[] keys = new long[1 << BITS];
    private final String[] texts = new String[1 << BITS];

    String text(double value) {
      long key = Double.doubleToRawLongBits(value);
      int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS));
      if (texts[slot] == null || keys[slot] != key) {
        keys[slot] = key;
        texts[slot] = TableWriter.text(value);
      }
      return texts[slot];
    }
  }

  /** Writes rows of numbers and text. */
  public static void writeRows(List<List<Object>> rows, Path file) throws IOException {
    try (CsvWriter csv = open(file)) {
      for (List<Object> row : rows) {
        writeRow(csv, row);
      }
    }
  }

  /** Writes the rows that a source passes on, without holding them. */
  public static void streamRows(Path file, Consumer<Consumer<List<Object>>> source)
      throws IOException {
    try (CsvWriter csv = open(file)) {
      source.accept(row -> writeRow(csv, row));
    }
  }

  private static void writeRow(CsvWriter csv, List<Object> row) {
    csv.writeRecord(
        row.stream()
            .map(cell -> cell instanceof String text ? Tokens.inertCell(text) : cell.toString())
            .toList());
  }

  private static CsvWriter open(Path file) throws IOException {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
  }
}
