package org.aleator.field.support;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aleator.api.Settings;

/** What a row's value stands for. */
public enum Support {
  /** The property's mean over the element. */
  AVERAGE,
  /** The transform of the Gaussian field's mean over the element. */
  GAUSSIAN_AVERAGE,
  /** The reciprocal of the element's mean of the property's reciprocal. */
  HARMONIC_AVERAGE,
  /** The value at the element's centroid. */
  CENTROID,
  /** The value at a node. */
  NODES;

  /** Returns the support that a study names. */
  public static Support of(Settings name) {
    List<String> keys = Arrays.stream(values()).map(Support::key).toList();
    return values()[keys.indexOf(name.choice(keys))];
  }

  /** Returns the name in a study. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Tells whether values are averages over elements rather than point values. */
  public boolean averages() {
    return this != CENTROID && this != NODES;
  }

  /** Tells whether a value also depends on how the Gaussian field varies within the element. */
  public boolean smooths() {
    return this == AVERAGE || this == HARMONIC_AVERAGE;
  }
}
