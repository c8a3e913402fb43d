package org.aleator.field;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.field.data.RegionData;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.field.marginal.Transform;
import org.aleator.field.sensing.Sensed;
import org.aleator.field.sensing.SensedReadings;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.mesh.site.Quantity;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** Prepares a region whose properties come straight from its readings, by compressive sensing. */
final class SensedRegion {
  private static final String MODEL_FREE =
      "Compressive sensing learns that from the readings. Remove it, or use another method.";

  /** With fewer cells the scale and the band rest on too little. */
  private static final int FEW = 15;

  private final RegionSpec spec;
  private final RegionBuilder.Context context;
  private final RegionData data;
  private final List<Quantity> quantities = new ArrayList<>();
  private final SensedReadings readings;
  private final Sensed source;

  SensedRegion(RegionSpec spec, Places supports, RegionBuilder.Context context) {
    this.spec = spec;
    this.context = context;
    data = spec.data().orElseThrow();
    Settings region = context.study().settings().get("regions").get(spec.name());
    Set<String> logarithmic = new HashSet<>();
    for (String name :
        spec.properties().stream()
            .filter(key -> !spec.constants().containsKey(key))
            .sorted()
            .toList()) {
      Optional<Settings> stated = region.find("properties").flatMap(all -> all.find(name));
      Quantity all =
          data.quantity(name)
              .orElseThrow(
                  () ->
                      stated
                          .orElse(data.settings())
                          .error(
                              "There is no reading of '" + name + "'.",
                              "Add its column, or remove the property."));
      Optional<String> distribution =
          stated
              .flatMap(own -> own.find("distribution"))
              .map(own -> own.choice(List.of("normal", "lognormal")));
      Quantity kept = distribution.isPresent() ? all : all.withoutStrayZeros(context.warnings());
      quantities.add(kept);
      if (distribution
          .map("lognormal"::equals)
          .orElse(Arrays.stream(kept.values()).allMatch(value -> value > 0))) {
        logarithmic.add(name);
      } else if (context.support() == Support.HARMONIC_AVERAGE && supports.averaged()) {
        throw data.settings()
            .error(
                "'" + name + "' can be negative, so it has no harmonic average.",
                "Use another support.");
      }
    }
    readings =
        new SensedReadings(
            quantities,
            logarithmic,
            supports,
            context.method().sensing().orElseThrow(),
            data.settings());
    source =
        new Sensed(
            readings,
            supports,
            quantities.stream()
                .map(each -> new NormalStream(context.seed(), spec.name(), each.name()))
                .toList(),
            context.parallel());
  }

  /** Refuses the keys of a model, which would have no effect. */
  static void checkKeys(Settings region, Settings properties) {
    refuse(region, "correlation", "spectrum", "cross-correlation", "cross-spectra");
    refuse(region.get("data"), "error", "mean");
    for (String name : properties.keys()) {
      if (properties.get(name).isMapping()) {
        refuse(properties.get(name), "mean", "std", "cov", "correlation", "spectrum");
        properties.get(name).allowKeys(List.of("distribution"));
      }
    }
  }

  private static void refuse(Settings owner, String... keys) {
    for (String key : keys) {
      if (owner.find(key).isPresent()) {
        throw owner.get(key).error("'" + key + "' would have no effect.", MODEL_FREE);
      }
    }
  }

  Group group(Places places, int[] supportOf, RegionSummary summary) {
    List<Group.Output> outputs = new ArrayList<>();
    List<Map<String, Object>> pairs = new ArrayList<>();
    List<String> warnings = new ArrayList<>(readings.warnings());
    double sign =
        context.support() == Support.HARMONIC_AVERAGE ? -1 : context.support().smooths() ? 1 : 0;
    for (int k = 0; k < quantities.size(); k++) {
      int p = k;
      String name = quantities.get(p).name();
      SensedReadings.Scale scale = readings.scale(p);
      double[] within =
          Rows.of(supportOf.length, place -> sign * source.within(p, supportOf[place]));
      outputs.add(
          new Group.Output(
              context.properties().indexOf(name),
              new PropertyLaw(
                  spec.name(),
                  name,
                  places,
                  Optional.empty(),
                  DoubleBuffer.wrap(Rows.of(within.length, place -> 1)).asReadOnlyBuffer(),
                  Transform.closedForm(
                      scale.logarithmic(), scale.mean(), scale.deviation(), within)),
              Optional.empty()));
      Map<String, Object> facts =
          new LinkedHashMap<>(Map.of("distribution", scale.logarithmic() ? "lognormal" : "normal"));
      facts.putAll(data.summary(quantities.get(p)));
      facts.put("leave-one-out", source.leaveOneOut(p));
      summary.addSensed(name, Collections.unmodifiableMap(facts));
      IntStream.range(0, p)
          .forEach(
              q ->
                  pairs.add(
                      Figures.map(
                          "properties",
                          List.of(quantities.get(q).name(), name),
                          "gaussian",
                          source.correlation(q, p))));
    }
    if (source.summary().get("cells-read") instanceof Integer count && count < FEW) {
      warnings.add(
          "compressive sensing has only "
              + count
              + " readings to learn from, so its deviations may be too small.");
    }
    summary.addPairs(pairs);
    summary.addData(source.summary(), warnings);
    return new Group(spec.name(), source, outputs, places, supportOf);
  }
}
