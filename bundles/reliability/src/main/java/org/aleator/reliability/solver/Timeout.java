package org.aleator.reliability.solver;

import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Model;

/** The seconds that one solve may take; infinite if the study sets none. */
record Timeout(double seconds) {
  static Timeout of(Model model) {
    return new Timeout(
        model.options.find("timeout").map(Settings::positive).orElse(Double.POSITIVE_INFINITY));
  }

  long nanos() {
    return (long) (seconds * 1e9);
  }

  Outcome passed() {
    return Outcome.failed("it had not ended after " + Figures.text(seconds) + " s.");
  }
}
