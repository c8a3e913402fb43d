package org.aleator.mesh.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Shape;
import org.aleator.mesh.geometry.NodeOrder;
import org.aleator.numerics.Figures;

/** Collects a Gmsh file's elements and picks those that carry material. */
final class GmshElements {
  /** A physical group or a geometric entity. */
  record Tag(int dimension, long number) {}

  @SuppressWarnings("ArrayRecordComponent") // Items are never compared.
  private record Item(
      long id, Shape shape, long[] nodes, List<Long> groups, long entity, Origin origin) {}

  private final List<Item> items = new ArrayList<>();
  private final Map<Tag, String> names = new LinkedHashMap<>();
  private final Map<Shape, int[]> orders = new EnumMap<>(Shape.class);

  void name(Tag group, String name) {
    if (!name.isEmpty()) {
      names.put(group, name);
    }
  }

  /** Adds an element whose nodes are in Gmsh's order. */
  void add(long id, Shape shape, long[] nodes, List<Long> groups, long entity, Origin origin) {
    int[] order = orders.computeIfAbsent(shape, NodeOrder::inGmsh);
    long[] ordered = new long[nodes.length];
    Arrays.setAll(ordered, k -> nodes[order[k]]);
    items.add(new Item(id, shape, ordered, groups, entity, origin));
  }

  /**
   * Adds the elements of the highest dimension, and the bars and shells in physical groups that are
   * not an edge or a face of another element. A group of facets becomes an empty set.
   */
  void addTo(Mesh.Builder mesh) {
    int top = items.stream().mapToInt(item -> item.shape.dimension()).max().orElse(0);
    Map<Long, List<Item>> touching = touchingCandidates(top);
    Set<Tag> repeated = entitiesInSeveralGroups();
    Map<List<Long>, Long> firstIds = new HashMap<>();
    int copies = 0;
    for (Item item : items) {
      int dimension = item.shape.dimension();
      if (dimension < top && (!isCandidate(item, top) || isFacet(item, touching))) {
        item.groups.forEach(group -> mesh.set(setName(dimension, group, top)));
        continue;
      }
      long id = item.id;
      if (!repeated.isEmpty() && repeated.contains(new Tag(dimension, item.entity))) {
        id = firstIds.computeIfAbsent(Arrays.stream(item.nodes).boxed().toList(), key -> item.id);
      }
      try {
        if (id == item.id) {
          mesh.element(id, item.shape, item.nodes);
        } else {
          copies++;
        }
      } catch (InputException e) {
        throw e.at(item.origin);
      }
      for (long group : item.groups) {
        mesh.set(setName(dimension, group, top), id);
      }
    }
    if (copies > 0) {
      mesh.warning(
          "The file repeats "
              + Figures.count(copies, "element")
              + " for further physical groups; each is kept once, under its first id.");
    }
  }

  private String setName(int dimension, long group, int top) {
    return names.computeIfAbsent(
        new Tag(dimension, group),
        key -> dimension == top ? Long.toString(group) : group + " (" + dimension + "D)");
  }

  /** Format 2.2 writes an element once for each of its physical groups, under a new id. */
  private Set<Tag> entitiesInSeveralGroups() {
    Map<Tag, List<Long>> firstGroups = new HashMap<>();
    Set<Tag> repeated = new HashSet<>();
    Item last = null;
    for (Item item : items) {
      if (last != null
          && last.entity == item.entity
          && last.shape == item.shape
          && last.groups.equals(item.groups)) {
        continue;
      }
      last = item;
      Tag entity = new Tag(item.shape.dimension(), item.entity);
      if (!firstGroups.computeIfAbsent(entity, key -> item.groups).equals(item.groups)) {
        repeated.add(entity);
      }
    }
    return repeated;
  }

  private static boolean isCandidate(Item item, int top) {
    return item.shape.dimension() > 0 && item.shape.dimension() < top && !item.groups.isEmpty();
  }

  /** Returns the elements at the first node of each possible bar or shell. */
  private Map<Long, List<Item>> touchingCandidates(int top) {
    Map<Long, List<Item>> touching = new HashMap<>();
    items.stream()
        .filter(item -> isCandidate(item, top))
        .forEach(item -> touching.put(item.nodes[0], new ArrayList<>()));
    for (Item item : touching.isEmpty() ? List.<Item>of() : items) {
      for (long node : item.nodes) {
        List<Item> around = touching.get(node);
        if (around != null) {
          around.add(item);
        }
      }
    }
    return touching;
  }

  private static boolean isFacet(Item item, Map<Long, List<Item>> touching) {
    return touching.getOrDefault(item.nodes[0], List.of()).stream()
        .filter(other -> other.shape.dimension() > item.shape.dimension())
        .anyMatch(
            other ->
                Arrays.stream(item.nodes, 0, item.shape.cornerCount())
                    .allMatch(node -> Arrays.stream(other.nodes).anyMatch(own -> own == node)));
  }
}
