package org.aleator.mesh.abaqus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;

/** The cards of a deck, with included files put in their place. */
final class Deck {
  private static final Set<String> WITH_INPUT = Set.of("NODE", "ELEMENT");
  private static final int DEEPEST_INCLUDE = 40;

  private final List<Card> cards = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();

  Deck(Path file) {
    read(file);
  }

  List<Card> cards() {
    return cards;
  }

  List<Path> files() {
    return files;
  }

  private void read(Path file) {
    Path normal = file.toAbsolutePath().normalize();
    if (open.contains(normal) || open.size() > DEEPEST_INCLUDE) {
      throw new InputException("'" + file + "' includes itself.", "Remove this *INCLUDE.");
    }
    List<String> lines = InputFiles.text(file).lines().map(String::strip).toList();
    files.add(file);
    open.push(normal);
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      Origin origin = Origin.of(file, next);
      if (line.isEmpty() || line.startsWith("**")) {
        continue;
      }
      if (!line.startsWith("*")) {
        if (!cards.isEmpty()) {
          cards.get(cards.size() - 1).data().add(new Card.Line(line, origin));
        }
        continue;
      }
      while (line.endsWith(",") && next < lines.size() && continuesKeyword(lines.get(next))) {
        line = line.concat(lines.get(next++));
      }
      keyword(Card.parse(line, origin), file);
    }
    open.pop();
  }

  /** Some writers end a keyword line with a comma although data follows. */
  private static boolean continuesKeyword(String line) {
    return !line.startsWith("*")
        && (line.contains("=") || Card.key(line).matches("(GENERATE|INTERNAL|UNSORTED)\\s*(,.*)?"));
  }

  private void keyword(Card card, Path file) {
    boolean include = card.keyword().equals("INCLUDE");
    if (!include) {
      cards.add(card);
    }
    if (include || (WITH_INPUT.contains(card.keyword()) && card.find("INPUT").isPresent())) {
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
