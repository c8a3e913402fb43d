package org.aleator.history.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.table.Heading;
import org.aleator.mesh.table.Table;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;

/** A table of signals, perhaps with a column of times. */
final class RecordTable implements RecordFile {
  private static final Pattern TIME =
      Pattern.compile("(?i)(?:t|time|timestamp|seconds)(?:[_ ](s|sec|ms))?");
  private static final Map<String, Double> SECONDS =
      Map.of(
          "", 1.0, "s", 1.0, "sec", 1.0, "secs", 1.0, "seconds", 1.0, "ms", 1e-3, "min", 60.0, "h",
          3600.0);

  private final Path file;

  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final List<Table.Row> rows = new ArrayList<>();
  private final int[] signals;
  private final OptionalDouble step;
  private int time = -1;

  RecordTable(Path file) {
    this.file = file;
    Table table = Table.read(file, header -> header.stream().anyMatch(TIME.asMatchPredicate()));
    try {
      readHeader(table);
    } catch (InputException e) {
      throw e.at(table.origin());
    }
    table.forEach(rows::add);
    // A column of notes is no signal.
    signals =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    column != time && !names.get(column).isEmpty() && table.hasNumbers(column))
            .toArray();
    if (signals.length == 0 || rows.size() < 2) {
      throw new InputException(
          Origin.of(file, 0),
          "The table holds no signal.",
          "Give a column 'time' and one for each signal.");
    }
    step = time < 0 ? OptionalDouble.empty() : OptionalDouble.of(evenStep());
  }

  /** Without a header, the first of several columns is the time. */
  private void readHeader(Table table) {
    boolean header = table.hasHeader();
    long numeric = IntStream.range(0, table.headings().size()).filter(table::hasNumbers).count();
    for (Heading heading : table.headings()) {
      String name = header ? heading.name() : "column-" + (names.size() + 1);
      String unit = heading.unit();
      Matcher clock = TIME.matcher(name);
      if (time < 0 && (header ? clock.matches() : numeric > 1)) {
        time = names.size();
        unit = header && clock.group(1) != null ? clock.group(1) : unit;
        if (!SECONDS.containsKey(unit.toLowerCase(Locale.ROOT))) {
          throw new InputException(
              "The time has the unit '" + unit + "'.", "Give it in s, ms, min or h.");
        }
      }
      if (!name.isEmpty() && names.contains(name)) {
        throw new InputException("Two columns are named '" + name + "'.", "Rename one.");
      }
      names.add(name);
      units.add(unit);
    }
  }

  /** Times may be rounded when printed, by less than a third of the step. */
  private double evenStep() {
    double[] times = read(time, rows.size());
    double mean = (times[times.length - 1] - times[0]) / (times.length - 1);
    double rounding =
        Math.pow(10, -rows.stream().mapToInt(row -> decimals(row.plain(time))).min().orElse(0));
    double finest =
        Math.pow(10, -rows.stream().mapToInt(row -> decimals(row.plain(time))).max().orElse(0));
    double allowed =
        Math.max(
            0.01 * mean, 1.01 * (rounding < mean / 3 ? rounding : finest < mean / 3 ? finest : 0));
    IntToDoubleFunction drift = i -> Math.abs(times[i] - times[0] - i * mean);
    if (!(mean > 0)
        || IntStream.range(0, times.length).anyMatch(i -> drift.applyAsDouble(i) > allowed)) {
      int worst =
          1
              + Ranking.largest(times.length - 1, 1, i -> Math.abs(times[i + 1] - times[i] - mean))[
                  0];
      throw new InputException(
          Origin.of(file, rows.get(worst).line()),
          (mean > 0 ? "The time steps are uneven" : "The times do not increase")
              + ": this step is "
              + Figures.text(times[worst] - times[worst - 1], 4)
              + ", and their mean is "
              + Figures.text(mean, 4)
              + ".",
          "Resample the record at an even step.");
    }
    return Double.parseDouble(Figures.text(mean * seconds(), 12));
  }

  private double seconds() {
    return SECONDS.getOrDefault(units.get(time).toLowerCase(Locale.ROOT), 1.0);
  }

  @Override
  public double start() {
    return time < 0 ? 0 : read(time, 1)[0] * seconds();
  }

  private static int decimals(String number) {
    String[] parts = number.split("[eEdD]", -1);
    int point = parts[0].indexOf('.');
    return (point < 0 ? 0 : parts[0].length() - point - 1)
        - (parts.length > 1 ? (int) Double.parseDouble(parts[1]) : 0);
  }

  private double[] read(int column, int count) {
    return Rows.of(
        count,
        index -> {
          Table.Row row = rows.get(index);
          if (row.isMissing(column)) {
            throw new InputException(
                Origin.of(file, row.line()),
                "The column '" + names.get(column) + "' has a gap.",
                "Fill it, or end the record there.");
          }
          return row.number(column);
        });
  }

  @Override
  public List<String> columns() {
    return Arrays.stream(signals).mapToObj(names::get).toList();
  }

  /** A column may end before the others. */
  @Override
  public double[] values(int column) {
    int count = rows.size();
    while (count > 0 && rows.get(count - 1).isMissing(signals[column])) {
      count--;
    }
    return read(signals[column], count);
  }

  @Override
  public String unit(int column) {
    return units.get(signals[column]);
  }

  @Override
  public OptionalDouble step() {
    return step;
  }
}
