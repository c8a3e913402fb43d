package org.aleator.mesh.deck;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.mesh.abaqus.Card;
import org.aleator.mesh.abaqus.Deck;
import org.aleator.mesh.text.DeckNumbers;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.Tokens;

/** A material of the user's deck, which is copied with some constants replaced. */
final class Material {
  private static final int FULL_LINE = 8;

  final Card head;
  private final Set<String> warnings;
  private final List<Card> options = new ArrayList<>();

  /**
   * By option and data line. A field keeps its blanks, so that an untouched line stays as it was.
   */
  private final List<String[][]> tables = new ArrayList<>();

  private final List<Edit> edits = new ArrayList<>();

  /** One field that follows a property: it becomes offset + factor·value. */
  private record Edit(
      int property, Target target, int option, int line, double factor, double offset) {}

  /** Collects the options of the *MATERIAL at a position. */
  Material(Deck deck, int position, boolean calculix, Set<String> warnings) {
    head = deck.cards().get(position);
    this.warnings = warnings;
    boolean ended = false;
    for (int next = position + 1; next < deck.cards().size(); next++) {
      Card card = deck.cards().get(next);
      if (card.keyword().equals("MATERIAL") || card.keyword().equals("STEP")) {
        break;
      }
      boolean known = Keywords.isMaterialOption(card);
      ended |= !known && Keywords.endsMaterial(card);
      if (ended && !(calculix && Keywords.mayStandApart(card))) {
        continue;
      }
      if (!known) {
        warnings.add(
            card.origin()
                + ": *"
                + card.keyword()
                + " is taken to belong to material '"
                + name()
                + "', and is copied with it. If it does not, move it above the material.");
      }
      options.add(card);
      tables.add(
          deck.data(next)
              .stripTrailing()
              .lines()
              .filter(line -> !(calculix && line.isBlank()))
              .map(line -> line.split(",", -1))
              .toArray(String[][]::new));
    }
    if (withKeyword("USER MATERIAL").length > 0) {
      warnings.add(
          "The copies of '"
              + name()
              + "' have longer names, so its user routine must compare only the start of CMNAME.");
    }
  }

  String name() {
    return head.get("NAME");
  }

  /** Returns the first value of each constant that has a name, if it is isotropic and valid. */
  Map<String, Double> constants() {
    Map<String, Double> constants = new LinkedHashMap<>();
    for (Target target : Target.NAMED) {
      Arrays.stream(withKeyword(target.keyword()))
          .limit(1)
          .filter(
              option ->
                  tables.get(option).length > 0
                      && Card.key(options.get(option).find("TYPE").orElse("ISO")).startsWith("ISO"))
          .mapToObj(option -> field(option, 0, target))
          .flatMap(field -> new Faults().read(() -> Tokens.number(field)).stream())
          .filter(target::admits)
          .forEach(value -> constants.put(target.name(), value));
    }
    return constants;
  }

  /** Ties a constant to the property at an index of the values that {@link #write} gets. */
  void tie(int property, String name, Target target) {
    int[] matches = withKeyword(target.keyword());
    if (matches.length == 0 || tables.get(matches[0]).length < target.line()) {
      throw new InputException(
          head.origin(),
          "Material '"
              + name()
              + "' has no *"
              + target.keyword()
              + (matches.length == 0 ? "" : " with a line " + target.line())
              + " to take '"
              + name
              + "'.",
          "Add it to the deck with any value, or leave the property out with 'deck: {map: {"
              + name
              + ": none}}'.");
    }
    int first = matches[0];
    boolean hardening = target.name().equals("yield");
    if (matches.length > 1 && !hardening) {
      throw new InputException(
          options.get(matches[1]).origin(),
          "Material '"
              + name()
              + "' has *"
              + target.keyword()
              + " twice, so '"
              + name
              + "' has no one place.",
          "Keep one of them.");
    }
    requireIsotropic(options.get(first), name, target);
    add(new Edit(property, target, first, target.line() - 1, 1, 0), name);
    warnOfDoubts(first, name, target);
    if (target.table().equals("keep") || target.table().isEmpty()) {
      return;
    }
    // The curves for other strain rates and for cyclic hardening start from the same yield stress.
    for (int option :
        IntStream.concat(
                Arrays.stream(matches),
                Arrays.stream(hardening ? withKeyword("CYCLIC HARDENING") : new int[0]))
            .toArray()) {
      int step = recordLines(option);
      for (int line = target.line() - 1 + (option == first ? step : 0);
          line < tables.get(option).length;
          line += step) {
        double base = number(first, target.line() - 1, target);
        double own = number(option, line, target);
        boolean scaled = target.table().equals("scale") && own != base;
        if (scaled && base == 0) {
          throw new InputException(
              options.get(first).origin(),
              "The table for '" + name + "' starts at 0, so it cannot be scaled.",
              "Give the property 'table: shift' or 'table: keep' under 'map'.");
        }
        add(
            new Edit(
                property, target, option, line, scaled ? own / base : 1, scaled ? 0 : own - base),
            name);
      }
    }
  }

  /** A record with more than eight fields goes on until a line that is not full. */
  private int recordLines(int option) {
    String[][] table = tables.get(option);
    return IntStream.range(0, table.length)
            .filter(line -> table[line].length < FULL_LINE || table[line][FULL_LINE - 1].isBlank())
            .findFirst()
            .orElse(0)
        + 1;
  }

  private void warnOfDoubts(int option, String property, Target target) {
    String where =
        options.get(option).origin() + ": '" + property + "' goes to " + target.describe();
    if (target.name().isEmpty() && field(option, target.line() - 1, target).isEmpty()) {
      warnings.add(where + ", which is empty in the deck. Check 'position'.");
    }
    if (target.table().isEmpty()
        && !Card.word(target.keyword()).equals("USERMATERIAL")
        && tables.get(option).length > recordLines(option)) {
      warnings.add(
          where
              + ", but the rest of that table stays, which may bend its curve. Give 'table': scale,"
              + " shift or keep.");
    }
  }

  private int[] withKeyword(String keyword) {
    return IntStream.range(0, options.size())
        .filter(option -> options.get(option).keyword().equals(Card.word(keyword)))
        .toArray();
  }

  /** Other kinds of card have other constants at a name's position. */
  private static void requireIsotropic(Card card, String property, Target target) {
    boolean plain =
        card.find("TYPE").map(type -> Card.key(type).startsWith("ISO")).orElse(true)
            && card.find("DEPENDENCIES").map(count -> count.matches("[0-4]")).orElse(true)
            && card.find("HARDENING").map(kind -> !Card.key(kind).equals("USER")).orElse(true);
    if (!plain && !target.name().isEmpty()) {
      throw new InputException(
          card.origin(),
          "'"
              + card.header()
              + "' is not the plain isotropic form, so the place of '"
              + property
              + "' is not known.",
          "Give it under 'deck: map', like "
              + property
              + ": {keyword: "
              + target.keyword()
              + ", position: 1}.");
    }
  }

  private void add(Edit edit, String property) {
    if (edits.stream()
        .anyMatch(
            other ->
                other.option == edit.option
                    && other.line == edit.line
                    && other.target.position() == edit.target.position())) {
      throw new InputException(
          options.get(edit.option).origin(),
          "'" + property + "' and another property both replace " + edit.target.describe() + ".",
          "Correct 'map' under 'deck'.");
    }
    edits.add(edit);
  }

  private String field(int option, int line, Target target) {
    String[] fields = tables.get(option)[line];
    return fields.length < target.position() ? "" : fields[target.position() - 1].strip();
  }

  /** A blank field is zero. */
  private double number(int option, int line, Target target) {
    String field = field(option, line, target);
    try {
      return field.isEmpty() ? 0 : Tokens.number(field);
    } catch (InputException e) {
      throw e.at(options.get(option).origin());
    }
  }

  /** Returns the deck's own value of a property, unless that is a parameter. */
  OptionalDouble stated(int property) {
    Edit edit = edits.stream().filter(each -> each.property == property).findFirst().orElseThrow();
    return field(edit.option, edit.line, edit.target).startsWith("<")
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(edit.option, edit.line, edit.target));
  }

  /**
   * Returns the first property whose value, or one that follows from it, no solver takes; or -1.
   */
  int firstInvalid(double[] values) {
    return edits.stream()
        .filter(
            edit ->
                !edit.target.admits(value(edit, values)) && (edit.factor != 0 || edit.offset != 0))
        .mapToInt(Edit::property)
        .findFirst()
        .orElse(-1);
  }

  private static double value(Edit edit, double[] values) {
    return edit.offset + edit.factor * values[edit.property];
  }

  void write(Writer out, String name, double[] values) throws IOException {
    out.write(head.headerWith(Map.of("NAME", name)) + "\n");
    for (int option = 0; option < options.size(); option++) {
      out.write(options.get(option).header() + "\n");
      String[][] table = tables.get(option).clone();
      for (Edit edit : edits) {
        if (edit.option == option) {
          String[] old = table[edit.line];
          int at = edit.target.position() - 1;
          table[edit.line] =
              IntStream.range(0, Math.max(old.length, at + 1))
                  .mapToObj(
                      k ->
                          k == at
                              ? DeckNumbers.text(value(edit, values))
                              : k < old.length ? old[k] : "")
                  .toArray(String[]::new);
        }
      }
      for (String[] fields : table) {
        out.write(String.join(",", fields) + "\n");
      }
    }
  }
}
