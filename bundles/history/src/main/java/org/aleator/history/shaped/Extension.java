package org.aleator.history.shaped;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.api.Settings;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.gaussian.Simulator;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Crossings;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Continues records to the study's length, with the hybrid join (Gurley 1997, sec. 7.3.2). */
public final class Extension implements Simulator {
  private static final int CYCLES = 3;
  private static final int MOST_ROUNDS = 20;
  private static final double TOLERANCE = 0.005;

  private final Targets targets;
  private final List<Optional<Tail>> tails;

  /** What continues one record. */
  private record Tail(
      Channel channel, BackwardHermite hermite, Burg model, int blend, boolean isMatched) {}

  /** Fits each record that is shorter than the time axis. */
  public Extension(Targets targets, Settings options) {
    options.allowKeys(List.of("name", "burg", "blend"));
    this.targets = targets;
    if (!targets.simulated().isEmpty() || targets.areLinked) {
      throw options.error(
          "An extension continues each record on its own.",
          "Give every channel a 'record' and leave out 'coherence', or shorten the history to the"
              + " records.");
    }
    if (targets.known > 1) {
      targets.inputs.warn(
          "Each record is extended on its own, so the extensions are independent of the other"
              + " channels.");
    }
    tails =
        targets.channels.stream()
            .map(
                channel ->
                    channel
                        .known
                        .filter(record -> record.points() < targets.axis.points)
                        .map(record -> fit(channel, record, options)))
            .toList();
  }

  private Tail fit(Channel channel, Recording record, Settings options) {
    BackwardHermite hermite = BackwardHermite.of(record, targets.inputs);
    Burg model =
        Burg.of(
            hermite.normals,
            options.find("burg").map(order -> Burg.order(order, record.points())).orElse(0));
    double cycle = 1 / Crossings.gaussianRate(0, 1, Crossings.roughness(hermite.normals));
    int blend =
        (int)
            Math.min(
                targets.axis.points,
                Math.ceil(
                    Quantities.moderate(options, "blend", CYCLES * cycle * record.step())
                        / record.step()));
    boolean isMatched =
        targets.axis.points - record.points() >= Math.max(Recording.FEWEST_POINTS, 2 * blend);
    if (!isMatched) {
      targets.inputs.warn(
          "The extension of '"
              + channel.name
              + "' is shorter than two blends, so its moments are not matched to the record's.");
    }
    return new Tail(channel, hermite, model, blend, isMatched);
  }

  @Override
  public int normalCount(int channel) {
    return tails
        .get(channel)
        .map(tail -> targets.axis.points - tail.hermite.normals.length)
        .orElse(0);
  }

  @Override
  public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
    double[][] signals = new double[normals.length][];
    for (int i = 0; i < signals.length; i++) {
      Channel channel = targets.channels.get(i);
      signals[i] = Arrays.copyOf(channel.recorded(), targets.axis.points);
      if (tails.get(i).isPresent()) {
        double[] rest = extend(tails.get(i).orElseThrow(), normals[i], misses);
        System.arraycopy(rest, 0, signals[i], signals[i].length - rest.length, rest.length);
      }
    }
    return signals;
  }

  private static double[] extend(Tail tail, double[] normals, Consumer<Miss> misses) {
    Moments target = tail.channel.known.orElseThrow().moments();
    int known = tail.hermite.normals.length;
    // Running the autoregression on from the record is eq. 7.4 for its covariance.
    double[] gaussian = Arrays.copyOf(tail.hermite.normals, known + normals.length);
    for (int t = known; t < gaussian.length; t++) {
      gaussian[t] = tail.model.next(gaussian, t, normals[t - known]);
    }
    double[] rest = Rows.of(normals.length, t -> tail.hermite.forward(gaussian[known + t]));
    for (int round = 0; tail.isMatched && error(rest, target) > TOLERANCE; round++) {
      if (round == MOST_ROUNDS) {
        misses.accept(
            new Miss(
                "The extension of '" + tail.channel.name + "' did not converge",
                "it reached " + Moments.of(rest).shape() + " in place of " + target.shape(),
                error(rest, target),
                "Give more points, or a shorter 'blend'."));
        break;
      }
      double[] matched = Reshaping.match(rest, target);
      for (int t = 0; t < rest.length; t++) {
        rest[t] += Math.min(1, (double) t / tail.blend) * (matched[t] - rest[t]);
      }
    }
    return target.restored(rest);
  }

  private static double error(double[] standardised, Moments target) {
    Moments moments = Moments.of(standardised);
    return Math.max(
        moments.errorFrom(target),
        Math.max(Math.abs(moments.mean()), Math.abs(moments.deviation() - 1)));
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> facts = new LinkedHashMap<>();
    tails.stream()
        .flatMap(Optional::stream)
        .forEach(
            tail ->
                facts.put(
                    tail.channel.name,
                    Figures.map(
                        "burg",
                        tail.model.lags(),
                        "blend",
                        tail.blend * targets.axis.step,
                        "transform",
                        tail.hermite.summary())));
    return Map.of("extensions", Collections.unmodifiableMap(facts));
  }
}
