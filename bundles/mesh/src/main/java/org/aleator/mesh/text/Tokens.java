package org.aleator.mesh.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.InputException;

/** Turns words of a file into numbers. Errors have no origin; the reader adds it. */
public final class Tokens {
  private static final int LONGEST_QUOTED = 40;

  private Tokens() {}

  /** Returns a finite decimal number. Fortran's D may stand for the exponent's E. */
  public static double number(String word) {
    double value = Double.NaN;
    String signed = withAsciiMinus(word);
    if (isDecimal(signed)) {
      try {
        value = Double.parseDouble(signed.replace('D', 'E').replace('d', 'e'));
      } catch (NumberFormatException e) {
        throw unexpected("a finite number", word);
      }
    }
    if (!Double.isFinite(value)) {
      throw unexpected("a finite number", word);
    }
    return value;
  }

  /** Replaces the Unicode minus, which word processors and some locales write. */
  public static String withAsciiMinus(String word) {
    return word.replace('−', '-');
  }

  private static boolean isDecimal(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if ((c < '0' || c > '9') && "+-.eEdD".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a whole number. */
  public static long integer(String word) {
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException e) {
      throw unexpected("a whole number", word);
    }
  }

  /** Returns the error for a word that is not what the format has at its place. */
  public static InputException unexpected(String wanted, String word) {
    String shown =
        word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "..." : word;
    String found = word.isEmpty() ? "nothing" : "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    return new InputException(
        "Expected " + wanted + ", but found " + found + ".",
        "Correct it, or export the file again.");
  }

  /** Returns a name for a CSV cell, guarded so that no spreadsheet takes it for a formula. */
  public static String inertCell(String name) {
    return !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
  }

  /** Returns the words between separators, stripped of spaces. */
  public static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(Pattern.quote(separator), -1)).map(String::strip).toList();
  }

  /** Quotes all but plain words, so that a name or a path stays text in YAML. */
  public static String yamlText(String word) {
    if (word.matches("[A-Za-z][\\w.-]*") && !word.equalsIgnoreCase("null")) {
      return word;
    }
    return word.codePoints()
        .mapToObj(
            c ->
                c == '"' || c == '\\'
                    ? "\\" + (char) c
                    : Character.isISOControl(c) || c == 0x2028 || c == 0x2029
                        ? String.format(Locale.ROOT, "\\u%04x", c)
                        : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
