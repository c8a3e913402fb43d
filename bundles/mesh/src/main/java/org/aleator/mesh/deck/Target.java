package org.aleator.mesh.deck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.mesh.abaqus.Card;

/**
 * The constant of a material that a property replaces.
 *
 * @param line the data line of the keyword, from 1
 * @param position the field in that line, from 1
 * @param table what becomes of that field in the further records: scale, shift, keep, or empty to
 *     keep it with a warning
 * @param name the constant's name, or empty if it is given by position
 * @param lower it must lie above this
 * @param upper and below this
 */
record Target(
    String keyword, int line, int position, String table, String name, double lower, double upper) {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final double FROM_ZERO = -Double.MIN_VALUE;
  private static final String NONE = "none";

  static final List<Target> NAMED =
      List.of(
          named("E", "ELASTIC", 1, 0, ANY),
          named("nu", "ELASTIC", 2, -1, 0.5),
          named("density", "DENSITY", 1, FROM_ZERO, ANY),
          named("yield", "PLASTIC", 1, 0, ANY),
          named("conductivity", "CONDUCTIVITY", 1, FROM_ZERO, ANY),
          named("expansion", "EXPANSION", 1, -ANY, ANY),
          named("specific-heat", "SPECIFIC HEAT", 1, 0, ANY),
          named("friction-angle", "MOHR COULOMB", 1, FROM_ZERO, 90),
          named("dilation-angle", "MOHR COULOMB", 2, FROM_ZERO, 90),
          named("cohesion", "MOHR COULOMB HARDENING", 1, FROM_ZERO, ANY));

  private static Target named(
      String name, String keyword, int position, double lower, double upper) {
    return new Target(keyword, 1, position, "scale", name, lower, upper);
  }

  /** Returns a property's target: the one that {@code map} gives, or else the one of its name. */
  static Optional<Target> of(String property, Optional<Settings> mapped) {
    if (mapped.isEmpty()) {
      return byName(property);
    }
    Settings given = mapped.get();
    if (!given.isMapping()) {
      return byName(choice(given, Stream.of(NONE)));
    }
    boolean positional = given.find("constant").isEmpty();
    given.allowKeys(
        positional
            ? List.of("constant", "keyword", "position", "line", "table")
            : List.of("constant", "table"));
    Target target =
        positional
            ? new Target(
                Card.key(given.get("keyword").text().replace("*", "")),
                given.find("line").map(value -> (int) value.integer(1, 100_000)).orElse(1),
                (int) given.get("position").integer(1, 8),
                "",
                "",
                -ANY,
                ANY)
            : byName(choice(given.get("constant"), Stream.empty())).orElseThrow();
    return Optional.of(
        new Target(
            target.keyword,
            target.line,
            target.position,
            given
                .find("table")
                .map(value -> value.choice(List.of("scale", "shift", "keep")))
                .orElse(target.table),
            target.name,
            target.lower,
            target.upper));
  }

  private static String choice(Settings name, Stream<String> further) {
    return Settings.of(Map.of("constant", name))
        .get("constant")
        .choice(Stream.concat(NAMED.stream().map(Target::name), further).toList());
  }

  private static Optional<Target> byName(String name) {
    return NAMED.stream().filter(target -> target.name.equals(name)).findFirst();
  }

  static String names() {
    return NAMED.stream().map(Target::name).collect(Collectors.joining(", "));
  }

  boolean admits(double value) {
    return value > lower && value < upper;
  }

  String describe() {
    return "*" + keyword + ", line " + line + ", field " + position;
  }
}
