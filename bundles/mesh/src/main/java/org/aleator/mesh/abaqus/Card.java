package org.aleator.mesh.abaqus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Origin;

/**
 * A keyword line and its data lines.
 *
 * @param keyword the keyword in upper case, without its star and spaces
 * @param header the keyword line as written, with its continuations
 * @param parameters values by name in upper case; a flag's value is empty
 */
public record Card(
    String keyword, String header, Map<String, String> parameters, Origin origin, List<Line> data) {
  /** A comma inside quotes has an odd number of quotes after it. */
  private static final Pattern UNQUOTED_COMMA =
      Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

  /** A data line. */
  public record Line(String text, Origin origin) {
    /** Returns the fields, less the empty ones at the end. */
    List<String> fields() {
      return Card.fields(text);
    }

    boolean continues() {
      return text.endsWith(",");
    }
  }

  static Card parse(String line, Origin origin) {
    List<String> fields = fields(line);
    Map<String, String> parameters = new HashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      int equals = field.indexOf('=');
      String name = equals < 0 ? field : field.substring(0, equals);
      parameters.put(word(name), equals < 0 ? "" : field.substring(equals + 1).strip());
    }
    return new Card(word(fields.get(0).substring(1)), line, parameters, origin, new ArrayList<>());
  }

  /** Returns a name as it is compared: decks ignore letter case. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Returns a keyword or parameter as it is compared: without letter case or blanks. */
  public static String word(String text) {
    return key(text).replace(" ", "").replace("\t", "");
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == ',' && !quoted)) {
        fields.add(field.toString().strip());
        field.setLength(0);
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      } else {
        field.append(line.charAt(i));
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** Returns the keyword line with some parameters' values replaced; an empty value removes one. */
  public String headerWith(Map<String, String> values) {
    List<String> parts = new ArrayList<>();
    for (String part : UNQUOTED_COMMA.split(header, -1)) {
      String name = part.substring(0, part.indexOf('=') + 1);
      String value = values.get(word(name.replace("=", "")));
      if (value == null) {
        parts.add(part);
      } else if (!value.isEmpty()) {
        // CalculiX takes quotes as part of a name, so they must stay as they were. New sets have
        // none.
        boolean quoted = part.contains("\"") && !word(name).equals("ELSET=");
        parts.add(name + (quoted ? '"' + value + '"' : value));
      }
    }
    // A comma at the end would make the next line a continuation.
    parts.removeIf(String::isBlank);
    return String.join(",", parts);
  }

  /** Returns a parameter's value, unless it is absent or empty. */
  public Optional<String> find(String parameter) {
    return Optional.ofNullable(parameters.get(parameter)).filter(value -> !value.isEmpty());
  }

  /** Returns the value of a parameter that must be there. */
  public String get(String parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    origin, "*" + keyword + " lacks " + parameter + "=.", "Add that parameter."));
  }

  /** Handles each data line, placing any error at it. */
  void forEachLine(Consumer<Line> action) {
    for (Line line : data) {
      try {
        action.accept(line);
      } catch (InputException e) {
        throw e.at(line.origin());
      }
    }
  }
}
