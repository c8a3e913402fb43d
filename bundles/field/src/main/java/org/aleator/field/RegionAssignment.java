package org.aleator.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.Names;
import org.aleator.numerics.Indices;

/** Finds the region of each element of a mesh. */
final class RegionAssignment {

  private RegionAssignment() {}

  /** Returns each element's index among the study's regions, or -1. Overlaps are refused. */
  static int[] of(Mesh mesh, Settings regions) {
    int[] regionOf = new int[mesh.elementCount()];
    Arrays.fill(regionOf, -1);
    List<String> names = regions.keys();
    List<int[]> members = Faults.each(names, name -> members(mesh, name, regions.get(name)));
    for (int region = 0; region < names.size(); region++) {
      String name = names.get(region);
      Settings entry = regions.get(name);
      for (int element : members.get(region)) {
        if (regionOf[element] >= 0) {
          throw entry.error(
              "Element "
                  + mesh.elementId(element)
                  + " is in both '"
                  + names.get(regionOf[element])
                  + "' and '"
                  + name
                  + "'.",
              "Use regions that do not overlap.");
        }
        regionOf[element] = region;
      }
    }
    return regionOf;
  }

  private static int[] members(Mesh mesh, String name, Settings entry) {
    List<String> sets = Names.sets(mesh, name);
    int[] members = Indices.union(sets.stream().map(mesh::set).toArray(int[][]::new));
    if (members.length > 0) {
      return members;
    }
    if (name.equals(Names.EVERYTHING)) {
      return IntStream.range(0, mesh.elementCount()).toArray();
    }
    if (!sets.isEmpty()) {
      throw entry.error(
          "The set '" + name + "' has no element that carries material; boundary facets do not.",
          "Use a region that 'aleator inspect' lists.");
    }
    Stream<String> valid =
        Stream.concat(
            mesh.setNames().stream().filter(set -> mesh.set(set).length > 0),
            Stream.of(Names.EVERYTHING));
    throw Names.unknown("region", name, entry.origin(), valid.distinct().toList());
  }
}
