package org.aleator.reliability.solver;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.mesh.abaqus.Card;
import org.aleator.mesh.text.Names;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Limit;

/** Asks CalculiX for a displacement or a stress, and reads it from the {@code .dat} file. */
final class CalculixWatch {
  private static final String WATCHED = "ALEATORWATCHED";
  private static final String REFERENCE = "ALEATORREFERENCE";
  private static final String IDLE = "ALEATORIDLE";
  private static final List<String> STRESSES = List.of("xx", "yy", "zz", "xy", "xz", "yz", "mises");
  private static final Pattern BLOCK =
      Pattern.compile("(?:displacements|stresses) .* for set (\\S+) and time.*");

  /** Fortran drops the E of an exponent with three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}$)");

  private final boolean nodal;
  private final Watch watch;
  private final ToDoubleFunction<double[]> measure;
  private final boolean atEnd;
  private final Map<String, List<String>> sets = new LinkedHashMap<>();

  CalculixWatch(Settings calculix, Limit limit, List<Card> cards) {
    String quantity = Watch.quantity(calculix, List.of("displacement", "stress"));
    nodal = quantity.equals("displacement");
    Settings options = calculix.get(quantity);
    options.allowKeys(
        nodal
            ? List.of("nodes", "relative-to", "component", "signed", "average", "time")
            : List.of("elements", "component", "signed", "average", "time"));
    watch = new Watch(options, limit, true);
    measure = nodal ? Watch.component(options, 3) : stress(options);
    atEnd =
        options
            .find("time")
            .map(time -> time.choice(List.of("all", "end")).equals("end"))
            .orElse(false);
    List<String> known =
        cards.stream()
            .flatMap(card -> card.find(setKeyword()).stream())
            .map(Card::key)
            .distinct()
            .toList();
    sets.put(WATCHED, members(options.get(nodal ? "nodes" : "elements"), known));
    options.find("relative-to").ifPresent(given -> sets.put(REFERENCE, members(given, known)));
    cards.stream()
        .filter(card -> card.keyword().equals("STEADYSTATEDYNAMICS"))
        .findFirst()
        .ifPresent(
            card -> {
              throw new InputException(
                  card.origin(),
                  "A harmonic step gives real and imaginary parts, which cannot be watched.",
                  "Remove it, or run CalculiX from a 'command' that prints the amplitude.");
            });
    if (cards.stream().noneMatch(card -> card.keyword().equals("STEP"))) {
      throw calculix.error(
          "The deck has no *STEP, so there is nothing to watch.",
          "Name the whole model as 'deck'.");
    }
  }

  private String setKeyword() {
    return nodal ? "NSET" : "ELSET";
  }

  private static ToDoubleFunction<double[]> stress(Settings options) {
    int index =
        STRESSES.indexOf(
            options.find("component").map(name -> name.choice(STRESSES)).orElse("mises"));
    return s ->
        index < s.length
            ? s[index]
            : Math.sqrt(
                Rows.squares(new double[] {s[0] - s[1], s[1] - s[2], s[2] - s[0]}) / 2
                    + 3 * Rows.squares(Arrays.copyOfRange(s, 3, 6)));
  }

  private static List<String> members(Settings given, List<String> known) {
    if (Solvers.listed(given).isEmpty()) {
      throw given.error("The list is empty.", "Name a set of the deck, or some ids.");
    }
    return Solvers.listed(given).stream()
        .map(
            member -> {
              String name = Card.key(member.text());
              if (!isId(name) && !known.contains(name)) {
                throw Names.unknown("set", member.text(), member.origin(), known);
              }
              return isId(name) ? Long.toString(Long.parseLong(name)) : name;
            })
        .toList();
  }

  private static boolean isId(String member) {
    return member.matches("\\d{1,10}");
  }

  /**
   * A step's first print card ends the earlier steps' requests, which keeps mode shapes out of the
   * watched set.
   */
  String addTo(String deck) {
    StringBuilder text = new StringBuilder();
    boolean defined = false;
    boolean modal = false;
    for (String card : DeckText.cards(deck)) {
      String header = DeckText.header(card);
      if (header.startsWith("*STEP,")) {
        if (!defined) {
          sets.forEach((name, members) -> text.append(definition(name, members)));
          text.append(definition(IDLE, List.of(WATCHED)));
        }
        defined = true;
        modal = false;
      }
      modal |= header.matches("\\*(FREQUENCY|COMPLEXFREQUENCY|BUCKLE),.*");
      if (header.startsWith("*ENDSTEP,")) {
        for (String name : modal ? Set.of(IDLE) : sets.keySet()) {
          text.append(nodal ? "*NODE PRINT" : "*EL PRINT")
              .append(", ")
              .append(setKeyword())
              .append('=')
              .append(name)
              .append(", GLOBAL=YES, FREQUENCY=1\n")
              .append(nodal ? "U\n" : "S\n");
        }
      }
      text.append(card);
    }
    return text.toString();
  }

  private String definition(String name, List<String> members) {
    return "*"
        + setKeyword()
        + ", "
        + setKeyword()
        + "="
        + name
        + "\n"
        + String.join("\n", members)
        + "\n";
  }

  /** The rows of one set at one time. */
  private record Block(Set<String> ids, List<double[]> rows) {}

  Outcome read(Path results) throws IOException {
    List<Double> responses = new ArrayList<>();
    Map<String, Block> atTime = new HashMap<>();
    try (BufferedReader in = Files.newBufferedReader(results, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Matcher title = BLOCK.matcher(line.strip());
        if (title.matches() && sets.containsKey(title.group(1))) {
          atTime.put(title.group(1), block(title.group(1), in));
        }
        if (atTime.size() == sets.size()) {
          responses.add(response(atTime));
          atTime.clear();
        }
      }
    } catch (InputException e) {
      return Outcome.failed("its results cannot be used. " + e.problem());
    }
    return responses.isEmpty()
        ? Outcome.failed("CalculiX printed nothing for what is watched.")
        : Outcome.of(
            atEnd
                ? responses.get(responses.size() - 1)
                : watch.worst(responses.stream().mapToDouble(value -> value)));
  }

  private Block block(String set, BufferedReader in) throws IOException {
    Block block = new Block(new HashSet<>(), new ArrayList<>());
    int first = nodal ? 1 : 2;
    int count = nodal ? 3 : 6;
    in.readLine();
    for (String line = in.readLine(); line != null && !line.isBlank(); line = in.readLine()) {
      String[] words = line.strip().split("\\s+", -1);
      if (words.length < first + count) {
        throw Tokens.unexpected("a whole row", line);
      }
      block.ids.add(words[0]);
      block.rows.add(
          Rows.of(
              count,
              k -> Tokens.number(BARE_EXPONENT.matcher(words[first + k]).replaceFirst("E"))));
    }
    for (String member : sets.getOrDefault(set, List.of())) {
      if (block.rows.isEmpty() || (isId(member) && !block.ids.contains(member))) {
        throw new InputException("There are none for " + member + ".", "Check the id.");
      }
    }
    return block;
  }

  private double response(Map<String, Block> atTime) {
    List<double[]> rows = Objects.requireNonNull(atTime.get(WATCHED)).rows;
    Block reference = atTime.get(REFERENCE);
    if (reference != null) {
      double[] origin = Watch.mean(reference.rows);
      rows.forEach(row -> Rows.add(row, row.length, -1, origin));
    }
    return watch.of(rows, measure);
  }
}
