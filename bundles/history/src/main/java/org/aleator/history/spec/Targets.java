package org.aleator.history.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Settings;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Moments;
import org.aleator.mesh.text.Faults;
import org.aleator.numerics.Figures;
import org.aleator.numerics.MemoryBudget;
import org.aleator.numerics.Rows;

/** The recorded and the simulated channels of a study, with the recorded ones first. */
public final class Targets {
  private static final int MOST_CHANNELS = 500;
  private static final long MOST_VALUES = 1 << 27;

  public final Inputs inputs;
  public final TimeAxis axis;
  public final List<Channel> channels;
  public final Coherence coherence;

  /** The number of recorded channels. */
  public final int known;

  /** Whether the study gives a coherence. */
  public final boolean areLinked;

  /** Reads every channel that does not follow from a model. */
  public Targets(Inputs inputs) {
    this.inputs = inputs;
    Settings study = inputs.study.settings();
    List<ChannelEntry> entries = entries(study.get("channels"));
    known = (int) entries.stream().filter(entry -> entry.known().isPresent()).count();
    axis =
        TimeAxis.of(
            study,
            entries.stream()
                .flatMap(entry -> (known > 0 ? entry.known() : entry.like()).stream())
                .toList());
    if ((long) axis.points * study.get("channels").keys().size() > MOST_VALUES) {
      throw study.error(
          "One realization would hold more than " + MOST_VALUES + " values.",
          "Give fewer points or channels.");
    }
    // Each channel's spectrum, normals, coefficients and values.
    MemoryBudget.require(
        3.0 * Double.BYTES * axis.points * entries.size(),
        study,
        "A history of "
            + Figures.count(entries.size(), "channel")
            + " with "
            + axis.points
            + " points",
        "give fewer points or channels");
    double[] delays = delays(study, entries);
    List<Channel> read = new ArrayList<>();
    Faults faults = new Faults();
    for (ChannelEntry entry : entries) {
      entry.known().ifPresent(record -> check(record, entry));
      entry
          .known()
          .filter(any -> study.find("coherence").isPresent())
          .ifPresent(
              record ->
                  record.requireSameStart(entries.get(0).known().orElseThrow(), entry.settings()));
      Optional<Channel> lender =
          read.stream()
              .limit(entry.known().isPresent() ? 0 : known)
              .min(Comparator.comparingDouble(other -> entry.distance(other.entry)));
      faults.check(
          () -> read.add(new Channel(entry, delays[entries.indexOf(entry)], lender, axis, inputs)));
      if (entry.known().isPresent()) { // Later channels may borrow from it.
        faults.raise();
      }
    }
    faults.raise();
    channels = List.copyOf(read);
    coherence = new Coherences(study.find("coherence"), channels, inputs);
    areLinked = study.find("coherence").isPresent();
    if (!areLinked
        && known < channels.size()
        && channels.size() > 1
        && (known > 0
            || Arrays.stream(delays).sum() > 0
            || entries.stream().anyMatch(entry -> entry.position().isPresent()))) {
      inputs.warn(
          "The study has no 'coherence', so the channels are independent, whatever their positions,"
              + " delays and records.");
    }
    reportResolution();
  }

  private List<ChannelEntry> entries(Settings all) {
    ChannelNames.require(all);
    List<ChannelEntry> entries = new ArrayList<>();
    Faults faults = new Faults();
    for (String name : all.keys()) {
      if (all.get(name).find("input").isEmpty()
          && all.get(name)
              .find("model")
              .filter(model -> model.isMapping() || model.text().equals("waves"))
              .isEmpty()) {
        faults.check(() -> entries.add(ChannelEntry.of(name, all.get(name), inputs)));
      }
    }
    faults.raise();
    if (entries.isEmpty() || entries.size() > MOST_CHANNELS) {
      throw all.error(
          "The study has " + entries.size() + " channels with a spectrum or a record.",
          "Give from 1 to " + MOST_CHANNELS + ".");
    }
    entries.sort(Comparator.comparing(entry -> entry.known().isEmpty()));
    return entries;
  }

  private void check(Recording record, ChannelEntry entry) {
    record.requireStep(axis.step, entry.settings().get("record"));
    if (record.points() > axis.points) {
      inputs.warn(
          "Only the first "
              + axis.points
              + " of the "
              + record.points()
              + " points of "
              + record.label()
              + " are used.");
    }
  }

  private double[] delays(Settings study, List<ChannelEntry> entries) {
    double[] delays =
        Rows.of(
            entries.size(),
            i -> entries.get(i).settings().find("delay").map(Settings::number).orElse(0.0));
    study
        .find("wave-passage")
        .ifPresent(
            wave -> {
              wave.allowKeys(List.of("speed", "direction"));
              wave.find("direction")
                  .filter(given -> !given.isList())
                  .ifPresent(
                      given -> {
                        throw given.error(
                            "The direction is not a vector.", "Give one such as [0, 1].");
                      });
              double[] direction =
                  wave.find("direction").map(Quantities::vector).orElse(new double[] {1, 0, 0});
              double scale =
                  Math.sqrt(Rows.squares(direction)) * Quantities.moderate(wave.get("speed"));
              if (scale == 0) {
                throw wave.error(
                    "The direction is zero.", "Give the one in which the wave travels.");
              }
              Arrays.setAll(
                  delays,
                  i ->
                      delays[i]
                          + Rows.dot(
                                  direction,
                                  Quantities.vector(entries.get(i).settings().get("position")),
                                  3)
                              / scale);
            });
    DoubleSummaryStatistics range = Arrays.stream(delays).summaryStatistics();
    if (!(range.getMax() - range.getMin() < axis.step * axis.points / 2)) {
      throw study
          .find("wave-passage")
          .orElse(study.get("channels"))
          .error(
              "The delays span half of the history or more.",
              "Check their units, or give more points.");
    }
    return Moments.scaled(delays, 1, -range.getMin());
  }

  /** Names the worst channel, so that a hundred alike give one warning. */
  private void reportResolution() {
    List<Channel> poor =
        simulated().stream().filter(channel -> channel.resolution.severity() > 1).toList();
    for (Channel channel :
        poor.size() > 3
            ? List.of(
                Collections.max(
                    poor, Comparator.comparingDouble(each -> each.resolution.severity())))
            : poor) {
      channel.resolution.report(
          "'"
              + channel.name
              + "'"
              + (poor.size() > 3 ? " (the worst of " + poor.size() + " such channels)" : ""),
          channel.rescaled,
          inputs);
    }
  }

  /** Returns the channels without a record. */
  public List<Channel> simulated() {
    return channels.subList(known, channels.size());
  }

  /** Returns each channel's powers. */
  public double[][] powers() {
    return channels.stream().map(channel -> channel.powers).toArray(double[][]::new);
  }

  /** Returns each channel's delay. */
  public double[] delays() {
    return Rows.of(channels.size(), i -> channels.get(i).delay);
  }

  /**
   * Returns E[X_i·conj X_j] for each bin, apart from the delays, with real and imaginary parts
   * alternating.
   */
  public double[] cross(int i, int j, double[][] powers) {
    double[] cross = new double[2 * axis.bins()];
    double[] value = {1, 0};
    for (int k = 0; k < axis.bins(); k++) {
      if (i != j) {
        coherence.at(Math.max(i, j), Math.min(i, j), axis.omega(k), value);
      }
      double size = Math.sqrt(powers[i][k] * powers[j][k]);
      cross[2 * k] = size * value[0];
      cross[2 * k + 1] = axis.fourier.isReal(k) ? 0 : Integer.signum(i - j) * size * value[1];
    }
    return cross;
  }

  /**
   * Turns signals about their means into the channels' values, in place; records replace theirs.
   */
  public double[][] finish(double[][] signals) {
    Arrays.setAll(
        signals, i -> i < known ? channels.get(i).recorded() : channels.get(i).finish(signals[i]));
    return signals;
  }
}
