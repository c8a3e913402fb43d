package org.aleator.mesh.abaqus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;

/** The cards of a deck, with included files put in their place. */
public final class Deck {
  private static final Set<String> WITH_INPUT = Set.of("NODE", "ELEMENT");
  private static final int DEEPEST_INCLUDE = 40;

  private static final int MOST_INCLUDES = 10_000;

  private long characters;
  private final List<Card> cards = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();

  private final List<Source> source = new ArrayList<>();

  /** The index in {@link #source} of each card's keyword line. */
  private final List<Integer> starts = new ArrayList<>();

  /** A line as written, and the position of its card; -1 for a comment. */
  private record Source(String text, int card) {}

  Deck(Path file) {
    read(file);
  }

  /** Returns the text before the first card. */
  public String preamble() {
    return text(0, starts.get(0), any -> true);
  }

  /** Returns a card as written, with the comments up to the next card. */
  public String text(int card) {
    return text(starts.get(card), end(card), any -> true);
  }

  /** Returns the comments between a card's keyword line and the next card. */
  public String comments(int card) {
    return text(starts.get(card), end(card), line -> line.card < 0);
  }

  /** Returns a card's data lines as written. A blank one counts, as it may stand for defaults. */
  public String data(int card) {
    return text(starts.get(card) + 1, end(card), line -> line.card >= 0);
  }

  private int end(int card) {
    return card + 1 < starts.size() ? starts.get(card + 1) : source.size();
  }

  private String text(int from, int to, Predicate<Source> wanted) {
    StringBuilder text = new StringBuilder();
    source.subList(from, to).stream()
        .filter(wanted)
        .forEach(line -> text.append(line.text).append('\n'));
    return text.toString();
  }

  /** Returns the cards in order. */
  public List<Card> cards() {
    return cards;
  }

  List<Path> files() {
    return files;
  }

  private void read(Path file) {
    Path normal = file.toAbsolutePath().normalize();
    if (open.contains(normal)) {
      throw new InputException("'" + file + "' includes itself.", "Remove this *INCLUDE.");
    }
    if (open.size() > DEEPEST_INCLUDE || files.size() > MOST_INCLUDES) {
      throw new InputException(
          "The deck includes more than "
              + MOST_INCLUDES
              + " files, or nests them more than "
              + DEEPEST_INCLUDE
              + " deep.",
          "Check for files that include each other, or join them.");
    }
    String text = InputFiles.text(file);
    characters += text.length();
    if (characters > InputFiles.mostBytes()) {
      throw InputFiles.tooLarge("The deck with its included files");
    }
    List<String> written = text.lines().toList();
    List<String> lines = written.stream().map(String::strip).toList();
    files.add(file);
    open.push(normal);
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      Origin origin = Origin.of(file, next);
      if (!line.startsWith("*") || line.startsWith("**")) {
        source.add(new Source(written.get(next - 1), line.startsWith("*") ? -1 : cards.size() - 1));
      }
      if (line.isEmpty() || line.startsWith("**")) {
        continue;
      }
      if (!line.startsWith("*")) {
        if (!cards.isEmpty()) {
          cards.get(cards.size() - 1).data().add(new Card.Line(line, origin));
        }
        continue;
      }
      int first = next - 1;
      while (line.endsWith(",") && next < lines.size() && continuesKeyword(lines.get(next))) {
        line = line.concat(lines.get(next++));
      }
      keyword(Card.parse(line, origin), String.join("\n", written.subList(first, next)), file);
    }
    open.pop();
  }

  /** Some writers end a keyword line with a comma although data follows. */
  private static boolean continuesKeyword(String line) {
    return !line.startsWith("*")
        && (line.contains("=") || Card.key(line).matches("(GENERATE|INTERNAL|UNSORTED)\\s*(,.*)?"));
  }

  private void keyword(Card card, String written, Path file) {
    boolean include = card.keyword().equals("INCLUDE");
    boolean inlined = WITH_INPUT.contains(card.keyword()) && card.find("INPUT").isPresent();
    if (!include) {
      starts.add(source.size());
      source.add(
          new Source(inlined ? card.headerWith(Map.of("INPUT", "")) : written, cards.size()));
      cards.add(card);
    }
    if (include || inlined) {
      try {
        read(locate(card.get("INPUT").replace('\\', '/'), file));
      } catch (InvalidPathException e) {
        throw new InputException(
            card.origin(), "INPUT is not a valid path: " + e.getReason() + ".", "Correct it.");
      } catch (InputException e) {
        throw e.at(card.origin());
      }
    }
  }

  /** Solvers look from the main deck's folder; the including file's folder is the second choice. */
  private Path locate(String name, Path including) {
    Path fromMain = files.get(0).resolveSibling(name);
    return Files.exists(fromMain) ? fromMain : including.resolveSibling(name);
  }
}
