package org.aleator.truss.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.aleator.numerics.Figures;

/** Loads that act together. Each has its own error in size. */
public record LoadCase(String name, List<Load> loads) {
  /** A force on the node with an index. */
  public record Load(int node, List<Double> force) {
    /** Adds the force, times a factor, to nodal forces. */
    public void addTo(double[] forces, double factor) {
      for (int axis = 0; axis < force.size(); axis++) {
        forces[node * force.size() + axis] += factor * force.get(axis);
      }
    }

    /** Returns the force's size. */
    public double size() {
      return Math.sqrt(force.stream().mapToDouble(part -> part * part).sum());
    }
  }

  /** Returns the nodal forces. */
  public double[] forces(Truss truss) {
    double[] forces = new double[truss.freedomCount()];
    loads.forEach(load -> load.addTo(forces, 1));
    return forces;
  }

  /** Returns the loads as a test's file gives them. */
  public List<Map<String, Object>> describe(Truss truss) {
    return loads.stream()
        .map(load -> Figures.map("node", truss.nodeName(load.node()), "force", load.force()))
        .toList();
  }

  /** Returns the load case as messages name it. */
  public String label(Truss truss) {
    Load first = loads.get(0);
    String force =
        first.force().stream().map(Figures::text).collect(Collectors.joining(", ", "[", "]"));
    return "'"
        + name
        + "'"
        + (loads.size() == 1
            ? " (force " + force + " at node " + truss.nodeName(first.node()) + ")"
            : "");
  }
}
