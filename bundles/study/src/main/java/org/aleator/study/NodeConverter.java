package org.aleator.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Turns one YAML document into settings. Scalars stay text, and a value takes its key's line. */
final class NodeConverter {
  private static final String MERGE_KEY = "<<";

  /** Aliases of aliases can expand a short file without bound. */
  private static final int MOST_VALUES = 2_000_000;

  private final String file;
  private int values;

  NodeConverter(String file) {
    this.file = file;
  }

  static boolean isEmpty(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && scalar.getValue().matches("|~|null");
  }

  Settings convert(Node node) {
    return convert(node, origin(node));
  }

  private Settings convert(Node node, Origin origin) {
    if (++values > MOST_VALUES) {
      throw new InputException(
          origin,
          "The study expands to more than " + MOST_VALUES + " values.",
          "Use fewer aliases.");
    }
    if (node instanceof MappingNode mapping) {
      return Settings.of(entries(mapping), origin);
    }
    if (node instanceof SequenceNode sequence) {
      List<Settings> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(convert(item)));
      return Settings.of(items, origin);
    }
    return Settings.of(
        node instanceof ScalarNode scalar && !isEmpty(node) ? scalar.getValue() : null, origin);
  }

  private Map<String, Settings> entries(MappingNode mapping) {
    Map<String, Settings> entries = new LinkedHashMap<>();
    Map<String, Origin> written = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Origin origin = origin(entry.getKeyNode());
      if (!(entry.getKeyNode() instanceof ScalarNode key)) {
        throw new InputException(origin, "A key is a list or a mapping.", "Use a name as the key.");
      }
      Origin earlier = written.put(key.getValue(), origin);
      if (earlier != null) {
        throw new InputException(
            origin,
            "The key '" + key.getValue() + "' is already given on line " + earlier.line() + ".",
            "Keep one of the two.");
      }
      Settings value = convert(entry.getValueNode(), origin);
      if (key.isPlain() && key.getValue().equals(MERGE_KEY)) {
        for (Settings source : value.isList() ? value.items() : List.of(value)) {
          source.keys().forEach(name -> entries.putIfAbsent(name, source.get(name)));
        }
      } else {
        entries.put(key.getValue(), value);
      }
    }
    return entries;
  }

  private Origin origin(Node node) {
    return new Origin(file, node.getStartMark().map(Mark::getLine).orElse(-1) + 1);
  }
}
