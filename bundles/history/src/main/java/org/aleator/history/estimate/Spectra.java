package org.aleator.history.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Functions;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/** One-sided densities per Hz, by Welch's method and on request by Burg's. */
final class Spectra implements Estimator {
  /** Burg's peaks may be sharp, so each bin is the mean over this many finer ones. */
  private static final int FINER = 9;

  private final Subjects subjects;
  private final Optional<Integer> burg;
  private final RealFourier fine;

  Spectra(Subjects subjects, Optional<Integer> burg) {
    this.subjects = subjects;
    this.burg = burg;
    fine = new RealFourier((burg.isPresent() ? FINER : 1) * subjects.welch().segment());
  }

  @Override
  public String name() {
    return "spectra";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "channel",
        "frequency_hz",
        "target_one_sided_per_hz",
        "welch_one_sided_per_hz",
        "burg_one_sided_per_hz");
  }

  @Override
  public double[][] measure(double[][] signals, List<double[][]> segments) {
    double[][] powers = new double[2 * signals.length][0];
    for (int i = 0; i < signals.length; i++) {
      powers[2 * i] = Welch.powers(segments.get(i));
      if (burg.isPresent() && Rows.deviation(signals[i]) > 0) {
        powers[2 * i + 1] = Burg.of(signals[i], burg.get()).powers(fine);
      } else if (burg.isPresent()) {
        powers[2 * i + 1] = new double[fine.bins()];
      }
    }
    return powers;
  }

  @Override
  public void rows(double[][] means, int realizations, Consumer<List<Object>> rows) {
    TimeAxis axis = subjects.targets().axis;
    double[] hertz = Rows.of(axis.bins(), k -> axis.omega(k) / (2 * Math.PI));
    double width = subjects.hertz(1);
    for (int i = 0; i < subjects.names().size(); i++) {
      for (int k = 1; k < subjects.welch().bins(); k++) {
        double frequency = subjects.hertz(k);
        double ofBurg = 0;
        for (int at = FINER * k - FINER / 2;
            burg.isPresent() && at <= FINER * k + FINER / 2;
            at++) {
          ofBurg += means[2 * i + 1][Math.min(at, fine.points() - at)];
        }
        rows.accept(
            List.of(
                subjects.names().get(i),
                frequency,
                subjects
                    .target(i)
                    .<Object>map(
                        channel ->
                            2 * Functions.between(hertz, channel.powers, frequency) / hertz[1])
                    .orElse(""),
                2 * means[2 * i][k] / width,
                burg.isPresent() ? 2 * ofBurg / width : ""));
      }
    }
  }
}
