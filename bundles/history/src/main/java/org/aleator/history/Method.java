package org.aleator.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.history.gaussian.Arma;
import org.aleator.history.gaussian.Miss;
import org.aleator.history.gaussian.Simulator;
import org.aleator.history.gaussian.Spectral;
import org.aleator.history.record.Recording;
import org.aleator.history.shaped.Extension;
import org.aleator.history.shaped.SpectralCorrection;
import org.aleator.history.shaped.Translation;
import org.aleator.history.signal.ReverseArrangements;
import org.aleator.history.spec.Channel;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.numerics.Figures;

/** The method that a study names or needs, checked against its channels. */
final class Method {
  private static final List<String> NAMES =
      List.of(
          "auto",
          "spectral",
          "arma",
          "spectral-correction",
          "correlation-distortion",
          "direct-transformation",
          "extension");

  /** The two-sided 1% point of the reverse-arrangement score. */
  private static final double TREND = 2.58;

  final String name;

  private final Targets targets;
  private final Settings options;
  private final Optional<Settings> windows;

  Method(Targets targets) {
    this.targets = targets;
    Settings study = targets.inputs.study.settings();
    options = Quantities.named(study.find("method").orElse(Settings.of("auto", study.origin())));
    windows = study.find("windows");
    String given = options.get("name").choice(NAMES);
    name = given.equals("auto") ? automatic() : given;
    targets.channels.forEach(this::check);
    if (windows.isPresent() && !name.equals("spectral")) {
      throw windows.get().error("Windows need the method spectral.", "Use it, or leave them out.");
    }
    if (targets.known > 0
        && !List.of("spectral", "spectral-correction", "extension", "none").contains(name)) {
      throw options.error(
          "The method " + name + " cannot be conditioned on a record.",
          "Use spectral or spectral-correction, or give 'like' in place of 'record'.");
    }
  }

  static void requireKnown(Settings study) {
    study.find("method").ifPresent(method -> Quantities.named(method).get("name").choice(NAMES));
  }

  private String automatic() {
    options.allowKeys(List.of("name"));
    if (targets.channels.stream().anyMatch(this::isShort)) {
      return "extension";
    }
    if (targets.simulated().isEmpty()) {
      return "none";
    }
    return windows.isPresent()
            || targets.simulated().stream()
                .allMatch(
                    channel ->
                        channel.law.isNormal()
                            || (targets.known > 0
                                && channel.law.isMeasured()
                                && isNearlyNormal(channel)))
        ? "spectral"
        : "spectral-correction";
  }

  private boolean isShort(Channel channel) {
    return channel.known.filter(record -> record.points() < targets.axis.points).isPresent();
  }

  private static boolean isNearlyNormal(Channel channel) {
    return Math.abs(channel.law.moments.skewness()) < 0.2
        && Math.abs(channel.law.moments.kurtosis() - 3) < 0.5;
  }

  private void check(Channel channel) {
    if (isShort(channel) && !name.equals("extension")) {
      throw channel.settings.error(
          "The record of '" + channel.name + "' ends before the history.",
          "Give fewer points, or use the method extension.");
    }
    if (channel.hasEnvelope() && (targets.known > 0 || windows.isPresent())) {
      throw channel
          .settings
          .get("envelope")
          .error(
              "An envelope does not go with a 'record' or with 'windows'.",
              "Leave it out; windows follow the record's own envelope.");
    }
    if (channel.known.isEmpty()
        && !channel.law.isNormal()
        && (name.equals("spectral") || name.equals("arma"))) {
      if (!channel.law.isMeasured()) {
        throw channel.settings.error(
            "The method "
                + name
                + " is Gaussian, but '"
                + channel.name
                + "' has "
                + channel.law.moments.shape()
                + ".",
            "Use spectral-correction, without windows, or a normal distribution.");
      }
      if (windows.isEmpty() && !isNearlyNormal(channel)) {
        targets.inputs.warn(
            "The method "
                + name
                + " is Gaussian, but the record that '"
                + channel.name
                + "' resembles has "
                + channel.law.moments.shape()
                + ". Use spectral-correction to keep them.");
      }
    }
    if (windows.isEmpty() && !channel.hasEnvelope() && !name.equals("none")) {
      channel.source.ifPresent(this::checkTrend);
    }
  }

  private void checkTrend(Recording record) {
    double score =
        Math.max(
            Math.abs(ReverseArrangements.ofSignal(record.values())),
            Math.abs(ReverseArrangements.ofMean(record.values())));
    if (score > TREND) {
      targets.inputs.warn(
          "The record "
              + record.label()
              + " is not stationary (reverse-arrangement score "
              + Figures.text(score)
              + "), but is simulated as if it were. Use 'windows', or a stationary part of it.");
    }
  }

  Simulator simulator(Parallel parallel) {
    return switch (name) {
      case "spectral" -> {
        options.allowKeys(List.of("name", "amplitudes"));
        yield new Spectral(targets, Quantities.areFixed(options, false), parallel);
      }
      case "arma" -> {
        options.allowKeys(List.of("name", "order"));
        yield new Arma(targets, options);
      }
      case "spectral-correction" -> new SpectralCorrection(targets, options, parallel);
      case "extension" -> new Extension(targets, options);
      case "none" -> new Replay(targets);
      default -> new Translation(targets, name.equals("direct-transformation"), options, parallel);
    };
  }

  /** Repeats records that leave nothing to simulate. */
  private record Replay(Targets targets) implements Simulator {
    @Override
    public int normalCount(int channel) {
      return 0;
    }

    @Override
    public double[][] simulate(double[][] normals, Consumer<Miss> misses) {
      return targets.finish(normals);
    }

    @Override
    public Map<String, Object> summary() {
      return Map.of();
    }
  }
}
