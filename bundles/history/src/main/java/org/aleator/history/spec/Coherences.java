package org.aleator.history.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.correlation.WaveTable;
import org.aleator.history.record.Recording;
import org.aleator.history.signal.Welch;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A study's {@code coherence}: entries for all channels or for some, of which the later one counts.
 */
final class Coherences implements Coherence {
  private final List<Channel> channels;
  private final Inputs inputs;
  private final @Nullable Coherence[][] pairs;
  private final DoubleStream.Builder seen = DoubleStream.builder();
  private final double[] corners;

  Coherences(Optional<Settings> given, List<Channel> channels, Inputs inputs) {
    this.channels = channels;
    this.inputs = inputs;
    pairs = new @Nullable Coherence[channels.size()][channels.size()];
    List<String> names = channels.stream().map(channel -> channel.name).toList();
    for (Settings entry :
        given.map(all -> all.isList() ? all.items() : List.of(all)).orElse(List.of())) {
      int[] members =
          entry
              .find("between")
              .map(list -> list.items().stream().map(name -> name.choice(names)))
              .orElseGet(
                  () ->
                      inputs.study.settings().get("channels").keys().stream()
                          .filter(names::contains))
              .mapToInt(names::indexOf)
              .distinct()
              .toArray();
      if (members.length < 2) {
        throw entry.error(
            "A coherence needs two channels or more.", "Name another channel, or leave it out.");
      }
      Coherence model = read(entry, members);
      for (int i : members) {
        for (int j : members) {
          pairs[i][j] = model;
        }
      }
    }
    corners = seen.build().distinct().toArray();
  }

  private Coherence read(Settings entry, int[] members) {
    if (entry.find("record").isPresent()) {
      return measured(entry, members);
    }
    if (entry.find("file").isPresent()) {
      return table(entry, members);
    }
    entry.allowKeys(
        List.of("between", "model", "value", "decay", "speed", "scale", "record", "file"));
    String model = entry.get("model").choice(List.of("davenport", "exponential", "constant"));
    if (model.equals("constant")) {
      entry.allowKeys(List.of("between", "model", "value"));
      double value = entry.get("value").number();
      if (Math.abs(value) > 1) {
        throw entry.error(
            "The coherence is " + Figures.text(value) + ".", "Give one from -1 to 1.");
      }
      return (i, j, omega, out) -> set(out, value, 0);
    }
    boolean wind = model.equals("davenport");
    entry.allowKeys(List.of("between", "model", "speed", wind ? "decay" : "scale"));
    double[] decay =
        wind
            ? decay(entry.get("decay"))
            : Rows.of(3, axis -> 1 / Quantities.moderate(entry.get("scale")));
    double[][] places = new double[channels.size()][];
    double[] speeds = new double[channels.size()];
    for (int member : members) {
      Channel channel = channels.get(member);
      places[member] = Rows.product(decay, Quantities.vector(channel.settings.get("position")));
      speeds[member] =
          Quantities.moderate(
              entry
                  .find("speed")
                  .or(
                      () ->
                          channel
                              .settings
                              .find("spectrum")
                              .filter(any -> wind)
                              .flatMap(spectrum -> spectrum.find("speed")))
                  .orElseGet(() -> entry.get("speed")));
    }
    // Davenport's exp(-f·|C·r|/U) and Fenton's exp(-ω·r/2πcs) have one form.
    return (i, j, omega, out) -> {
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        squared += (places[i][axis] - places[j][axis]) * (places[i][axis] - places[j][axis]);
      }
      set(out, Math.exp(-omega * Math.sqrt(squared) / (Math.PI * (speeds[i] + speeds[j]))), 0);
    };
  }

  private static double[] decay(Settings given) {
    double[] decay = given.isList() ? given.numbers() : Rows.of(3, axis -> given.number());
    if (decay.length != 3 || Arrays.stream(decay).anyMatch(value -> value < 0 || value > 1e6)) {
      throw given.error(
          "These are no decay constants.", "Give one from 0 to 1e6, or three for x, y and z.");
    }
    return decay;
  }

  private Coherence table(Settings entry, int[] members) {
    entry.allowKeys(List.of("between", "file"));
    inputs.noteFile(entry);
    WaveTable table =
        new WaveTable(
            entry.get("file"), inputs.study, List.of("coherence"), List.of("phase"), true);
    table.requireWithin("coherence", -1, 1);
    table.waveNumbers().forEach(seen::add);
    int[] place = new int[channels.size()];
    IntStream.range(0, members.length).forEach(m -> place[members[m]] = m);
    return (i, j, omega, out) -> {
      double size = table.at("coherence", omega);
      double phase = (place[i] < place[j] ? 1 : -1) * table.at("phase", omega);
      set(out, size * Math.cos(phase), size * Math.sin(phase));
    };
  }

  /** Welch's estimate from a file that has a column for each channel. */
  private Coherence measured(Settings entry, int[] members) {
    entry.allowKeys(List.of("between", "record", "segment"));
    List<Recording> records =
        Arrays.stream(members)
            .mapToObj(m -> inputs.recordings.read(entry.get("record"), channels.get(m).name))
            .toList();
    if (records.stream().map(Recording::label).distinct().count() < members.length) {
      throw entry.error(
          "The record gives the same column to several channels.",
          "Give a file whose columns are named as the channels.");
    }
    if (Arrays.stream(members)
        .anyMatch(m -> channels.get(m).delay != channels.get(members[0]).delay)) {
      throw entry.error(
          "A measured coherence holds the delays already.",
          "Leave out 'delay' and 'wave-passage'.");
    }
    int points = records.stream().mapToInt(Recording::points).min().orElseThrow();
    Welch welch = Welch.of(entry, points);
    if (welch.independentSegments(points) < 10 * (members.length - 1)) {
      inputs.warn(
          "The measured coherence rests on only "
              + Math.round(welch.independentSegments(points))
              + " segments, so it is too high where it is small. Give a shorter 'segment' or a"
              + " longer record.");
    }
    double[] omegas =
        Rows.of(welch.bins(), new TimeAxis(records.get(0).step(), welch.segment())::omega);
    Arrays.stream(omegas).forEach(seen);
    List<double[][]> segments =
        records.stream()
            .map(record -> welch.transform(Arrays.copyOf(record.values(), points)))
            .toList();
    List<double[]> powers = segments.stream().map(Welch::powers).toList();
    double[][][][] parts = new double[channels.size()][channels.size()][2][];
    for (int a = 0; a < members.length; a++) {
      for (int b = 0; b < members.length; b++) {
        if (members[a] > members[b]) {
          double[] cross = Welch.cross(segments.get(a), segments.get(b));
          double[] both = Rows.product(powers.get(a), powers.get(b));
          Arrays.setAll(
              parts[members[a]][members[b]],
              part ->
                  Rows.of(
                      both.length,
                      k -> both[k] > 0 ? cross[2 * k + part] / Math.sqrt(both[k]) : 0));
        }
      }
    }
    return (i, j, omega, out) ->
        Arrays.setAll(out, part -> Functions.between(omegas, parts[i][j][part], omega));
  }

  private static void set(double[] out, double real, double imaginary) {
    out[0] = real;
    out[1] = imaginary;
  }

  @Override
  public void at(int i, int j, double omega, double[] out) {
    Coherence model = pairs[i][j];
    set(out, 0, 0);
    if (model != null) {
      model.at(i, j, omega, out);
    }
  }

  @Override
  public double[] corners() {
    return corners.clone();
  }
}
