package org.aleator.truss.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Dissection;
import org.aleator.numerics.Rows;

/**
 * A truss's geometry and nominal stiffness. Degree of freedom {@code node·dimension + axis} exists
 * whether restrained or not. B is the matrix that turns displacements into elongations.
 */
public final class Truss {
  private final int dimension;
  private final List<String> nodes;
  private final double[] coordinates;
  private final boolean[] restrained;
  private final long[] ids;
  private final Map<Long, Integer> indices = new HashMap<>();
  private final int[] ends;
  private final double[] nominal;
  private final double[] lengths;
  private final double[] cosines;
  private final int[][] barsAt;
  private final Dissection order;

  /** A bar between two nodes, given by their indices. */
  public record Bar(long id, int from, int to, double ea) {}

  /** Creates a truss from {@code dimension} coordinates and restraints per node. */
  public Truss(
      int dimension,
      List<String> nodes,
      double[] coordinates,
      List<Bar> bars,
      boolean[] restrained) {
    this.dimension = dimension;
    this.nodes = List.copyOf(nodes);
    this.coordinates = coordinates.clone();
    this.restrained = restrained.clone();
    ids = bars.stream().mapToLong(Bar::id).toArray();
    nominal = bars.stream().mapToDouble(Bar::ea).toArray();
    ends = new int[2 * ids.length];
    lengths = new double[ids.length];
    cosines = new double[dimension * ids.length];
    int[] degrees = new int[nodes.size()];
    int[][] freedoms = new int[ids.length][2 * dimension];
    double[] middles = new double[3 * ids.length];
    for (int bar = 0; bar < ids.length; bar++) {
      indices.put(ids[bar], bar);
      ends[2 * bar] = bars.get(bar).from();
      ends[2 * bar + 1] = bars.get(bar).to();
      for (int axis = 0; axis < dimension; axis++) {
        int from = ends[2 * bar] * dimension + axis;
        int to = ends[2 * bar + 1] * dimension + axis;
        freedoms[bar][axis] = from;
        freedoms[bar][dimension + axis] = to;
        middles[3 * bar + axis] = (coordinates[from] + coordinates[to]) / 2;
        cosines[dimension * bar + axis] = coordinates[to] - coordinates[from];
        lengths[bar] = Math.hypot(lengths[bar], coordinates[to] - coordinates[from]);
      }
      for (int axis = 0; axis < dimension; axis++) {
        cosines[dimension * bar + axis] /= lengths[bar];
      }
    }
    Arrays.stream(ends).forEach(node -> degrees[node]++);
    barsAt = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int end = ends.length - 1; end >= 0; end--) {
      barsAt[ends[end]][--degrees[ends[end]]] = end / 2;
    }
    order = new Dissection(coordinates.length, freedoms, middles);
  }

  /** Returns 2 for a plane truss and 3 for a space truss. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return nodes.size();
  }

  /** Returns the number of bars. */
  public int barCount() {
    return ids.length;
  }

  /** Returns the number of degrees of freedom, restrained ones included. */
  public int freedomCount() {
    return restrained.length;
  }

  /** Tells whether a support holds a degree of freedom. */
  public boolean isRestrained(int freedom) {
    return restrained[freedom];
  }

  /** Returns the number of restrained degrees of freedom. */
  public int restraintCount() {
    return (int) IntStream.range(0, restrained.length).filter(this::isRestrained).count();
  }

  /** Returns how many more bars there are than free degrees of freedom. */
  public int redundancy() {
    return barCount() - freedomCount() + restraintCount();
  }

  /** Tells whether there are more reactions than overall equilibrium can give. */
  public boolean hasRedundantSupports() {
    return restraintCount() > 3 * (dimension - 1);
  }

  /** Returns a node's name. */
  public String nodeName(int node) {
    return nodes.get(node);
  }

  /** Returns a node's coordinate, which is 0 beyond the truss's dimension. */
  public double coordinate(int node, int axis) {
    return axis < dimension ? coordinates[node * dimension + axis] : 0;
  }

  /** Returns a degree of freedom as messages name it, such as "node 2 along y". */
  public String freedomName(int freedom) {
    return "node "
        + nodes.get(freedom / dimension)
        + " along "
        + Space.axisName(freedom % dimension);
  }

  /** Returns a bar's id. */
  public long id(int bar) {
    return ids[bar];
  }

  /** Returns some bars' ids. */
  public List<Long> ids(int... bars) {
    return Arrays.stream(bars).mapToObj(this::id).toList();
  }

  /** Returns the index of the bar with an id, and refuses an unknown one with no origin. */
  public int index(long id) {
    Integer index = indices.get(id);
    if (index == null) {
      throw new InputException(
          "The truss has no bar " + id + ".", "Use the id of one of its bars.");
    }
    return index;
  }

  /** Returns some bars as messages name them, such as "bars 5 and 10". A long list is cut short. */
  public String barNames(int... bars) {
    List<String> shown =
        Arrays.stream(bars)
            .limit(bars.length > 12 ? 10 : 12)
            .mapToObj(bar -> Long.toString(ids[bar]))
            .collect(Collectors.toCollection(ArrayList::new));
    String last =
        bars.length > shown.size()
            ? (bars.length - shown.size()) + " more"
            : shown.remove(shown.size() - 1);
    return shown.isEmpty() ? "bar " + last : "bars " + String.join(", ", shown) + " and " + last;
  }

  /** Returns the nominal EA of a bar. */
  public double nominal(int bar) {
    return nominal[bar];
  }

  /** Returns every bar's nominal EA times a factor. */
  public double[] nominalTimes(double factor) {
    return Rows.of(nominal.length, bar -> factor * nominal[bar]);
  }

  /** Returns the node at a bar's end, which is 0 or 1. */
  public int end(int bar, int end) {
    return ends[2 * bar + end];
  }

  /** Returns a bar's length. */
  public double length(int bar) {
    return lengths[bar];
  }

  /** Returns the bars that meet at a node, in ascending order. */
  public int[] barsAt(int node) {
    return barsAt[node].clone();
  }

  /** Returns the entry of B for a bar and one of its two nodes. */
  public double direction(int bar, int node, int axis) {
    return node == ends[2 * bar] ? -cosine(bar, axis) : cosine(bar, axis);
  }

  double cosine(int bar, int axis) {
    return cosines[dimension * bar + axis];
  }

  Dissection order() {
    return order;
  }

  /** Returns B·u. */
  public double[] elongations(double[] displacements) {
    double[] elongations = new double[ids.length];
    for (int bar = 0; bar < ids.length; bar++) {
      elongations[bar] = elongation(bar, displacements);
    }
    return elongations;
  }

  /** Returns one entry of B·u. The axes are written out, as a loop this short is slow. */
  public double elongation(int bar, double[] u) {
    int from = ends[2 * bar] * dimension;
    int to = ends[2 * bar + 1] * dimension;
    int at = dimension * bar;
    double plane = cosines[at] * (u[to] - u[from]) + cosines[at + 1] * (u[to + 1] - u[from + 1]);
    return dimension == 2 ? plane : plane + cosines[at + 2] * (u[to + 2] - u[from + 2]);
  }

  /** Returns Bᵀ·N, the nodal forces that balance the bar forces N = ea∘strains. */
  public double[] nodalForces(double[] ea, double[] strains) {
    double[] forces = new double[restrained.length];
    for (int bar = 0; bar < ids.length; bar++) {
      addBarForce(bar, ea[bar] * strains[bar], forces);
    }
    return forces;
  }

  /** Adds the two nodal forces that balance a tension in one bar. */
  public void addBarForce(int bar, double tension, double[] forces) {
    int from = ends[2 * bar] * dimension;
    int to = ends[2 * bar + 1] * dimension;
    int at = dimension * bar;
    pull(forces, from, to, tension * cosines[at]);
    pull(forces, from + 1, to + 1, tension * cosines[at + 1]);
    if (dimension == 3) {
      pull(forces, from + 2, to + 2, tension * cosines[at + 2]);
    }
  }

  private static void pull(double[] forces, int from, int to, double force) {
    forces[from] -= force;
    forces[to] += force;
  }
}
