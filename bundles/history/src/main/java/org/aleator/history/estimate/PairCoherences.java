package org.aleator.history.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aleator.history.signal.Welch;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.RealFourier;
import org.aleator.numerics.Rows;

/** The coherence of pairs of channels, and the phase by which the first leads. */
final class PairCoherences implements Estimator {
  /** With more channels, only neighbours in the study are compared. */
  static final int MOST_FOR_ALL_PAIRS = 10;

  private final Subjects subjects;
  private final List<int[]> pairs = new ArrayList<>();

  PairCoherences(Subjects subjects) {
    this.subjects = subjects;
    int size = subjects.names().size();
    for (int i = 0; i < size; i++) {
      for (int j = i + 1; j < size && (j == i + 1 || size <= MOST_FOR_ALL_PAIRS); j++) {
        pairs.add(new int[] {i, j});
      }
    }
  }

  @Override
  public String name() {
    return "coherence";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "first",
        "second",
        "frequency_hz",
        "target",
        "coherence",
        "target_phase",
        "phase",
        "bias_of_square",
        "std_of_square");
  }

  @Override
  public double[][] measure(double[][] signals, List<double[][]> segments) {
    return Stream.concat(
            segments.stream().map(Welch::powers),
            pairs.stream().map(pair -> Welch.cross(segments.get(pair[0]), segments.get(pair[1]))))
        .toArray(double[][]::new);
  }

  @Override
  public void rows(double[][] means, int realizations, Consumer<List<Object>> rows) {
    Targets targets = subjects.targets();
    double[] target = new double[2];
    for (int p = 0; p < pairs.size(); p++) {
      int i = pairs.get(p)[0];
      int j = pairs.get(p)[1];
      double[] cross = means[subjects.names().size() + p];
      // A record is the same in every realization, so they add no segments.
      double segments =
          subjects.welch().independentSegments(targets.axis.points)
              * (i < targets.known ? 1 : realizations);
      boolean hasTarget = j < targets.channels.size() && (j >= targets.known || targets.areLinked);
      for (int k = 1; k < subjects.welch().bins() - 1; k++) {
        double omega = 2 * Math.PI * subjects.hertz(k);
        if (hasTarget) {
          targets.coherence.at(j, i, omega, target);
          target[1] = -target[1];
          RealFourier.rotate(
              target, 0, omega * (targets.channels.get(j).delay - targets.channels.get(i).delay));
        }
        double bound = Math.sqrt(means[i][k]) * Math.sqrt(means[j][k]);
        double size =
            bound > 0 ? Math.min(1, Math.hypot(cross[2 * k], cross[2 * k + 1]) / bound) : 0;
        double squared = hasTarget ? Rows.squares(target) : size * size;
        rows.accept(
            List.of(
                subjects.names().get(i),
                subjects.names().get(j),
                subjects.hertz(k),
                hasTarget ? Math.sqrt(squared) : "",
                size,
                hasTarget && squared > 0 ? Math.atan2(target[1], target[0]) + 0.0 : "",
                Math.atan2(cross[2 * k + 1], cross[2 * k]),
                Welch.coherenceBias(squared, segments),
                Welch.coherenceDeviation(squared, segments)));
      }
    }
  }
}
