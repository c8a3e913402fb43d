package org.aleator.mesh.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aleator.api.History;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.mesh.text.DeckNumbers;

/** Writes load histories as NumPy arrays, CSV tables and {@code *AMPLITUDE} tables. */
public final class HistoryWriter {
  private static final List<String> FORMATS = List.of("npy", "csv", "calculix", "abaqus");

  /** Abaqus wants exactly this many on each line but the last. */
  private static final int PAIRS_PER_LINE = 4;

  private final LoadHistories histories;
  private final List<String> formats;
  private final Path folder;
  private final BigDecimal step;
  private final ByteBuffer buffer = NpyFile.buffer();

  /** Checks the formats, and starts the arrays for {@code count} realizations. */
  public HistoryWriter(LoadHistories histories, List<String> formats, Path folder, int count)
      throws IOException {
    this.histories = histories;
    this.formats = formats;
    this.folder = folder;
    step = BigDecimal.valueOf(histories.step());
    for (String format : formats) {
      if (!FORMATS.contains(format)) {
        throw new InputException(
            "Histories cannot be written as '" + format + "'.",
            "Use any of " + String.join(", ", FORMATS) + ".");
      }
    }
    for (String channel : histories.channels()) {
      if (writesAmplitudes() && !channel.matches("[A-Za-z][\\w-]*")) {
        throw new InputException(
            "The channel '" + channel + "' cannot name an amplitude.",
            "Start its name with a letter, and use only ASCII letters, digits, _ and -.");
      }
      if (formats.contains("npy")) {
        NpyFile.create(folder.resolve(channel + ".npy"), count, histories.points());
      }
    }
  }

  private boolean writesAmplitudes() {
    return formats.contains("calculix") || formats.contains("abaqus");
  }

  /** Writes the next realization. */
  public void write(History history) throws IOException {
    String name = String.format(Locale.ROOT, "realization-%06d", history.index());
    if (formats.contains("npy")) {
      for (String channel : histories.channels()) {
        // Opened each time, as there may be more channels than the system allows open files.
        try (FileChannel file =
            FileChannel.open(folder.resolve(channel + ".npy"), StandardOpenOption.APPEND)) {
          NpyFile.append(file, DoubleBuffer.wrap(history.values(channel)), buffer);
        }
      }
    }
    if (formats.contains("csv")) {
      writeTable(history, folder.resolve(name + ".csv"));
    }
    if (writesAmplitudes()) {
      writeAmplitudes(history, folder.resolve(name + ".inp"));
    }
  }

  /** In decimal, so that three steps of 0.1 are 0.3. */
  private double time(int point) {
    return step.multiply(BigDecimal.valueOf(point)).doubleValue();
  }

  private void writeTable(History history, Path file) throws IOException {
    List<double[]> columns = histories.channels().stream().map(history::values).toList();
    TableWriter.streamRows(
        file,
        rows -> {
          rows.accept(
              Stream.<Object>concat(Stream.of("time"), histories.channels().stream()).toList());
          for (int point = 0; point < histories.points(); point++) {
            List<Object> row = new ArrayList<>(List.of(time(point)));
            for (double[] column : columns) {
              row.add(column[point]);
            }
            rows.accept(row);
          }
        });
  }

  private void writeAmplitudes(History history, Path file) throws IOException {
    try (Writer deck = Files.newBufferedWriter(file)) {
      for (String channel : histories.channels()) {
        deck.write("*AMPLITUDE, NAME=" + channel + "\n");
        double[] values = history.values(channel);
        for (int point = 0; point < values.length; point++) {
          boolean endsLine = (point + 1) % PAIRS_PER_LINE == 0 || point + 1 == values.length;
          deck.write(
              DeckNumbers.text(time(point))
                  + ", "
                  + DeckNumbers.text(values[point])
                  + (endsLine ? "\n" : ", "));
        }
      }
    }
  }
}
