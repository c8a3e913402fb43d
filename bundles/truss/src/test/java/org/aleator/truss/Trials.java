package org.aleator.truss;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aleator.api.truss.Identification;

/** Repeated noisy tests of one specimen, with the seeds 0, 1, 2 and so on. */
final class Trials {
  private final Specimen truss;
  private final List<Identification> results;

  Trials(Specimen truss, int count, Object... changes) {
    this.truss = truss;
    results = IntStream.range(0, count).mapToObj(seed -> truss.identify(seed, changes)).toList();
  }

  double rms(int bar) {
    return Math.sqrt(
        results.stream()
            .mapToDouble(result -> Math.pow(truss.error(result, bar), 2))
            .average()
            .orElseThrow());
  }

  double worstRms() {
    return IntStream.rangeClosed(1, truss.barCount()).mapToDouble(this::rms).max().orElseThrow();
  }

  /** Returns, over the bars, the share of trials in which the interval holds the truth. */
  DoubleSummaryStatistics coverage() {
    return IntStream.rangeClosed(1, truss.barCount())
        .mapToDouble(bar -> share(result -> truss.covers(result.bar(bar))))
        .summaryStatistics();
  }

  double share(Predicate<Identification> outcome) {
    return results.stream().filter(outcome).count() / (double) results.size();
  }

  /** Prints the figures that the validation page quotes. */
  void print(String title) {
    System.out.printf(
        Locale.ROOT,
        "%s: worst rms error %.2f%%, coverage %.1f to %.1f%%%n",
        title,
        100 * worstRms(),
        100 * coverage().getMin(),
        100 * coverage().getMax());
  }
}
