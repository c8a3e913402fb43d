package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.field.support.Support;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.numerics.Figures;

/** The rows of a field: the elements in the study's regions, or their nodes. */
final class RowLayout implements Layout {
  private static final int LONGEST_RUN = 256;

  private final Mesh mesh;
  private final boolean atNodes;
  private final List<String> regionNames;
  private final int[] regionOf;
  private final double[] centroids;
  private final double[] sizes;
  private final List<String> warnings = new ArrayList<>();

  RowLayout(Mesh whole, Settings regions, Support support, Parallel parallel) {
    regionNames = regions.keys();
    atNodes = support == Support.NODES;
    int[] assigned = RegionAssignment.of(whole, regions);
    int[] kept =
        IntStream.range(0, assigned.length).filter(element -> assigned[element] >= 0).toArray();
    if (kept.length < assigned.length) {
      int first =
          IntStream.range(0, assigned.length)
              .filter(element -> assigned[element] < 0)
              .min()
              .orElseThrow();
      warnings.add(
          "No region holds "
              + (assigned.length - kept.length)
              + " of the mesh's "
              + assigned.length
              + " elements, such as element "
              + whole.elementId(first)
              + "; they get no values.");
    }
    mesh = kept.length == assigned.length && !atNodes ? whole : part(whole, kept);
    int[] ofElements = Arrays.stream(kept).map(element -> assigned[element]).toArray();
    regionOf = atNodes ? nodeRegions(ofElements) : ofElements;
    centroids = new double[3 * regionOf.length];
    sizes = new double[regionOf.length];
    if (atNodes) {
      Arrays.setAll(centroids, k -> mesh.coordinate(k / 3, k % 3));
    } else {
      int run = Math.min(LONGEST_RUN, 1 + sizes.length / 100);
      parallel.forEach(
          "Measuring elements",
          (sizes.length + run - 1) / run,
          k -> measure(k * run, Math.min(sizes.length, (k + 1) * run), support));
    }
  }

  /** Returns some elements, with the nodes that they use. */
  private static Mesh part(Mesh whole, int[] elements) {
    BitSet used = new BitSet();
    Arrays.stream(elements).flatMap(element -> nodes(whole, element)).forEach(used::set);
    Mesh.Builder part = Mesh.builder();
    used.stream()
        .forEach(
            node ->
                part.node(
                    whole.nodeId(node),
                    whole.coordinate(node, 0),
                    whole.coordinate(node, 1),
                    whole.coordinate(node, 2)));
    for (int element : elements) {
      part.element(
          whole.elementId(element),
          whole.shape(element),
          nodes(whole, element).mapToLong(whole::nodeId).toArray());
    }
    for (String name : whole.setNames()) {
      part.set(
          name,
          Arrays.stream(whole.set(name))
              .filter(element -> Arrays.binarySearch(elements, element) >= 0)
              .mapToLong(whole::elementId)
              .toArray());
    }
    whole.files().forEach(part::file);
    whole.warnings().forEach(part::warning);
    return (whole.statedAxes() > 0 ? part.statedAxes(whole.statedAxes()) : part).build();
  }

  private static IntStream nodes(Mesh mesh, int element) {
    return IntStream.range(0, mesh.shape(element).nodeCount()).map(k -> mesh.node(element, k));
  }

  private int[] nodeRegions(int[] ofElements) {
    int[] regions = new int[mesh.nodeCount()];
    Arrays.fill(regions, -1);
    BitSet shared = new BitSet();
    for (int element = 0; element < ofElements.length; element++) {
      int region = ofElements[element];
      for (int node : nodes(mesh, element).toArray()) {
        if (regions[node] >= 0 && regions[node] != region) {
          shared.set(node);
        }
        regions[node] = regions[node] < 0 ? region : Math.min(regions[node], region);
      }
    }
    if (!shared.isEmpty()) {
      warnings.add(
          "Regions share "
              + Figures.count(shared.cardinality(), "node")
              + "; each takes the region that the study lists first.");
    }
    return regions;
  }

  /** An element that is the one before it, moved, shares its moments. */
  private void measure(int from, int end, Support support) {
    Moments moments = moments(from, support);
    for (int row = from; row < end; row++) {
      if (row > from && !Element.isShifted(mesh, row - 1, row)) {
        moments = moments(row, support);
      }
      sizes[row] = moments.size();
      for (int axis = 0; axis < 3; axis++) {
        centroids[3 * row + axis] = mesh.coordinate(mesh.node(row, 0), axis) + moments.offset(axis);
      }
    }
  }

  private Moments moments(int row, Support support) {
    Moments moments = new Moments(new Element(mesh, row));
    Optional<String> defect = moments.defect();
    if (support.averages() && defect.isPresent()) {
      throw new InputException(
          mesh.files().isEmpty() ? Origin.NONE : Origin.of(mesh.files().get(0), 0),
          "Element " + mesh.elementId(row) + " " + defect.get() + ", so it has no average.",
          "Correct its nodes or their order, or use 'support: centroid'.");
    }
    return moments;
  }

  /** Returns the rows of the region at an index. */
  int[] rowsOf(int region) {
    return IntStream.range(0, regionOf.length).filter(row -> regionOf[row] == region).toArray();
  }

  List<String> warnings() {
    return warnings;
  }

  @Override
  public Mesh mesh() {
    return mesh;
  }

  @Override
  public boolean atNodes() {
    return atNodes;
  }

  @Override
  public int rowCount() {
    return regionOf.length;
  }

  @Override
  public long id(int row) {
    return atNodes ? mesh.nodeId(row) : mesh.elementId(row);
  }

  @Override
  public int row(long id) {
    return atNodes ? mesh.nodeIndex(id) : mesh.elementIndex(id);
  }

  @Override
  public String region(int row) {
    return regionNames.get(regionOf[row]);
  }

  @Override
  public double centroid(int row, int axis) {
    return centroids[3 * row + Objects.checkIndex(axis, 3)];
  }

  @Override
  public double size(int row) {
    return sizes[row];
  }
}
