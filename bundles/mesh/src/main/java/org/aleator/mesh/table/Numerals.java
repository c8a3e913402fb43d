package org.aleator.mesh.table;

import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.mesh.text.Tokens;

/** Decides from a whole table whether a comma or a point marks decimals or thousands. */
final class Numerals {
  private static final String EXPONENT = "(?:[eEdD][-+]?\\d++)?";
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?:\\d++[.,]\\d++|\\d++\\.?|[.,]\\d++)" + EXPONENT);
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d++)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,6}(?:,\\d++)?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "−", "–", "—", "na", "n/a", "n.a.", "nan");

  /** The columns with a number that shows its decimal mark beyond doubt. */
  private final BitSet decimalCommas = new BitSet();

  private final BitSet decimalPoints = new BitSet();
  private final boolean semicolons;
  private boolean likelyComma;

  /** Spreadsheets separate with semicolons where the comma is the decimal mark. */
  Numerals(boolean semicolons) {
    this.semicolons = semicolons;
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isNumber(String cell) {
    String signed = Tokens.withAsciiMinus(cell);
    return PLAIN.matcher(signed).matches()
        || GROUPED_BY_COMMAS.matcher(signed).matches()
        || GROUPED_BY_POINTS.matcher(signed).matches();
  }

  /** Tells whether a number's one mark could be of decimals or of thousands. */
  static boolean isEither(String signed) {
    char mark = signed.length() > 4 ? signed.charAt(signed.length() - 4) : ' ';
    return (mark == '.' || mark == ',') && EITHER.matcher(signed).matches();
  }

  void observe(int column, String cell) {
    int comma = cell.lastIndexOf(',');
    int point = cell.lastIndexOf('.');
    boolean known =
        comma < 0
            ? point < 0 || (decimalPoints.get(column) && cell.indexOf('.') == point)
            : point < 0 && decimalCommas.get(column);
    if (known || !isNumber(cell)) {
      return;
    }
    String signed = Tokens.withAsciiMinus(cell);
    if (!isEither(signed)) {
      (hasDecimalComma(signed) ? decimalCommas : decimalPoints).set(column);
    } else if (semicolons && comma >= 0) {
      likelyComma = true;
    }
  }

  private static boolean hasDecimalComma(String signed) {
    return PLAIN.matcher(signed).matches()
        ? signed.indexOf(',') >= 0
        : GROUPED_BY_POINTS.matcher(signed).matches();
  }

  /** Returns a number with a decimal point and no other mark, and any other cell as it is. */
  String plain(int column, String cell) {
    String signed = Tokens.withAsciiMinus(cell);
    if (isEither(signed)) {
      boolean own = decimalCommas.get(column) || decimalPoints.get(column);
      boolean commas = own ? decimalCommas.get(column) : !decimalCommas.isEmpty() || likelyComma;
      boolean points = own ? decimalPoints.get(column) : !decimalPoints.isEmpty();
      if (signed.indexOf(',') >= 0 ? points || !commas : commas) {
        throw new InputException(
            "'"
                + cell
                + "' is ambiguous: its "
                + (signed.indexOf(',') >= 0 ? "comma" : "point")
                + " may be a decimal mark or a thousands separator, and the table's other numbers"
                + " do not settle which.",
            "Save the numbers with one decimal mark and no thousands separator, as "
                + signed.replace(',', '.')
                + " or "
                + signed.replaceAll("[.,]", "")
                + ".");
      }
      return signed.replace(',', '.');
    }
    if ((signed.indexOf(',') < 0 && signed.indexOf('.') == signed.lastIndexOf('.'))
        || !isNumber(signed)) {
      return signed;
    }
    return hasDecimalComma(signed)
        ? signed.replace(".", "").replace(',', '.')
        : signed.replace(",", "");
  }
}
