package org.aleator.mesh.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.numerics.Rows;

/** The box around a mesh's elements, and the axes along which it has an extent. */
public final class Space {
  private static final double FLAT = 1e-9;
  private static final Map<Mesh, Space> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private final int[] axes;
  private final int stated;

  /** Measures a mesh, once for all who ask. */
  public static Space of(Mesh mesh) {
    return KNOWN.computeIfAbsent(mesh, Space::new);
  }

  private Space(Mesh mesh) {
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    BitSet used = new BitSet();
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int k = mesh.shape(element).nodeCount() - 1; k >= 0; k--) {
        used.set(mesh.node(element, k));
      }
    }
    for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], mesh.coordinate(node, axis));
        high[axis] = Math.max(high[axis], mesh.coordinate(node, axis));
      }
    }
    double longest = extent();
    int[] spanned = IntStream.range(0, 3).filter(a -> high[a] - low[a] > FLAT * longest).toArray();
    axes = spanned.length > 0 ? spanned : new int[] {0};
    stated = mesh.statedAxes();
  }

  /** Returns the least coordinate along an axis. */
  public double low(int axis) {
    return low[axis];
  }

  /** Returns the greatest coordinate along an axis. */
  public double high(int axis) {
    return high[axis];
  }

  /** Returns the longest side of the box. */
  public double extent() {
    return Math.max(high[0] - low[0], Math.max(high[1] - low[1], high[2] - low[2]));
  }

  /** Returns the axes along which the mesh extends, in ascending order; x for a single point. */
  public int[] axes() {
    return axes.clone();
  }

  /** Returns how many axes the mesh extends along. */
  public int dimension() {
    return axes.length;
  }

  /** Returns how many coordinates the mesh's owner stated, or 0. */
  public int statedAxes() {
    return stated;
  }

  /**
   * Returns the axes that a list of {@code count} numbers refers to: those the mesh extends along,
   * or else the first {@code count} if they include them.
   */
  public Optional<int[]> axesFor(int count) {
    if (count == axes.length) {
      return Optional.of(axes());
    }
    boolean covers = count <= 3 && count > axes[axes.length - 1];
    return covers ? Optional.of(IntStream.range(0, count).toArray()) : Optional.empty();
  }

  /** Reads one number for each axis, and returns them along x, y and z. */
  public double[] along(Settings given) {
    double[] numbers = given.numbers();
    int[] meant =
        axesFor(numbers.length)
            .orElseThrow(
                () ->
                    given.error(
                        "There "
                            + (numbers.length == 1
                                ? "is 1 number"
                                : "are " + numbers.length + " numbers")
                            + " here, but the mesh extends along "
                            + axisNames()
                            + ".",
                        "Give one per axis."));
    double[] placed = new double[3];
    IntStream.range(0, meant.length).forEach(k -> placed[meant[k]] = numbers[k]);
    return placed;
  }

  /** Reads positive lengths along x, y and z; one number serves every axis. */
  public double[] lengths(Settings given) {
    double[] all = given.isList() ? along(given) : Rows.of(3, axis -> given.number());
    double[] used = new double[3];
    for (int axis : axes()) {
      if (all[axis] <= 0) {
        throw given.error("A length here is not above zero.", "Give positive numbers.");
      }
      used[axis] = all[axis];
    }
    return used;
  }

  /** Returns the letters of the axes that the mesh extends along, such as "x, y". */
  public String axisNames() {
    return Arrays.stream(axes).mapToObj(Space::axisName).collect(Collectors.joining(", "));
  }

  /** Returns "x", "y" or "z". */
  public static String axisName(int axis) {
    return "xyz".substring(axis, axis + 1);
  }
}
