package org.aleator.history.spec;

import java.util.List;
import org.aleator.api.Settings;

/**
 * Jennings's envelope: (t/rise)² at first, then 1, and from {@code until} on exp(-decay·(t -
 * until)).
 */
record Envelope(double rise, double until, double decay) {
  static Envelope of(Settings given) {
    given.allowKeys(List.of("rise", "until", "decay"));
    Envelope envelope =
        new Envelope(
            Quantities.moderate(given.get("rise")),
            Quantities.moderate(given.get("until")),
            Quantities.moderate(given.get("decay")));
    if (envelope.until < envelope.rise) {
      throw given.error(
          "The envelope decays before it has risen.", "Give an 'until' of at least 'rise'.");
    }
    return envelope;
  }

  double at(double time) {
    return time < rise
        ? Math.pow(Math.max(0, time) / rise, 2)
        : Math.exp(-decay * Math.max(0, time - until));
  }
}
