package org.aleator.reliability.solver;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.aleator.api.Scenario;
import org.aleator.mesh.text.DeckNumbers;
import org.aleator.reliability.model.Model;

/** Puts variables' values in place of {@code {{name}}}. */
final class Placeholders {
  private static final String MARK = "\\{\\{ *(" + Model.NAME + ") *}}";
  private static final Pattern PLAIN = Pattern.compile("()" + MARK);

  /** A deck takes no "--2", so a minus before the mark changes the value's sign. */
  private static final Pattern SIGNED = Pattern.compile("(-?)" + MARK);

  final Set<String> used = new HashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();

  private final List<String> variables;

  Placeholders(List<String> variables) {
    this.variables = variables;
  }

  /** Tells whether a text names any variable, and warns of other names. */
  boolean note(String text, String where) {
    List<String> names =
        PLAIN.matcher(text).results().map(match -> match.group(2)).distinct().toList();
    for (String name : names) {
      if (variables.contains(name)) {
        used.add(name);
      } else {
        warnings.add(
            "{{" + name + "}} in " + where + " is no variable of the study, and stays as it is.");
      }
    }
    return names.stream().anyMatch(variables::contains);
  }

  String fill(String text, Scenario scenario) {
    return fill(PLAIN, text, scenario, Object::toString);
  }

  private String fill(
      Pattern pattern, String text, Scenario scenario, Function<Double, String> format) {
    return pattern
        .matcher(text)
        .replaceAll(
            match ->
                variables.contains(match.group(2))
                    ? format.apply(
                        (match.group(1).isEmpty() ? 1 : -1) * scenario.variable(match.group(2)))
                    : match.group());
  }

  String fillDeck(String text, Scenario scenario) {
    return fill(SIGNED, text, scenario, DeckNumbers::text);
  }
}
