package org.aleator.history.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** Reads the physical quantities of a history study. */
public final class Quantities {
  private static final Pattern FREQUENCY = Pattern.compile("(?i)(.*[\\d.])\\s*(hz|rad/s|s)");
  private static final double LARGEST = 1e12;

  private Quantities() {}

  /** Returns a frequency in rad/s. It must carry its unit, as the factor 2π is easily lost. */
  public static double omega(Settings value) {
    Matcher parts = FREQUENCY.matcher(value.text());
    if (!parts.matches()) {
      throw value.error(
          "The frequency '" + value.text() + "' needs a unit.",
          "Write it like 0.1 Hz or 0.63 rad/s, or as a period like 10 s.");
    }
    double number =
        moderate(Settings.of(Map.of("frequency", parts.group(1)), value.origin()).get("frequency"));
    return switch (parts.group(2).toLowerCase(Locale.ROOT)) {
      case "hz" -> 2 * Math.PI * number;
      case "s" -> 2 * Math.PI / number;
      default -> number;
    };
  }

  /** Returns a frequency in rad/s as part of a sentence. */
  public static String inHertz(double omega) {
    return Figures.text(omega / (2 * Math.PI)) + " Hz";
  }

  /** Returns a share as part of a sentence. */
  public static String percent(double share) {
    return Figures.text(100 * share, 2) + "%";
  }

  /** Returns a positive number whose powers stay finite. */
  public static double moderate(Settings value) {
    if (value.positive() > LARGEST || value.positive() < 1 / LARGEST) {
      throw value.error(
          "'" + value.text() + "' is too large or too small to compute with.",
          "Choose units in which it lies from 1e-12 to 1e12.");
    }
    return value.positive();
  }

  /** Returns a mapping's positive number, or a default. */
  public static double moderate(Settings owner, String key, double usual) {
    return owner.find(key).map(Quantities::moderate).orElse(usual);
  }

  /**
   * Returns a choice that is given as a name, or as a mapping with its name and options, as such a
   * mapping.
   */
  public static Settings named(Settings choice) {
    return choice.isMapping() ? choice : Settings.of(Map.of("name", choice), choice.origin());
  }

  /** Tells whether a method's {@code amplitudes} are fixed. */
  public static boolean areFixed(Settings options, boolean usually) {
    return options
        .find("amplitudes")
        .map(value -> value.choice(List.of("fixed", "random")).equals("fixed"))
        .orElse(usually);
  }

  /** Returns x, y and z; those left out are 0. */
  static double[] vector(Settings value) {
    double[] given = value.numbers();
    if (given.length == 0 || given.length > 3 || Rows.squares(given) > LARGEST * LARGEST) {
      throw value.error(
          "This is no point or direction.", "Give [x], [x, y] or [x, y, z], each below 1e12.");
    }
    return Arrays.copyOf(given, 3);
  }
}
