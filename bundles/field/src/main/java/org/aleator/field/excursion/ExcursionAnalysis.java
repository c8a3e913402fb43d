package org.aleator.field.excursion;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Layout;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.numerics.Figures;

/** Measures the excursions that a study asks for, one realization after another. */
public final class ExcursionAnalysis {
  /** The name of its table, and of its entry in a summary. */
  public static final String NAME = "excursions";

  private final List<Request> requests = new ArrayList<>();
  private final List<List<Object>> table = new ArrayList<>();

  /** An entry of {@code excursions}. */
  private record Request(
      Map<String, Object> label,
      Ground ground,
      List<Double> levels,
      List<Threshold> thresholds,
      Extremes extremes) {}

  /** Reads and checks the entries, of which there may be one or a list. */
  public ExcursionAnalysis(Settings entries, Layout layout, List<PropertyLaw> laws) {
    Map<List<Object>, Ground> grounds = new HashMap<>();
    for (Settings entry : entries.isList() ? entries.items() : List.of(entries)) {
      entry.allowKeys(List.of("property", "region", "above", "below", "unit", "neighbours"));
      String property =
          entry.get("property").choice(laws.stream().map(PropertyLaw::name).distinct().toList());
      List<PropertyLaw> own = laws.stream().filter(law -> law.name().equals(property)).toList();
      Optional<String> region =
          entry
              .find("region")
              .map(value -> value.choice(own.stream().map(PropertyLaw::region).toList()));
      List<PropertyLaw> chosen =
          own.stream().filter(law -> region.map(law.region()::equals).orElse(true)).toList();
      requests.add(
          request(
              entry,
              grounds.computeIfAbsent(
                  List.of(property, region), key -> new Ground(layout, chosen, entry))));
    }
    table.add(
        Stream.of(
                List.of(
                    "realization",
                    "property",
                    "regions-measured",
                    "side",
                    "unit",
                    "neighbours",
                    "threshold"),
                Threshold.MEASURES,
                List.of("extreme"))
            .<Object>flatMap(List::stream)
            .toList());
  }

  private static Request request(Settings entry, Ground ground) {
    if (entry.find("above").isPresent() == entry.find("below").isPresent()) {
      throw entry.error(
          "An excursion needs either 'above' or 'below'.", "Give exactly one of them.");
    }
    String side = entry.find("above").isPresent() ? "above" : "below";
    int sign = side.equals("above") ? 1 : -1;
    String unit =
        entry
            .find("unit")
            .map(value -> value.choice(List.of("property", "sigma")))
            .orElse("property");
    String neighbours =
        entry
            .find("neighbours")
            .map(value -> value.choice(List.of("edge", "corner")))
            .orElse("edge");
    List<Double> levels = Figures.list(entry.get(side).numbers());
    if (levels.isEmpty()
        || (unit.equals("sigma") && levels.stream().anyMatch(level -> Math.abs(level) > 8))) {
      throw entry
          .get(side)
          .error(
              "There is no threshold, or one is beyond 8 standard deviations.",
              "Give numbers in the 'unit' that is named.");
    }
    return new Request(
        Figures.map(
            "property",
            ground.laws.get(0).name(),
            "regions-measured",
            ground.laws.stream().map(PropertyLaw::region).collect(Collectors.joining(", ")),
            "side",
            side,
            "unit",
            unit,
            "neighbours",
            neighbours),
        ground,
        levels,
        levels.stream()
            .map(
                level ->
                    new Threshold(
                        ground, level, unit.equals("sigma"), sign, neighbours.equals("corner")))
            .toList(),
        new Extremes(ground, sign));
  }

  /** Measures a realization. */
  public void add(Realization realization) {
    for (Request request : requests) {
      DoubleBuffer all = realization.view(request.ground.laws.get(0).name());
      double[] values = Arrays.stream(request.ground.rows).mapToDouble(all::get).toArray();
      double extreme = request.extremes.add(values);
      for (int k = 0; k < request.levels.size(); k++) {
        table.add(
            Stream.of(
                    List.of(realization.index()),
                    request.label.values(),
                    List.of(request.levels.get(k)),
                    Figures.list(request.thresholds.get(k).add(values)),
                    List.of(extreme))
                .<Object>flatMap(Collection::stream)
                .toList());
      }
    }
  }

  /** Returns a header, and a row for each realization and threshold. */
  public List<List<Object>> table() {
    return List.copyOf(table);
  }

  /** Returns an entry for each threshold, after at least one realization. */
  public List<Map<String, Object>> summary() {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Request request : requests) {
      Optional<Theory> theory = Theory.of(request.ground);
      Map<String, Object> extreme = request.extremes.summary(theory);
      for (int k = 0; k < request.levels.size(); k++) {
        Map<String, Object> entry = new LinkedHashMap<>(request.label);
        entry.put("threshold", request.levels.get(k));
        entry.put("total-size", request.ground.size());
        entry.putAll(request.thresholds.get(k).summary(theory));
        request
            .thresholds
            .get(k)
            .crossingRate(entry)
            .ifPresent(rate -> entry.put("crossing-rate", rate));
        entry.put("extreme", extreme);
        entries.add(Collections.unmodifiableMap(entry));
      }
    }
    return List.copyOf(entries);
  }
}
