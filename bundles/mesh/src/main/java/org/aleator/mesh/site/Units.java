package org.aleator.mesh.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aleator.api.InputException;

/**
 * Converts between units of one kind. Letter case does not count, as files write MPa in many ways.
 */
final class Units {
  private static final double PSF = 47.88025898033584;
  private static final List<Map<String, Double>> KINDS =
      List.of(
          Map.of("m", 1.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048, "in", 0.0254),
          Map.of(
              "pa",
              1.0,
              "kpa",
              1e3,
              "mpa",
              1e6,
              "gpa",
              1e9,
              "bar",
              1e5,
              "psf",
              PSF,
              "ksf",
              1000 * PSF,
              "tsf",
              2000 * PSF,
              "psi",
              144 * PSF),
          Map.of("%", 0.01, "-", 1.0));
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "n/m2", "pa", "kn/m2", "kpa", "mn/m2", "mpa", "n/mm2", "mpa", "meter", "m", "metre", "m",
          "feet", "ft");

  private Units() {}

  private static String plain(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT).replace("²", "2").replaceAll("[ ^]", "");
    return SPELLINGS.getOrDefault(lower, lower);
  }

  /** Returns what turns a number in one unit into one in another; 1 if either is not stated. */
  static double factor(String from, String to) {
    if (from.isEmpty() || to.isEmpty() || plain(from).equals(plain(to))) {
      return 1;
    }
    for (Map<String, Double> kind : KINDS) {
      Double source = kind.get(plain(from));
      Double target = kind.get(plain(to));
      if (source != null && target != null) {
        return source / target;
      }
    }
    throw new InputException(
        "Cannot convert '" + from + "' into '" + to + "'.",
        "Correct the unit, or scale the column with 'factor'.");
  }
}
