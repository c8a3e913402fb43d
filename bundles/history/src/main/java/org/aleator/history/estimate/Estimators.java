package org.aleator.history.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.api.Settings;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Moments;
import org.aleator.history.signal.ReverseArrangements;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Targets;

/** The estimators that a study's {@code estimates} ask for. Threads may share them. */
public final class Estimators {
  static final List<String> STATISTICS =
      List.of(
          "mean",
          "std",
          "skewness",
          "kurtosis",
          "minimum",
          "maximum",
          "reverse-arrangements",
          "reverse-arrangements-of-mean");

  private static final int SEGMENT_OF_MANY = 256;

  final Subjects subjects;
  final List<Estimator> all = new ArrayList<>();

  /** How many realizations the tables rest on; the statistics take all. */
  final int realizations;

  /**
   * The statistics of each channel in one realization, and the figures of each estimator if it ran.
   */
  public record Measurement(List<double[]> statistics, List<double[][]> figures) {}

  /** Reads the options, for the targets' channels and then those of the models. */
  public Estimators(Targets targets, List<String> names) {
    Settings options =
        targets.inputs.study.settings().find("estimates").orElse(Settings.of(Map.of()));
    options.allowKeys(List.of("realizations", "segment", "burg", "bispectrum"));
    int points = targets.axis.points;
    realizations =
        options
            .find("realizations")
            .map(value -> (int) value.integer(0, Integer.MAX_VALUE))
            .orElse(100);
    Welch usual = Welch.of(options, points);
    boolean many =
        names.size() > PairCoherences.MOST_FOR_ALL_PAIRS && options.find("segment").isEmpty();
    subjects =
        new Subjects(
            targets, names, many ? new Welch(Math.min(SEGMENT_OF_MANY, usual.segment())) : usual);
    all.add(new Spectra(subjects, options.find("burg").map(order -> Burg.order(order, points))));
    if (names.size() > 1) {
      all.add(new PairCoherences(subjects));
    }
    all.add(new CrossingRates(subjects));
    options
        .find("bispectrum")
        .map(
            segment ->
                segment.text().equals("auto")
                    ? Math.min(128, usual.segment())
                    : (int) segment.integer(8, Math.min(1024, points)))
        .ifPresent(segment -> all.add(new Bispectra(subjects, new Welch(segment))));
  }

  /** Measures the realization at a place in its run. */
  public Measurement measure(double[][] signals, int place) {
    List<double[]> statistics = Arrays.stream(signals).map(Estimators::statistics).toList();
    if (place >= realizations) {
      return new Measurement(statistics, List.of());
    }
    List<double[][]> segments = Arrays.stream(signals).map(subjects.welch()::transform).toList();
    return new Measurement(
        statistics, all.stream().map(estimator -> estimator.measure(signals, segments)).toList());
  }

  private static double[] statistics(double[] signal) {
    Moments moments = Moments.of(signal);
    double least = signal[0];
    double most = signal[0];
    for (double value : signal) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return new double[] {
      moments.mean(),
      moments.deviation(),
      moments.skewness(),
      moments.kurtosis(),
      least,
      most,
      ReverseArrangements.ofSignal(signal),
      ReverseArrangements.ofMean(signal)
    };
  }
}
