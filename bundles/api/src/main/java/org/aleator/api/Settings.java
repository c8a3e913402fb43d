package org.aleator.api;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable part of a study: a mapping, a list or a scalar, with the place it came from.
 *
 * <p>A scalar stays text until its reader asks for a number, so {@code 30e6} is a number where one
 * is wanted and {@code y} is always a name. Every accessor raises a located {@link InputException}
 * if the value is not of the kind asked for.
 */
public final class Settings {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

  private static final int LONGEST_QUOTED = 60;
  private static final int MOST_UNKNOWN = 50;

  private final Origin origin;
  private final String name;
  private final @Nullable Map<String, Settings> entries;
  private final @Nullable List<Settings> items;
  private final String text;

  private Settings(
      Origin origin,
      String name,
      @Nullable Map<String, Settings> entries,
      @Nullable List<Settings> items,
      String text) {
    this.origin = origin;
    this.name = name;
    this.entries = entries;
    this.items = items;
    this.text = text;
  }

  /** Converts maps, collections, arrays, numbers, paths and text that are not from a file. */
  public static Settings of(Object value) {
    return of(value, Origin.NONE);
  }

  /**
   * Converts maps, collections, arrays, numbers, paths and text. Nested {@code Settings} keep their
   * own origin; that of a mapping's value should be the line of its key. A map with no order of its
   * own, such as {@code Map.of}, is read in the order of its keys, so that every run sees the same.
   */
  public static Settings of(@Nullable Object value, Origin origin) {
    if (value instanceof Settings settings) {
      return settings;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Settings> entries = new LinkedHashMap<>();
      map.forEach((key, entry) -> entries.put(String.valueOf(key), of(entry, origin)));
      boolean ordered = map.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED);
      return new Settings(
          origin, "", ordered ? entries : new LinkedHashMap<>(new TreeMap<>(entries)), null, "");
    }
    List<Settings> items = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      collection.forEach(item -> items.add(of(item, origin)));
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        items.add(of(Array.get(value, i), origin));
      }
    } else if (value == null
        || value instanceof CharSequence
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Path) {
      return new Settings(origin, "", null, null, value == null ? "" : value.toString());
    } else {
      throw new InputException(
          origin,
          "A study cannot hold a " + value.getClass().getName() + ".",
          "Use maps, lists, arrays, numbers, paths and text.");
    }
    return new Settings(origin, "", null, items, "");
  }

  /** Returns where this value stands. */
  public Origin origin() {
    return origin;
  }

  /** Tells whether this is a mapping. */
  public boolean isMapping() {
    return entries != null;
  }

  /** Tells whether this is a list. */
  public boolean isList() {
    return items != null;
  }

  /** Returns a mapping's keys in their order. */
  public List<String> keys() {
    return List.copyOf(mapping().keySet());
  }

  /** Refuses every key of this mapping that is not listed, naming the nearest one that is. */
  public void allowKeys(Collection<String> valid) {
    String where = name.isEmpty() ? "" : " in '" + name + "'";
    List<InputException> unknown =
        keys().stream()
            .filter(key -> !valid.contains(key))
            .limit(MOST_UNKNOWN)
            .map(
                key ->
                    get(key)
                        .error(
                            "Unknown key '" + key + "'" + where + ".", Spelling.remedy(key, valid)))
            .toList();
    if (!unknown.isEmpty()) {
      throw InputException.of(unknown);
    }
  }

  /** Returns the value of a key that may be absent. */
  public Optional<Settings> find(String key) {
    return Optional.ofNullable(mapping().get(key)).map(value -> value.named(key));
  }

  /** Returns the value of a key that must be present. */
  public Settings get(String key) {
    return find(key).orElseThrow(() -> error(label() + " lacks '" + key + "'.", "Add that key."));
  }

  /** Returns a copy of this mapping with one key set. */
  public Settings with(String key, Object value) {
    Map<String, Settings> changed = new LinkedHashMap<>(mapping());
    changed.put(key, of(value));
    return new Settings(origin, name, changed, null, "");
  }

  /** Returns a list's items. */
  public List<Settings> items() {
    if (items == null) {
      throw wrongKind("a list", "Write it as [a, b].");
    }
    return items.stream().map(item -> item.named(name)).toList();
  }

  /** Returns a scalar's text, which is never empty. */
  public String text() {
    if (text.isEmpty()) {
      throw wrongKind("a single value", "Give one.");
    }
    return text;
  }

  /** Returns a scalar that must be one of the given names. */
  public String choice(Collection<String> valid) {
    if (!valid.contains(text())) {
      throw unknown(valid);
    }
    return text;
  }

  /** Returns the error for a scalar that is not one of the given names, for the caller to throw. */
  public InputException unknown(Collection<String> valid) {
    String kind = name.isEmpty() ? "name" : name;
    return error("Unknown " + kind + " '" + text + "'.", Spelling.remedy(text, valid));
  }

  /** Returns a finite number. */
  public double number() {
    String plain = numeral();
    double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw wrongKind(
          "a finite number",
          text.matches("[-+]?[\\d.]*+,[\\d.,]++")
              ? "A comma may mark decimals or thousands, so a study has none: write it like 0.3 or"
                  + " 1234."
              : "Write it like 0.3 or 30e6, with no unit.");
    }
    return value;
  }

  /** Returns a number above zero. */
  public double positive() {
    if (number() <= 0) {
      throw wrongKind("above zero", "Give a positive number.");
    }
    return number();
  }

  /** Returns a whole number within the given limits, both included. */
  public long integer(long least, long most) {
    if (text.length() < LONGEST_QUOTED && NUMBER.matcher(numeral()).matches()) {
      BigDecimal value = new BigDecimal(numeral());
      if (value.compareTo(BigDecimal.valueOf(least)) >= 0
          && value.compareTo(BigDecimal.valueOf(most)) <= 0
          && value.stripTrailingZeros().scale() <= 0) {
        return value.longValueExact();
      }
    }
    throw wrongKind("a whole number", "Give one from " + least + " to " + most + ".");
  }

  /** Returns a list of finite numbers; a single number counts as a list of one. */
  public double[] numbers() {
    return isList()
        ? items().stream().mapToDouble(Settings::number).toArray()
        : new double[] {number()};
  }

  /** Returns an error located at this value, for the caller to throw. */
  public InputException error(String problem, String remedy) {
    return new InputException(origin, problem, remedy);
  }

  /** Returns the content in YAML's flow style, without origins. */
  @Override
  public String toString() {
    if (entries != null) {
      List<String> pairs = new ArrayList<>();
      entries.forEach((key, value) -> pairs.add(key + ": " + value));
      return "{" + String.join(", ", pairs) + "}";
    }
    return items != null ? items.toString() : text;
  }

  /** Text copied from a document or from Fortran may have the Unicode minus, or D for E. */
  private String numeral() {
    return text.replace('−', '-').replace('D', 'e').replace('d', 'e');
  }

  private Map<String, Settings> mapping() {
    if (entries == null) {
      throw wrongKind("a mapping", "Write it as {key: value}, or as indented 'key: value' lines.");
    }
    return entries;
  }

  private Settings named(String key) {
    return new Settings(origin, key, entries, items, text);
  }

  private String label() {
    return name.isEmpty() ? "The study" : "'" + name + "'";
  }

  private InputException wrongKind(String wanted, String remedy) {
    String scalar =
        text.isEmpty()
            ? "empty"
            : "'"
                + (text.length() > LONGEST_QUOTED
                    ? text.substring(0, LONGEST_QUOTED) + "..."
                    : text)
                + "'";
    String found = isMapping() ? "a mapping" : isList() ? "a list" : scalar;
    return error(label() + " must be " + wanted + ", but is " + found + ".", remedy);
  }
}
