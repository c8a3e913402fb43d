package org.aleator.field.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.mesh.site.SiteData;
import org.aleator.numerics.Figures;

/** A region's {@code data}: the readings that count for it, and what is assumed of their mean. */
public final class RegionData {
  private static final List<String> KEYS = List.of("mean", "other-regions");

  private final SiteData data;
  private final Drift.Kind mean;
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Reads the files, for some properties or for all that they hold. */
  public RegionData(Settings settings, Study study, Space space, List<String> properties) {
    data = new SiteData(settings, study, Optional.of(space), properties, KEYS);
    mean =
        Drift.Kind.valueOf(
            settings
                .find("mean")
                .map(kind -> kind.choice(List.of("known", "unknown", "linear")))
                .orElse("known")
                .toUpperCase(Locale.ROOT));
    quantities.addAll(data.quantities());
    warnings.addAll(data.warnings());
    warnings.addAll(data.unusedColumns(properties));
    quantities.stream()
        .flatMap(quantity -> quantity.readings().stream())
        .filter(reading -> isOffTheMesh(reading, space))
        .findFirst()
        .ifPresent(
            reading ->
                warnings.add(
                    "The mesh extends along "
                        + space.axisNames()
                        + ", but the reading at "
                        + reading.origin()
                        + " lies off it along another axis, and counts the less for that. If it is"
                        + " meant to lie on the mesh, give only those coordinates, or 'section'."));
  }

  private static boolean isOffTheMesh(Reading reading, Space space) {
    return IntStream.range(0, 3)
        .filter(axis -> Arrays.binarySearch(space.axes(), axis) < 0)
        .anyMatch(
            axis -> Math.abs(reading.position()[axis] - space.low(axis)) > 1e-6 * space.extent());
  }

  /**
   * Warns of the readings that lie in the mesh's other elements than a region's, or leaves them
   * out.
   */
  public void confine(String region, Mesh mesh, IntPredicate inRegion) {
    Optional<String> rule =
        settings().find("other-regions").map(value -> value.choice(List.of("keep", "skip")));
    if (rule.equals(Optional.of("keep"))
        || IntStream.range(0, mesh.elementCount()).allMatch(inRegion)) {
      return;
    }
    NearestElements nearest = new NearestElements(mesh);
    Predicate<Reading> elsewhere = reading -> nearest.to(reading.position()).noneMatch(inRegion);
    for (int k = 0; k < quantities.size(); k++) {
      Quantity quantity = quantities.get(k);
      Map<Boolean, List<Reading>> parts =
          quantity.readings().stream().collect(Collectors.partitioningBy(elsewhere));
      List<Reading> foreign = parts.getOrDefault(true, List.of());
      if (rule.isPresent()) {
        quantities.set(k, quantity.with(parts.getOrDefault(false, List.of())));
      } else if (!foreign.isEmpty()) {
        warnings.add(
            "Region '"
                + region
                + "' uses "
                + Figures.count(foreign.size(), "reading")
                + " of '"
                + quantity.name()
                + "' from in or beside other regions, the first at "
                + foreign.get(0).origin()
                + ". Add 'other-regions: skip' to 'data', or 'keep' if that is the same ground.");
      }
    }
    quantities.stream()
        .filter(quantity -> quantity.readings().isEmpty())
        .forEach(
            quantity ->
                warnings.add(
                    "Every reading of '"
                        + quantity.name()
                        + "' lies outside region '"
                        + region
                        + "', in another."));
    quantities.removeIf(quantity -> quantity.readings().isEmpty());
  }

  /** Returns the mapping that it was read from. */
  public Settings settings() {
    return data.settings();
  }

  Drift.Kind mean() {
    return mean;
  }

  /** Returns the properties that have readings. */
  public List<Quantity> quantities() {
    return List.copyOf(quantities);
  }

  /** Returns a property's readings, if it has any. */
  public Optional<Quantity> quantity(String property) {
    return quantities.stream().filter(each -> each.name().equals(property)).findFirst();
  }

  /** Returns the files. */
  public List<Path> files() {
    return data.files();
  }

  /** Returns what a user must know about the reading, in sentences. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what {@code summary.json} says about a quantity's readings. */
  public Map<String, Object> summary(Quantity quantity) {
    return data.summary(quantity);
  }
}
