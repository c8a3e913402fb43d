package org.aleator.reliability.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;

/** The response beyond which the structure has failed. */
public final class Limit {
  /** 1 if larger responses fail, and -1 if smaller ones do. */
  public final int sign;

  private final Settings value;
  private final boolean random;

  Limit(Settings options, List<String> variables) {
    boolean above = options.find("fails-above").isPresent();
    if (above == options.find("fails-below").isPresent()) {
      throw options.error(
          "'reliability' needs either 'fails-above' or 'fails-below'.",
          "Give one, with the response at which failure starts.");
    }
    sign = above ? 1 : -1;
    value = options.get(above ? "fails-above" : "fails-below");
    random = Model.namesVariable(value, variables);
  }

  /** Returns how far a response is beyond the limit; failure is above 0. */
  public double margin(double response, Scenario scenario) {
    return sign * (response - (random ? scenario.variable(value.text()) : value.number()));
  }

  /** Returns the response that a margin stands for, less the limit if that is random. */
  public double shown(double margin) {
    return sign * margin + (random ? 0 : value.number());
  }

  /** Returns the variable that is the limit, if one is. */
  public Optional<String> variable() {
    return random ? Optional.of(value.text()) : Optional.empty();
  }

  /** Returns its entry in the summary. */
  public Map<String, Object> summary() {
    return Map.of(sign > 0 ? "fails-above" : "fails-below", random ? value.text() : value.number());
  }
}
