package org.aleator.field.correlation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.table.Heading;
import org.aleator.mesh.table.Table;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;

/** A table of functions of the wave number k, which are linear between its rows. */
public final class WaveTable {
  private final Path file;
  private final List<String> header = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final Map<String, double[]> columns = new HashMap<>();
  private final double[] waves;
  private final boolean ofTime;
  private boolean hertz;

  /**
   * Reads the file that a value names. It has k and the required columns, and may have the optional
   * ones.
   */
  public WaveTable(Settings name, Study study, List<String> required, List<String> optional) {
    this(name, study, required, optional, false);
  }

  /** As for waves in space; in a table of time, f in Hz may stand for k in rad/s. */
  public WaveTable(
      Settings name, Study study, List<String> required, List<String> optional, boolean ofTime) {
    this.ofTime = ofTime;
    file = study.resolve(name);
    List<String> needed = Stream.concat(Stream.of("k"), required.stream()).toList();
    try {
      Table table =
          Table.read(file, names -> names.contains("k") || (ofTime && names.contains("f")));
      int[] used = readHeader(table, needed, optional);
      table.forEach(row -> add(Arrays.stream(used).mapToDouble(row::number).toArray(), row.line()));
    } catch (InputException e) {
      throw e.at(name.origin());
    }
    if (rows.size() < 2) {
      throw new InputException(
          Origin.of(file, 0), "The table has fewer than two rows.", "Add rows.");
    }
    header.forEach(
        column ->
            columns.put(
                column, rows.stream().mapToDouble(row -> row[header.indexOf(column)]).toArray()));
    waves = Objects.requireNonNull(columns.get("k"));
  }

  /** Reads a spectrum, which may be one that a solver wrote. */
  public static WaveTable ofSpectrum(Settings name, Study study) {
    WaveTable table = new WaveTable(name, study, List.of("S"), List.of("target", "achieved"));
    table.requireWithin("S", 0, Double.MAX_VALUE);
    return table;
  }

  /** Returns the table's columns that are not notes. */
  private int[] readHeader(Table table, List<String> needed, List<String> optional) {
    IntStream.Builder used = IntStream.builder();
    for (int column = 0; column < table.headings().size(); column++) {
      Heading heading = table.headings().get(column);
      boolean frequency = ofTime && heading.key().equals("f");
      hertz |= frequency;
      String cell = frequency ? "k" : heading.name();
      String name =
          Stream.concat(needed.stream(), optional.stream())
              .filter(cell::equalsIgnoreCase)
              .findFirst()
              .orElse("");
      if (name.equals("k")
          && heading.unit().matches(frequency ? "(?i).*rad.*|[km]Hz|rpm" : "(?i).*(Hz|cyc|cp).*")) {
        throw new InputException(
            table.origin(),
            "The column '" + heading.name() + "' has the unit " + heading.unit() + ".",
            ofTime ? "Give k in rad/s, or f in Hz." : "Give k in radians per unit length.");
      }
      if (!name.isEmpty() || (table.hasNumbers(column) && !(column == 0 && cell.isEmpty()))) {
        header.add(name);
        used.add(column);
      }
    }
    if (!header.containsAll(needed)
        || header.contains("")
        || new HashSet<>(header).size() < header.size()) {
      throw table.wrongHeader(
          "the header "
              + String.join(",", needed)
              + (optional.isEmpty() ? "" : ", perhaps with " + String.join(",", optional))
              + (ofTime ? " (k in rad/s, or f in Hz)" : ""));
    }
    return used.build().toArray();
  }

  private void add(double[] row, int line) {
    int k = header.indexOf("k");
    row[k] *= hertz ? 2 * Math.PI : 1;
    if (row[k] < 0 || (!rows.isEmpty() && row[k] <= rows.get(rows.size() - 1)[k])) {
      throw new InputException(
          (hertz ? "f" : "k") + " is negative, or not above that of the row before.",
          ofTime
              ? "List the frequencies from 0 upwards."
              : "List k from 0 upwards, in radians per unit length.");
    }
    rows.add(row);
    lines.add(line);
  }

  /** Refuses a value outside a range. */
  public void requireWithin(String column, double least, double most) {
    for (int i = 0; i < rows.size(); i++) {
      double value = rows.get(i)[header.indexOf(column)];
      if (value < least || value > most) {
        throw new InputException(
            Origin.of(file, lines.get(i)),
            "'" + column + "' cannot be " + Figures.text(value) + ".",
            "Give a value "
                + (value < least
                    ? "of at least " + Figures.text(least)
                    : "of at most " + Figures.text(most))
                + ".");
      }
    }
  }

  /** Tells whether the file gave frequencies in Hz, which are held in rad/s. */
  public boolean wasInHertz() {
    return hertz;
  }

  /** Tells whether the table has a column. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** Returns a column at k, or 0 beyond the table. */
  public double within(String column, double k) {
    return k < waves[0] || k > waves[waves.length - 1] ? 0 : at(column, k);
  }

  /** Returns the k of each row. */
  public List<Double> waveNumbers() {
    return Figures.list(waves);
  }

  /**
   * Returns a column at k, as its nearest row beyond the table, or 0 if the table lacks the column.
   */
  public double at(String column, double k) {
    double[] values = columns.get(column);
    return values == null ? 0 : Functions.between(waves, values, k);
  }
}
