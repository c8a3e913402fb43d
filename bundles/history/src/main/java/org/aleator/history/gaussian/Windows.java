package org.aleator.history.gaussian;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Settings;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Burg;
import org.aleator.history.signal.Moments;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Spectrum;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/**
 * Splits a history into windows whose weights fade into each other and add up to 1 (Fenton 1990,
 * eq. 5.29).
 */
final class Windows {
  private static final int SHORTEST = 32;

  /**
   * A record starts from rest if its first points stay within this share of its first window's
   * deviation.
   */
  private static final double QUIET = 0.3;

  final int count;

  /** The points before and after a window that its series also covers. */
  final int margin;

  private final int points;
  private final double blend;
  private final int order;
  private final boolean varies;

  /** Without settings there is one window, with the stationary spectra. */
  Windows(Optional<Settings> given, Targets targets) {
    TimeAxis axis = targets.axis;
    points = axis.points;
    varies = given.isPresent();
    given.ifPresent(settings -> settings.allowKeys(List.of("length", "blend", "burg")));
    double length =
        given
            .map(settings -> Quantities.moderate(settings.get("length")) / axis.step)
            .orElse((double) points);
    if (varies && (length < SHORTEST || length > points)) {
      throw given
          .orElseThrow()
          .error(
              "A window has " + Figures.text(length) + " points.",
              "Give a 'length' from "
                  + Figures.text(SHORTEST * axis.step)
                  + " to "
                  + Figures.text(points * axis.step)
                  + " s.");
    }
    count = (int) Math.round(points / length);
    blend =
        given
            .map(
                settings ->
                    Quantities.moderate(settings, "blend", length * axis.step / 4) / axis.step)
            .orElse(0.0);
    if (blend > length) {
      throw given.orElseThrow().error("The blend is longer than a window.", "Shorten 'blend'.");
    }
    order =
        given
            .flatMap(settings -> settings.find("burg"))
            .map(value -> Burg.order(value, points / count))
            .orElse(0);
    double longestDelay = Arrays.stream(targets.delays()).max().orElse(0) / axis.step;
    // A delayed record must not wrap round to the start.
    margin =
        varies
            ? (int) Math.ceil(length + longestDelay)
            : targets.known > 0 ? (int) Math.ceil(2 * longestDelay) : 0;
    for (Channel channel : varies ? targets.channels : List.<Channel>of()) {
      Recording source =
          channel
              .source
              .filter(record -> record.points() >= points)
              .orElseThrow(
                  () ->
                      channel.settings.error(
                          "Windows take their spectra from a record that covers the history, and '"
                              + channel.name
                              + "' has none.",
                          "Give it 'like', or let it borrow from a recorded channel by giving it no"
                              + " 'spectrum'."));
      source.requireStep(axis.step, channel.settings);
    }
  }

  int start(int window) {
    return (int) ((long) window * points / count);
  }

  /** Returns the length of each window's series. */
  int span() {
    return (points + count - 1) / count + 2 * margin;
  }

  /** Returns a window's weight at a point, which may lie before or after the history. */
  double weight(int window, double point) {
    return begun(window, point) - begun(window + 1, point);
  }

  private double begun(int window, double point) {
    return window == 0
        ? 1
        : window == count
            ? 0
            : Math.max(0, Math.min(1, 0.5 + (point + 0.5 - start(window)) / blend));
  }

  /** Returns a channel's powers in a window. */
  double[] powers(Channel channel, int window, TimeAxis axis) {
    if (!varies) {
      return margin == 0
          ? channel.powers
          : withDeviation(channel.spectrum.powers(axis), channel.law.moments.deviation(), axis);
    }
    Recording source = channel.source.orElseThrow();
    double[] part = part(source, window);
    double scale = channel.law.moments.deviation() / source.moments().deviation();
    // A silent window has no spectrum of its own.
    boolean silent = Rows.deviation(part) < 1e-9 * source.moments().deviation();
    Spectrum spectrum = silent ? channel.spectrum : Spectrum.burg(part, axis.step, order, 1);
    return withDeviation(
        spectrum.bandPowers(axis),
        scale * Math.max(Rows.deviation(part), 1e-12 * source.moments().deviation()),
        axis);
  }

  private static double[] withDeviation(double[] powers, double deviation, TimeAxis axis) {
    return Moments.scaled(
        powers, deviation * deviation / Math.max(Double.MIN_NORMAL, axis.fourier.total(powers)), 0);
  }

  /**
   * Returns how the mean of a channel's record moves from window to window, in the channel's size.
   */
  double[] drift(Channel channel, double step) {
    double[] drift = new double[points];
    for (int w = 0; varies && w < count; w++) {
      Recording source = channel.source.orElseThrow();
      double level =
          (Rows.mean(part(source, w)) - source.moments().mean())
              * channel.law.moments.deviation()
              / source.moments().deviation();
      for (int t = Math.max(0, start(w) - margin);
          t < Math.min(points, start(w + 1) + margin);
          t++) {
        drift[t] += level * weight(w, t - channel.delayFromSource / step);
      }
    }
    return drift;
  }

  /**
   * Returns a factor for each early point, which keeps a channel as quiet as its record until the
   * motion arrives.
   */
  double[] onset(Channel channel, double step) {
    if (!varies) {
      return new double[0];
    }
    double[] first = part(channel.source.orElseThrow(), 0);
    double deviation = Rows.deviation(first);
    double[] reached = new double[first.length];
    Arrays.setAll(
        reached, t -> t == 0 ? 0 : Math.max(reached[t - 1], Math.abs(first[t] - first[0])));
    if (!(reached[first.length / 8] < QUIET * deviation)) {
      return new double[0];
    }
    int late = (int) Math.round(channel.delayFromSource / step);
    return Rows.of(
        Math.max(0, Math.min(points, first.length + late)),
        t -> Math.min(1, reached[Math.max(0, t - late)] / deviation));
  }

  private double[] part(Recording source, int window) {
    return Arrays.copyOfRange(source.values(), start(window), start(window + 1));
  }
}
