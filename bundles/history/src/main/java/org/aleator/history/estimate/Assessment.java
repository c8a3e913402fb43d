package org.aleator.history.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.history.signal.Moments;
import org.aleator.history.signal.Welch;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Adds up the measurements of one run, in order. */
public final class Assessment {
  private final Estimators estimators;
  private final Spread[][] spreads;
  private final List<double[][]> sums = new ArrayList<>();
  private int measured;

  /** Welford's running mean and sum of squares, with the range. */
  private static final class Spread {
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private double mean;
    private double squares;

    void add(double value) {
      range.accept(value);
      double off = value - mean;
      mean += off / (double) range.getCount();
      squares += off * (value - mean);
    }
  }

  /** Starts with no realization. */
  public Assessment(Estimators estimators) {
    this.estimators = estimators;
    spreads = new Spread[estimators.subjects.names().size()][];
    Arrays.setAll(
        spreads,
        i ->
            Stream.generate(Spread::new)
                .limit(Estimators.STATISTICS.size())
                .toArray(Spread[]::new));
  }

  /** Adds the next realization, whose arrays it may keep and change. */
  public void add(Estimators.Measurement measurement) {
    for (int i = 0; i < spreads.length; i++) {
      for (int s = 0; s < spreads[i].length; s++) {
        spreads[i][s].add(measurement.statistics().get(i)[s]);
      }
    }
    List<double[][]> figures = measurement.figures();
    for (int e = 0; measured > 0 && e < figures.size(); e++) {
      for (int row = 0; row < figures.get(e).length; row++) {
        Rows.add(sums.get(e)[row], figures.get(e)[row].length, 1, figures.get(e)[row]);
      }
    }
    if (!figures.isEmpty() && measured++ == 0) {
      sums.addAll(figures);
    }
  }

  /** Returns the tables by their names. */
  public Map<String, List<List<Object>>> tables() {
    Map<String, List<List<Object>>> tables =
        new LinkedHashMap<>(Map.of("statistics", statistics()));
    for (int e = 0; e < sums.size(); e++) {
      Estimator estimator = estimators.all.get(e);
      List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(estimator.columns())));
      estimator.rows(
          Arrays.stream(sums.get(e))
              .map(sum -> Moments.scaled(sum, 1.0 / measured, 0))
              .toArray(double[][]::new),
          measured,
          rows::add);
      tables.put(estimator.name(), List.copyOf(rows));
    }
    return tables;
  }

  private List<List<Object>> statistics() {
    List<List<Object>> rows =
        new ArrayList<>(
            List.of(List.of("channel", "statistic", "target", "mean", "std", "lowest", "highest")));
    for (int i = 0; i < spreads.length; i++) {
      Map<String, Object> target =
          estimators
              .subjects
              .target(i)
              .map(channel -> channel.law.moments.summary())
              .orElse(Map.of());
      for (int s = 0; s < spreads[i].length && spreads[i][s].range.getCount() > 0; s++) {
        Spread spread = spreads[i][s];
        double count = (double) spread.range.getCount();
        String name = Estimators.STATISTICS.get(s);
        rows.add(
            List.of(
                estimators.subjects.names().get(i),
                name,
                target.getOrDefault(name, ""),
                spread.mean,
                count > 1 ? Math.sqrt(spread.squares / (count - 1)) : "",
                spread.range.getMin(),
                spread.range.getMax()));
      }
    }
    return List.copyOf(rows);
  }

  /** Returns what the tables rest on. */
  public Map<String, Object> summary() {
    Welch welch = estimators.subjects.welch();
    return Figures.map(
        "realizations",
        measured,
        "segment",
        welch.segment(),
        "independent-segments-per-realization",
        welch.independentSegments(estimators.subjects.targets().axis.points));
  }
}
