package org.aleator.history.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.history.record.Recording;
import org.aleator.numerics.Rows;

/**
 * A channel as the study gives it, before the time axis is known.
 *
 * @param known the record that it repeats in every realization
 * @param like the record that it resembles
 */
record ChannelEntry(
    String name,
    Settings settings,
    Optional<Recording> known,
    Optional<Recording> like,
    Optional<double[]> position) {
  private static final List<String> KEYS =
      List.of("spectrum", "record", "like", "position", "delay", "envelope", "input");

  static ChannelEntry of(String name, Settings given, Inputs inputs) {
    given.allowKeys(Stream.concat(KEYS.stream(), StationaryLaw.keys().stream()).toList());
    if (given.find("record").isPresent() && given.find("like").isPresent()) {
      throw given.error(
          "The channel has both 'record' and 'like'.",
          "Keep 'record' to repeat the record, or 'like' to resemble it.");
    }
    StationaryLaw.keys().stream()
        .filter(key -> given.find("record").isPresent() && given.find(key).isPresent())
        .findFirst()
        .ifPresent(
            key -> {
              throw given
                  .get(key)
                  .error(
                      "A record is repeated as it is, so '" + key + "' cannot change it.",
                      "Scale it with {file, factor}, or give 'like' in place of 'record'.");
            });
    return new ChannelEntry(
        name,
        given,
        given.find("record").map(file -> inputs.recordings.read(file, name)),
        given.find("like").map(file -> inputs.recordings.read(file, name)),
        given.find("position").map(Quantities::vector));
  }

  Optional<Recording> record() {
    return known.or(() -> like);
  }

  /**
   * Returns the distribution's keys, which stand beside the spectrum or in a mapping of their own.
   */
  Settings law() {
    Map<String, Settings> flat = new LinkedHashMap<>();
    settings.keys().stream()
        .filter(key -> !KEYS.contains(key))
        .forEach(key -> flat.put(key, settings.get(key)));
    Optional<Settings> nested = settings.find("distribution").filter(Settings::isMapping);
    if (nested.isPresent()) {
      flat.remove("distribution");
      for (String key : nested.get().keys()) {
        if (flat.put(key, nested.get().get(key)) != null) {
          throw settings.get(key).error("'" + key + "' is given twice.", "Keep one.");
        }
      }
    }
    return Settings.of(flat, settings.origin());
  }

  /** Returns the distance to another channel, or 0 if a position is missing. */
  double distance(ChannelEntry other) {
    return position
        .flatMap(
            a -> other.position.map(b -> Math.sqrt(Rows.squares(Rows.of(3, i -> a[i] - b[i])))))
        .orElse(0.0);
  }
}
