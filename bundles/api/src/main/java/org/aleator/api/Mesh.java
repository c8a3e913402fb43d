package org.aleator.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An immutable mesh. Nodes and elements have the <em>ids</em> their owner gave them, gaps included,
 * and an <em>index</em>, their position from 0 in the order they were added.
 */
public final class Mesh {
  private final IdIndex nodes;
  private final IdIndex elements;
  private final double[] coordinates;
  private final List<Shape> shapes;
  private final int[] offsets;
  private final int[] connectivity;
  private final Map<String, int[]> sets = new LinkedHashMap<>();
  private final List<String> warnings;
  private final List<Path> files;
  private final int axes;

  private Mesh(Builder builder) {
    nodes = builder.nodes;
    elements = builder.elements;
    coordinates = Arrays.copyOf(builder.coordinates, 3 * nodes.size());
    shapes = builder.shapes;
    offsets = Arrays.copyOf(builder.offsets, elements.size() + 1);
    connectivity = Arrays.copyOf(builder.connectivity, offsets[elements.size()]);
    builder.sets.forEach((name, members) -> sets.put(name, members.stream().toArray()));
    warnings = List.copyOf(builder.warnings);
    files = List.copyOf(builder.files);
    axes = builder.axes;
  }

  /** Starts a mesh. Add nodes before the elements that use them, and elements before their sets. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodes.size();
  }

  /** Returns the id of the node at an index. */
  public long nodeId(int node) {
    return nodes.id(node);
  }

  /** Returns the index of the node with an id, or -1. */
  public int nodeIndex(long id) {
    return nodes.position(id);
  }

  /** Returns x, y or z (axis 0, 1 or 2) of the node at an index. */
  public double coordinate(int node, int axis) {
    return coordinates[3 * node + Objects.checkIndex(axis, 3)];
  }

  /** Returns how many coordinates per node the owner stated, or 0 if it did not say. */
  public int statedAxes() {
    return axes;
  }

  /** Returns the number of elements. */
  public int elementCount() {
    return elements.size();
  }

  /** Returns the id of the element at an index. */
  public long elementId(int element) {
    return elements.id(element);
  }

  /** Returns the index of the element with an id, or -1. */
  public int elementIndex(long id) {
    return elements.position(id);
  }

  /** Returns the shape of the element at an index. */
  public Shape shape(int element) {
    return shapes.get(element);
  }

  /** Returns the index of an element's k-th node. */
  public int node(int element, int k) {
    int start = offsets[element];
    return connectivity[start + Objects.checkIndex(k, offsets[element + 1] - start)];
  }

  /** Returns the names of the element sets. Sets may overlap. */
  public List<String> setNames() {
    return List.copyOf(sets.keySet());
  }

  /** Returns the indices of a set's elements, in ascending order. */
  public int[] set(String name) {
    int[] members = sets.get(name);
    if (members == null) {
      throw new InputException(
          "The mesh has no element set '" + name + "'.", Spelling.remedy(name, sets.keySet()));
    }
    return members.clone();
  }

  /** Returns what the reader left out or changed, in sentences for the user. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the files that the mesh was read from, the main one first. */
  public List<Path> files() {
    return files;
  }

  /** Collects one mesh, checking each part as it is added. Not thread-safe. */
  public static final class Builder {
    private final IdIndex nodes = new IdIndex();
    private final IdIndex elements = new IdIndex();
    private final List<Shape> shapes = new ArrayList<>();
    private final Map<String, BitSet> sets = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private double[] coordinates = new double[48];
    private int[] offsets = new int[16];
    private int[] connectivity = new int[64];
    private int axes;
    private boolean built;

    private Builder() {}

    /** Adds a node. */
    public Builder node(long id, double x, double y, double z) {
      requireOpen();
      // Volumes and their squares must stay finite.
      if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e30)) {
        throw new InputException(
            "Node " + id + " has a coordinate that is not a finite number below 1e30.",
            "Correct it.");
      }
      int at = 3 * nodes.size();
      if (!nodes.add(id)) {
        throw new InputException("Node " + id + " is defined twice.", "Give each node its own id.");
      }
      if (at == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 2 * at);
      }
      coordinates[at] = x;
      coordinates[at + 1] = y;
      coordinates[at + 2] = z;
      return this;
    }

    /** Adds nodes from {@code axes} (1 to 3) coordinates each, node after node. */
    public Builder nodes(long[] ids, int axes, double[] xyz) {
      statedAxes(axes);
      requireLength("coordinates", xyz.length, ids.length, axes);
      for (int i = 0; i < ids.length; i++) {
        int at = axes * i;
        node(ids[i], xyz[at], axes > 1 ? xyz[at + 1] : 0, axes > 2 ? xyz[at + 2] : 0);
      }
      return this;
    }

    /** States how many coordinates (1 to 3) the nodes have, for input that says so. */
    public Builder statedAxes(int count) {
      if (count < 1 || count > 3) {
        throw new InputException("A node cannot have " + count + " coordinates.", "Give 1 to 3.");
      }
      axes = Math.max(axes, count);
      return this;
    }

    /** Adds an element on nodes given by id, in the order that {@link Shape} states. */
    public Builder element(long id, Shape shape, long... nodeIds) {
      requireOpen();
      // Checked first, so that no message is built for each sound element.
      if (nodeIds.length != shape.nodeCount()) {
        requireLength("node ids for element " + id, nodeIds.length, 1, shape.nodeCount());
      }
      int index = elements.size();
      int start = offsets[index];
      if (start + nodeIds.length > connectivity.length) {
        connectivity = Arrays.copyOf(connectivity, 2 * connectivity.length);
      }
      for (int k = 0; k < nodeIds.length; k++) {
        connectivity[start + k] = nodes.position(nodeIds[k]);
        if (connectivity[start + k] < 0) {
          throw new InputException(
              "Element " + id + " uses node " + nodeIds[k] + ", which is not defined.",
              "Define the node, or correct the element.");
        }
      }
      if (!elements.add(id)) {
        throw new InputException(
            "Element " + id + " is defined twice.", "Give each element its own id.");
      }
      if (index + 1 == offsets.length) {
        offsets = Arrays.copyOf(offsets, 2 * offsets.length);
      }
      offsets[index + 1] = start + nodeIds.length;
      shapes.add(shape);
      return this;
    }

    /** Adds elements of one shape from their node ids, element after element. */
    public Builder elements(long[] ids, Shape shape, long[] nodeIds) {
      int count = shape.nodeCount();
      requireLength("node ids", nodeIds.length, ids.length, count);
      for (int i = 0; i < ids.length; i++) {
        element(ids[i], shape, Arrays.copyOfRange(nodeIds, i * count, (i + 1) * count));
      }
      return this;
    }

    /** Adds elements, given by id, to a named set, which a study can use as a region. */
    public Builder set(String name, long... elementIds) {
      requireOpen();
      BitSet members = sets.computeIfAbsent(name, key -> new BitSet());
      for (long id : elementIds) {
        int index = elements.position(id);
        if (index < 0) {
          throw new InputException(
              "Set '" + name + "' lists element " + id + ", which is not defined.",
              "Define the element, or take it out of the set.");
        }
        members.set(index);
      }
      return this;
    }

    /** Records something that a reader left out or changed. */
    public Builder warning(String sentence) {
      warnings.add(sentence);
      return this;
    }

    /** Records a file that the mesh is read from, so that no result overwrites it. */
    public Builder file(Path file) {
      files.add(file);
      return this;
    }

    /** Returns the mesh. The builder cannot be used afterwards. */
    public Mesh build() {
      requireOpen();
      if (elements.size() == 0) {
        throw new InputException(
            "The mesh has " + nodes.size() + " nodes but no elements.",
            "Add the elements; for bare points, use a CSV file of id,x,y,z.");
      }
      built = true;
      return new Mesh(this);
    }

    private void requireOpen() {
      if (built) {
        throw new IllegalStateException("This builder has built its mesh; start a new one.");
      }
    }

    private static void requireLength(String what, int found, int count, int each) {
      if (found != (long) count * each) {
        throw new InputException(
            "Expected " + (long) count * each + " " + what + ", but found " + found + ".",
            "Give " + each + " for each.");
      }
    }
  }
}
