package org.aleator.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.gaussian.Simulator;
import org.aleator.history.memory.Response;
import org.aleator.history.record.Recordings;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/**
 * The simulated channels and then the models that follow from them. It is not changed once it is
 * built.
 */
final class Pipeline {
  /** The targets' channels, and then those of the models. */
  final List<String> names = new ArrayList<>();

  final Simulator simulator;

  private final Targets targets;
  private final List<Stage> stages = new ArrayList<>();

  private record Stage(String name, int input, Response response) {}

  Pipeline(Targets targets, Simulator simulator) {
    this.targets = targets;
    this.simulator = simulator;
    targets.channels.forEach(channel -> names.add(channel.name));
    Settings channels = targets.inputs.study.settings().get("channels");
    for (String name : channels.keys()) {
      if (!names.contains(name)) {
        Settings entry = channels.get(name);
        entry.allowKeys(List.of("input", "model"));
        int input = names.indexOf(entry.get("input").choice(names));
        stages.add(
            new Stage(
                name,
                input,
                Response.of(
                    name,
                    entry.get("model"),
                    targets,
                    targets.channels.stream().skip(input).findFirst(),
                    () -> run(normals(0, 0), miss -> {})[input],
                    simulator.isPeriodic()
                        && targets.channels.stream().noneMatch(Channel::hasEnvelope))));
        names.add(name);
      }
    }
  }

  /** Each channel has a stream of its own name, so adding an independent one changes no other. */
  double[][] normals(long seed, long index) {
    double[][] normals = new double[targets.channels.size()][];
    for (int i = 0; i < normals.length; i++) {
      normals[i] = new double[simulator.normalCount(i)];
      new NormalStream(seed, "history", names.get(i)).fill(index, normals[i]);
    }
    return normals;
  }

  /** Returns every channel's values, and may overwrite the normals. */
  double[][] run(double[][] normals, Consumer<Miss> misses) {
    double[][] signals = Arrays.copyOf(simulator.simulate(normals, misses), names.size());
    for (int i = 0; i < signals.length; i++) {
      if (i >= normals.length) {
        Stage stage = stages.get(i - normals.length);
        signals[i] = stage.response.apply(signals[stage.input], misses);
      }
      if (!(Rows.squares(signals[i]) / signals[i].length
          < 1e6 * Recordings.LARGEST * Recordings.LARGEST)) {
        throw targets
            .inputs
            .study
            .settings()
            .get("channels")
            .get(names.get(i))
            .error(
                "The values of '" + names.get(i) + "' are too large to compute with.",
                "Check its model and units, and any normals that you gave.");
      }
    }
    return signals;
  }

  /** Returns what {@code summary.json} says about each channel. */
  Map<String, Object> summary() {
    Map<String, Object> facts = new LinkedHashMap<>();
    targets.channels.forEach(
        channel -> facts.put(channel.name, Collections.unmodifiableMap(channel.summary())));
    stages.forEach(
        stage ->
            facts.put(
                stage.name,
                Figures.map("input", names.get(stage.input), "model", stage.response.summary())));
    return Collections.unmodifiableMap(facts);
  }

  /** Returns the table of the models' kernels, if they have any. */
  Optional<List<List<Object>>> kernels() {
    List<List<Object>> rows =
        new ArrayList<>(List.of(prefixed("channel", Response.KERNEL_COLUMNS)));
    stages.forEach(
        stage -> stage.response.kernels().forEach(row -> rows.add(prefixed(stage.name, row))));
    return Optional.of(List.copyOf(rows)).filter(table -> table.size() > 1);
  }

  private static List<Object> prefixed(String first, List<?> rest) {
    return Stream.<Object>concat(Stream.of(first), rest.stream()).toList();
  }
}
