package org.aleator.history.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aleator.history.signal.Bispectrum;
import org.aleator.history.signal.Welch;
import org.aleator.numerics.Figures;

/** Each channel's bispectrum, from segments of its own, as the table grows with their square. */
record Bispectra(Subjects subjects, Welch welch) implements Estimator {
  @Override
  public String name() {
    return "bispectrum";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "channel",
        "first_hz",
        "second_hz",
        "real_per_hz2",
        "imaginary_per_hz2",
        "squared_bicoherence");
  }

  @Override
  public double[][] measure(double[][] signals, List<double[][]> segments) {
    return Arrays.stream(signals)
        .map(signal -> Bispectrum.means(welch.transform(signal)))
        .toArray(double[][]::new);
  }

  @Override
  public void rows(double[][] means, int realizations, Consumer<List<Object>> rows) {
    for (int i = 0; i < means.length; i++) {
      for (double[] row :
          Bispectrum.rows(means[i], welch.segment(), subjects.targets().axis.step)) {
        rows.accept(
            Stream.<Object>concat(Stream.of(subjects.names().get(i)), Figures.list(row).stream())
                .toList());
      }
    }
  }
}
