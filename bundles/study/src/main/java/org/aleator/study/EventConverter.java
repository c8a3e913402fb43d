package org.aleator.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Turns a YAML parser's events into settings. Scalars stay text, and a value takes its key's line.
 * The library's own tree would take several times the memory of a large truss.
 */
final class EventConverter {
  private static final String MERGE_KEY = "<<";
  private static final Set<String> NOTHING = Set.of("", "~", "null");

  /** Aliases of aliases can expand a short file without bound. */
  private static final int MOST_REPEATED = 2_000_000;

  private static final int DEEPEST = 64;

  private final String file;
  private final Iterator<Event> events;
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private Origin lastOrigin = Origin.NONE;
  private long values;
  private long repeated;
  private int depth;

  /** What an anchor stands for, and how many values that holds. */
  private record Anchored(Object content, long size) {}

  EventConverter(String file, Iterator<Event> events) {
    this.file = file;
    this.events = events;
  }

  /** Returns the documents that are not empty. */
  List<Settings> documents() {
    List<Settings> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        Object content = content(start);
        if (!content.equals("")) {
          documents.add(Settings.of(content, origin(start)));
        }
      }
    }
    return documents;
  }

  /** Returns text, a list of settings, or a mapping to settings. */
  private Object content(Event start) {
    if (start instanceof AliasEvent alias) {
      return repeat(alias);
    }
    long before = values++;
    Object content;
    if (start instanceof ScalarEvent scalar) {
      content = scalar.isPlain() && NOTHING.contains(scalar.getValue()) ? "" : scalar.getValue();
    } else {
      if (++depth > DEEPEST) {
        throw new InputException(
            origin(start),
            "The study is nested more than " + DEEPEST + " deep.",
            "Check the brackets and the indentation.");
      }
      content = start instanceof MappingStartEvent ? entries() : items();
      depth--;
    }
    ((NodeEvent) start)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor, new Anchored(content, values - before)));
    return content;
  }

  private Object repeat(AliasEvent alias) {
    Anchored anchored = anchors.get(alias.getAlias());
    if (anchored == null) {
      throw new InputException(
          origin(alias),
          "The alias '"
              + alias.getAlias()
              + "' has no anchor before it, or the alias contains itself.",
          "Mark an earlier value with &" + alias.getAlias() + ", or put the text in quotes.");
    }
    values += anchored.size();
    repeated += anchored.size();
    if (repeated > MOST_REPEATED) {
      throw new InputException(
          origin(alias),
          "The study expands to more than " + MOST_REPEATED + " values.",
          "Use fewer aliases.");
    }
    return anchored.content();
  }

  private List<Settings> items() {
    List<Settings> items = new ArrayList<>();
    for (Event item = events.next(); !(item instanceof CollectionEndEvent); item = events.next()) {
      Origin origin = origin(item);
      items.add(Settings.of(content(item), origin));
    }
    return items;
  }

  private Map<String, Settings> entries() {
    Map<String, Settings> entries = new LinkedHashMap<>();
    Map<String, Origin> written = new HashMap<>();
    for (Event key = events.next(); !(key instanceof CollectionEndEvent); key = events.next()) {
      Origin origin = origin(key);
      if (!(content(key) instanceof String text)) {
        throw new InputException(
            origin,
            "A key is a list or a mapping.",
            "Use a name as the key. Put text such as '{{name}}' in quotes.");
      }
      String name = key instanceof ScalarEvent scalar ? scalar.getValue() : text;
      Origin earlier = written.put(name, origin);
      if (earlier != null) {
        throw new InputException(
            origin,
            "The key '" + name + "' is already given on line " + earlier.line() + ".",
            "Keep one of the two.");
      }
      Settings value = Settings.of(content(events.next()), origin);
      if (name.equals(MERGE_KEY) && key instanceof ScalarEvent scalar && scalar.isPlain()) {
        for (Settings source : value.isList() ? value.items() : List.of(value)) {
          source.keys().forEach(merged -> entries.putIfAbsent(merged, source.get(merged)));
        }
      } else {
        entries.put(name, value);
      }
    }
    return entries;
  }

  private Origin origin(Event event) {
    int line = event.getStartMark().map(Mark::getLine).orElse(-1) + 1;
    lastOrigin = line == lastOrigin.line() ? lastOrigin : new Origin(file, line);
    return lastOrigin;
  }
}
