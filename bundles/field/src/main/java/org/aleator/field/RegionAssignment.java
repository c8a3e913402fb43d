package org.aleator.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;

/** Finds the region of each element of a mesh. */
final class RegionAssignment {
  private static final String EVERYTHING = "all";

  private RegionAssignment() {}

  /** Returns each element's index among the study's regions, or -1. Overlaps are refused. */
  static int[] of(Mesh mesh, Settings regions) {
    int[] regionOf = new int[mesh.elementCount()];
    Arrays.fill(regionOf, -1);
    List<String> names = regions.keys();
    for (int region = 0; region < names.size(); region++) {
      String name = names.get(region);
      Settings entry = regions.get(name);
      for (int element : members(mesh, name, entry)) {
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
    List<String> sets = matching(mesh, name);
    int[] members =
        sets.stream().flatMapToInt(set -> Arrays.stream(mesh.set(set))).distinct().toArray();
    if (members.length > 0) {
      return members;
    }
    if (name.equals(EVERYTHING)) {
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
            Stream.of(EVERYTHING));
    throw Settings.of(Map.of("region", name), entry.origin())
        .get("region")
        .unknown(valid.distinct().toList());
  }

  /** The exact name wins; then any letter case; then a part's set in each of its instances. */
  private static List<String> matching(Mesh mesh, String name) {
    if (mesh.setNames().contains(name) || name.equals(EVERYTHING)) {
      return mesh.setNames().stream().filter(name::equals).toList();
    }
    List<String> anyCase = mesh.setNames().stream().filter(name::equalsIgnoreCase).toList();
    if (!anyCase.isEmpty()) {
      return anyCase.size() == 1 ? anyCase : List.of();
    }
    return mesh.setNames().stream()
        .filter(
            set ->
                set.indexOf('.') > 0 && set.substring(set.indexOf('.') + 1).equalsIgnoreCase(name))
        .filter(set -> mesh.setNames().contains(set.substring(0, set.indexOf('.'))))
        .toList();
  }
}
