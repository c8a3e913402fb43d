package org.aleator.history.memory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aleator.api.Settings;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;

/** A map from one channel's history to another's. Threads may share it. */
public interface Response {
  /** The columns of {@link #kernels}. */
  List<String> KERNEL_COLUMNS = List.of("kernel", "lag", "second_lag", "value", "standard_error");

  /** Reads a channel's {@code model}. The pilot is one history of its input. */
  static Response of(
      String channel,
      Settings model,
      Targets targets,
      Optional<Channel> input,
      Supplier<double[]> pilot,
      boolean periodic) {
    Settings options = Quantities.named(model);
    String name =
        options.get("name").choice(List.of("volterra", "bendat-1", "bendat-2", "network", "waves"));
    if (name.equals("waves")) {
      return new Waves(
          channel,
          options,
          targets,
          input.orElseThrow(
              () ->
                  options.error(
                      "The input of the waves is itself a model.",
                      "Give the channel of the linear sea.")),
          pilot,
          periodic);
    }
    return name.equals("network") || options.find("identify").isPresent()
        ? new ModelFit(channel, options, targets).response(periodic)
        : new LagResponse(
            channel,
            GivenKernels.read(options),
            new double[0],
            Optional.empty(),
            Map.of("name", name),
            periodic);
  }

  /** Returns the output, and leaves the input as it is. */
  double[] apply(double[] input, Consumer<Miss> misses);

  /** Returns its settings and its errors. */
  Map<String, Object> summary();

  /** Returns its impulse responses, as rows of a table. */
  default List<List<Object>> kernels() {
    return List.of();
  }
}
