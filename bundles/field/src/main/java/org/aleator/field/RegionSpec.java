package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.field.correlation.Coherence;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.data.RegionData;
import org.aleator.field.marginal.Distribution;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.text.Faults;
import org.aleator.numerics.Figures;

/**
 * A region as the study gives it, checked but not yet computed.
 *
 * @param properties every property's name, in the study's order
 * @param random sorted by name, so that the order of a study's keys changes no value
 * @param coherences by the indices of the leading and the following property
 */
record RegionSpec(
    String name,
    List<String> properties,
    Map<String, Double> constants,
    List<Property> random,
    List<Pair> pairs,
    Map<List<Integer>, Coherence> coherences,
    Optional<RegionData> data) {
  private static final List<String> KEYS =
      List.of(
          "correlation", "spectrum", "properties", "cross-correlation", "cross-spectra", "data");

  /** A random property. */
  record Property(String name, Distribution distribution, Correlation correlation) {}

  /** A cross-correlation between the random properties at two indices. */
  record Pair(int first, int second, double target, Settings settings) {}

  static RegionSpec of(
      String name, Study study, List<CorrelationModel> models, Space space, boolean sensing) {
    Settings region = study.settings().get("regions").get(name);
    Faults faults = new Faults();
    faults.check(() -> region.allowKeys(KEYS));
    if (sensing && region.find("data").isPresent()) {
      return faults.finish(() -> sensed(name, region, study, space));
    }
    Optional<Correlation> shared =
        faults.read(() -> correlation(region, study, models, space)).flatMap(own -> own);
    Map<String, Double> constants = new LinkedHashMap<>();
    List<Property> random = new ArrayList<>();
    List<String> randomNames = new ArrayList<>();
    List<String> keys = faults.read(() -> propertyNames(name, region)).orElse(List.of());
    for (String key : keys) {
      Settings value = region.get("properties").get(key);
      faults.check(() -> Distribution.requireName(key, value));
      if (!value.isMapping()) {
        constants.put(key, faults.read(value::number).orElse(0.0));
        continue;
      }
      randomNames.add(key);
      Optional<Distribution> distribution =
          faults.read(() -> new Distribution(value, study, space));
      Optional<Correlation> own =
          faults.read(() -> correlation(value, study, models, space)).flatMap(given -> given);
      if (Stream.of(region, value)
          .allMatch(
              owner -> owner.find("correlation").isEmpty() && owner.find("spectrum").isEmpty())) {
        faults.add(
            value.error(
                "'" + key + "' has a distribution but no 'correlation'.",
                "Add one, or a 'spectrum', to the region or to the property."));
      }
      distribution.ifPresent(
          law ->
              own.or(() -> shared)
                  .ifPresent(correlation -> random.add(new Property(key, law, correlation))));
    }
    random.sort(Comparator.comparing(Property::name));
    Collections.sort(randomNames);
    List<Pair> pairs = new ArrayList<>();
    if (!keys.isEmpty()) {
      faults.check(
          () ->
              Faults.each(
                  region.find("cross-correlation").map(Settings::items).orElse(List.of()),
                  entry -> pairs.add(pair(entry, randomNames, constants.keySet(), pairs))));
    }
    faults.raise();
    Map<List<Integer>, Coherence> coherences = new LinkedHashMap<>();
    for (Settings entry : region.find("cross-spectra").map(Settings::items).orElse(List.of())) {
      if (!pairs.isEmpty()) {
        throw entry.error(
            "The region has both 'cross-correlation' and 'cross-spectra'.", "Keep one of them.");
      }
      Coherence coherence = new Coherence(entry, study, space);
      coherences.put(coherentPair(entry.get("properties"), random, coherences.keySet()), coherence);
    }
    return new RegionSpec(
        name,
        keys,
        constants,
        random,
        pairs,
        coherences,
        region.find("data").map(data -> data(data, study, space, random, coherences.isEmpty())));
  }

  private static List<String> propertyNames(String name, Settings region) {
    Settings properties = region.get("properties");
    if (properties.keys().isEmpty()) {
      throw properties.error(
          "Region '" + name + "' has no properties.", "Add one, or remove the region.");
    }
    return properties.keys();
  }

  private static RegionData data(
      Settings data, Study study, Space space, List<Property> random, boolean incoherent) {
    if (random.isEmpty() || !incoherent) {
      throw random.isEmpty()
          ? data.error(
              "The region has 'data', but no random property.", "Give a property a distribution.")
          : data.error(
              "A region with 'cross-spectra' cannot be conditioned.", "Use 'cross-correlation'.");
    }
    return new RegionData(data, study, space, random.stream().map(Property::name).toList());
  }

  /** Reads a region whose readings stand in for its distributions and correlations. */
  private static RegionSpec sensed(String name, Settings region, Study study, Space space) {
    Settings properties = region.find("properties").orElse(Settings.of(Map.of()));
    SensedRegion.checkKeys(region, properties);
    Map<String, Double> constants = new LinkedHashMap<>();
    properties.keys().stream()
        .filter(key -> !properties.get(key).isMapping())
        .forEach(key -> constants.put(key, properties.get(key).number()));
    RegionData data =
        new RegionData(
            region.get("data"),
            study,
            space,
            properties.keys().stream().filter(key -> !constants.containsKey(key)).toList());
    List<String> names =
        Stream.concat(properties.keys().stream(), data.quantities().stream().map(Quantity::name))
            .distinct()
            .toList();
    names.forEach(
        key -> Distribution.requireName(key, properties.find(key).orElse(data.settings())));
    return new RegionSpec(
        name, names, constants, List.of(), List.of(), Map.of(), Optional.of(data));
  }

  /** Tells whether compressive sensing gives its properties. */
  boolean isSensed() {
    return data.isPresent() && random.isEmpty();
  }

  private static Optional<Correlation> correlation(
      Settings owner, Study study, List<CorrelationModel> models, Space space) {
    if (owner.find("correlation").isPresent() && owner.find("spectrum").isPresent()) {
      throw owner
          .get("spectrum")
          .error("Both 'correlation' and 'spectrum' are given.", "Keep one of them.");
    }
    return owner
        .find("correlation")
        .map(value -> new Correlation(value, models, space))
        .or(() -> owner.find("spectrum").map(value -> new Correlation(value, study, space)));
  }

  private static List<Integer> coherentPair(
      Settings given, List<Property> random, Set<List<Integer>> earlier) {
    List<String> names = random.stream().map(Property::name).toList();
    List<Integer> pair =
        given.items().stream().map(name -> names.indexOf(name.choice(names))).toList();
    if (pair.size() != 2
        || pair.get(0).equals(pair.get(1))
        || earlier.stream().anyMatch(pair::containsAll)) {
      throw given.error(
          "These are not two different properties, or they repeat an earlier pair.",
          "Give each pair once.");
    }
    return pair;
  }

  private static Pair pair(
      Settings entry, List<String> names, Set<String> constants, List<Pair> earlier) {
    if (!entry.isList() || entry.items().size() != 3) {
      throw entry.error(
          "A cross-correlation is not two names and a number.",
          "Write the list as [[E, cu, 0.6]].");
    }
    int[] indices = new int[2];
    for (int k = 0; k < 2; k++) {
      Settings name = entry.items().get(k);
      if (constants.contains(name.text())) {
        throw name.error(
            "'" + name.text() + "' is a constant, so it has no correlation.", "Remove the pair.");
      }
      indices[k] = names.indexOf(name.choice(names));
    }
    Arrays.sort(indices);
    double target = entry.items().get(2).number();
    if (indices[0] == indices[1]
        || earlier.stream().anyMatch(p -> p.first == indices[0] && p.second == indices[1])) {
      throw entry.error(
          "This pair names one property twice, or repeats an earlier pair.",
          "Give each pair once.");
    }
    if (Math.abs(target) > 1) {
      throw entry.error(
          "A correlation cannot be " + Figures.text(target) + ".", "Give one from -1 to 1.");
    }
    return new Pair(indices[0], indices[1], target, entry);
  }

  /** Returns the random properties' indices, in sets that no cross-correlation links. */
  List<int[]> groups() {
    int[] group = IntStream.range(0, random.size()).toArray();
    for (List<Integer> link :
        Stream.concat(
                pairs.stream()
                    .filter(pair -> pair.target != 0)
                    .map(pair -> List.of(pair.first, pair.second)),
                coherences.keySet().stream())
            .toList()) {
      int kept = Math.min(group[link.get(0)], group[link.get(1)]);
      int merged = Math.max(group[link.get(0)], group[link.get(1)]);
      Arrays.setAll(group, i -> group[i] == merged ? kept : group[i]);
    }
    return Arrays.stream(group)
        .distinct()
        .mapToObj(id -> IntStream.range(0, group.length).filter(i -> group[i] == id).toArray())
        .toList();
  }
}
