package org.aleator.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers as users read them, in messages and summaries, in any locale. */
public final class Figures {
  private Figures() {}

  /** Returns a number with at most three significant digits. */
  public static String text(double value) {
    return text(value, 3);
  }

  /** Returns a number with at most the given significant digits. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Returns a count and its noun, such as "1 element" or "2 elements". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns numbers as an unmodifiable list. */
  public static List<Double> list(double... values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Returns an unmodifiable map that keeps the order of the given keys and values. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return Collections.unmodifiableMap(map);
  }

  /** Returns a size such as "1.5 GB". */
  public static String bytes(double count) {
    List<String> units = List.of("bytes", "kB", "MB", "GB", "TB", "PB");
    int power = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, count)) / 3);
    return text(count / Math.pow(1000, power), 3) + " " + units.get(power);
  }
}
