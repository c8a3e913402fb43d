package org.aleator.mesh.abaqus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.mesh.text.Tokens;
import org.aleator.numerics.Figures;

/** Places the parts of a deck in one mesh, and resolves its element sets. */
final class Assembly {
  private final Mesh.Builder mesh;
  private final List<Part> parts;
  private final Map<String, Integer> instances = new HashMap<>();
  private final List<TreeSet<Long>> cellIds = new ArrayList<>();
  private final Map<String, String> spellings = new LinkedHashMap<>();

  /** An element that the mesh leaves out stands as the complement (~) of its id in its part. */
  private final Map<String, Set<Long>> sets = new HashMap<>();

  private final Set<String> undefined = new LinkedHashSet<>();
  private final long nodeStride;
  private final long cellStride;

  /** Takes the instances in the deck's order, and the top level last. */
  Assembly(Mesh.Builder mesh, List<Part> parts) {
    this.mesh = mesh;
    this.parts = parts;
    for (Part part : parts) {
      instances.put(Card.key(part.name), cellIds.size());
      cellIds.add(new TreeSet<>(part.cells.stream().map(Part.Cell::id).toList()));
    }
    nodeStride = stride(part -> part.nodes.stream().map(node -> node.id));
    cellStride = stride(part -> part.cells.stream().map(Part.Cell::id));
  }

  /** Returns 0 if no two parts share an id, and otherwise a power of ten above every id. */
  private long stride(Function<Part, Stream<Long>> ids) {
    List<Long> all = parts.stream().flatMap(part -> ids.apply(part).distinct()).toList();
    if (parts.size() == 1 || new HashSet<>(all).size() == all.size()) {
      return 0;
    }
    return (long) Math.pow(10, Collections.max(all).toString().length());
  }

  /** Returns what is added to the element ids of the part at an index. */
  long offset(int index) {
    return index * cellStride;
  }

  void build() {
    for (int index = 0; index < parts.size(); index++) {
      addGeometry(index);
    }
    for (int index = 0; index < parts.size(); index++) {
      for (Card card : parts.get(index).setCards) {
        readSet(card, index);
      }
    }
    spellings.forEach(
        (key, name) ->
            mesh.set(
                name, members(name).stream().filter(id -> id >= 0).mapToLong(id -> id).toArray()));
    warn();
  }

  /** Returns the elements that the mesh leaves out, by each set's name in upper case. */
  Map<String, List<Long>> leftOut() {
    Map<String, List<Long>> found = new HashMap<>();
    sets.forEach(
        (name, ids) ->
            found.put(name, ids.stream().filter(id -> id < 0).map(id -> ~id).sorted().toList()));
    return found;
  }

  private void addGeometry(int index) {
    Part part = parts.get(index);
    Set<Long> own = new HashSet<>();
    Origin origin = Origin.NONE;
    try {
      for (Part.Node node : part.nodes) {
        origin = node.origin;
        double[] at = part.placement.apply(node.position);
        own.add(node.id);
        mesh.node(node.id + index * nodeStride, at[0], at[1], at[2]);
      }
      for (Part.Cell cell : part.cells) {
        origin = cell.origin();
        for (long node : cell.nodes()) {
          if (!own.contains(node)) {
            throw new InputException(
                "Element " + cell.id() + " uses node " + node + ", which is not defined.",
                "Define the node, or correct the element.");
          }
        }
        long id = cell.id() + index * cellStride;
        mesh.element(
            id,
            cell.shape(),
            cell.nodes().stream().mapToLong(node -> node + index * nodeStride).toArray());
        if (!part.name.isEmpty()) {
          members(part.name).add(id);
        }
      }
    } catch (InputException e) {
      throw e.at(origin);
    }
  }

  private Set<Long> members(String name) {
    spellings.putIfAbsent(Card.key(name), name);
    return sets.computeIfAbsent(Card.key(name), key -> new HashSet<>());
  }

  private String qualified(int index, String name) {
    return parts.get(index).name.isEmpty() ? name : parts.get(index).name + "." + name;
  }

  private void readSet(Card card, int owner) {
    String name = qualified(owner, card.get("ELSET"));
    Integer source =
        card.find("INSTANCE").isEmpty()
            ? Integer.valueOf(owner)
            : instances.get(Card.key(card.get("INSTANCE")));
    if (source == null) {
      throw new InputException(
          card.origin(),
          "There is no instance '" + card.get("INSTANCE") + "'.",
          "Correct the name.");
    }
    Set<Long> members = members(name);
    card.forEachLine(
        line -> {
          if (card.parameters().containsKey("GENERATE")) {
            generate(line, source, members);
          } else {
            line.fields().stream()
                .filter(field -> !field.isEmpty())
                .forEach(field -> addMember(field, source, name));
          }
        });
  }

  private void generate(Card.Line line, int source, Set<Long> members) {
    long[] range = line.fields().stream().mapToLong(Tokens::integer).toArray();
    long step = range.length == 3 ? range[2] : 1;
    if (range.length < 2 || range.length > 3 || range[1] < range[0] || step < 1) {
      throw Tokens.unexpected("first, last and a positive step", line.text());
    }
    parts.get(source).skipped.keySet().stream()
        .filter(id -> id >= range[0] && id <= range[1] && (id - range[0]) % step == 0)
        .forEach(id -> members.add(~id));
    for (long id : cellIds.get(source).subSet(range[0], true, range[1], true)) {
      if ((id - range[0]) % step == 0) {
        members.add(id + source * cellStride);
      }
    }
  }

  private void addMember(String field, int source, String setName) {
    if (field.chars().allMatch(Character::isDigit)) {
      long id = Tokens.integer(field);
      if (cellIds.get(source).contains(id)) {
        members(setName).add(id + source * cellStride);
      } else if (parts.get(source).skipped.containsKey(id)) {
        members(setName).add(~id);
      } else {
        undefined.add(setName);
      }
      return;
    }
    Set<Long> nested = sets.get(Card.key(qualified(source, field)));
    int dot = field.lastIndexOf('.');
    Integer instance = dot > 0 ? instances.get(Card.key(field.substring(0, dot))) : null;
    if (nested != null) {
      members(setName).addAll(List.copyOf(nested));
    } else if (instance != null) {
      addMember(field.substring(dot + 1), instance, setName);
    } else {
      throw new InputException(
          "Set '"
              + setName
              + "' lists '"
              + field
              + "', which is not an element set defined before it.",
          "Correct the name, or define that set first.");
    }
  }

  private void warn() {
    Map<String, Integer> skipped = new TreeMap<>();
    parts.forEach(
        part -> part.skipped.values().forEach(type -> skipped.merge(type, 1, Integer::sum)));
    skipped.forEach(
        (type, count) ->
            mesh.warning(
                "Left out "
                    + Figures.count(count, type + " element")
                    + ": the type has no material to average."));
    undefined.forEach(
        name ->
            mesh.warning(
                "Set '" + name + "' lists elements that are not defined; they are ignored."));
    if (cellStride > 0) {
      mesh.warning("Instances share element ids, so " + offsets(cellStride) + ".");
    }
    if (nodeStride > 0 && parts.stream().filter(part -> !part.cells.isEmpty()).count() > 1) {
      mesh.warning("Instances share node ids, so " + offsets(nodeStride) + ".");
    }
  }

  private String offsets(long stride) {
    return IntStream.range(1, parts.size())
        .filter(index -> !parts.get(index).cells.isEmpty())
        .mapToObj(index -> index * stride + " is added to those of '" + parts.get(index).name + "'")
        .collect(Collectors.joining(", "));
  }
}
