package org.aleator.mesh.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What stands above a column.
 *
 * @param text the header's cell as written
 * @param name that without a unit in brackets
 * @param unit from the brackets or from the row of units; empty if there is none
 */
public record Heading(String text, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.{1,200}?)\\s*+(?:\\[([^\\[\\]]*+)\\]|\\(([^()]*+)\\))");

  static Heading of(String cell, String below) {
    Matcher parts = WITH_UNIT.matcher(cell);
    if (parts.matches()) {
      return new Heading(
          cell, parts.group(1), Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip());
    }
    String unit = isBracketed(below) ? below.substring(1, below.length() - 1).strip() : below;
    return new Heading(
        cell, cell, Numerals.isMissing(unit) || unit.matches("(?i)units?:?") ? "" : unit);
  }

  static boolean isBracketed(String cell) {
    return (cell.startsWith("[") && cell.endsWith("]"))
        || (cell.startsWith("(") && cell.endsWith(")"));
  }

  /** Returns the name in lower case. */
  public String key() {
    return name.toLowerCase(Locale.ROOT);
  }
}
