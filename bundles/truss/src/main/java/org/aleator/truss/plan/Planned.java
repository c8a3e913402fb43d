package org.aleator.truss.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.truss.TestPlan;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.StrainTable;
import org.aleator.truss.result.TrussFindings;
import org.aleator.truss.result.TrussPlots;

/** A plan, and what is written about it. */
final class Planned extends TrussFindings implements TestPlan {
  private final Truss truss;
  private final Choice choice;
  private final double[] errors;
  private final String headline;

  /**
   * The load cases with their expected strains, the gauged bars, and the bars whose errors count.
   */
  record Choice(
      List<LoadCase> loads, List<double[]> strains, List<Integer> gauges, List<Integer> targets) {}

  Planned(
      TrussTest test,
      Choice choice,
      Explanation expected,
      String question,
      Map<String, Object> facts,
      List<String> notes) {
    super(test.files());
    this.choice = choice;
    truss = test.truss();
    errors =
        Rows.of(
            truss.barCount(),
            bar ->
                expected
                    .spread(bar)
                    .map(spread -> spread.std() / spread.value())
                    .filter(error -> error <= Forecast.USELESS)
                    .orElse(Double.NaN));
    int[] lost =
        choice.targets().stream()
            .mapToInt(bar -> bar)
            .filter(bar -> Double.isNaN(errors[bar]))
            .toArray();
    Optional<Integer> worst =
        choice.targets().stream()
            .filter(bar -> !Double.isNaN(errors[bar]))
            .max(Comparator.comparingDouble(bar -> errors[bar]));
    warnings.addAll(test.warnings());
    warnings.addAll(notes);
    if (lost.length > 0) {
      warnings.add(
          "This plan leaves "
              + truss.barNames(lost)
              + " unidentifiable. Allow more loads or gauges, or other candidates; some trusses"
              + " have groups that no load parts."
              + (Objects.equals(facts.get("search"), "exchange")
                  ? " Not every plan was tried, so a better one may exist."
                  : ""));
    }
    headline =
        question
            + "Apply "
            + choice.loads().stream()
                .map(load -> load.label(truss))
                .collect(Collectors.joining(", "))
            + ", with "
            + Figures.count(choice.gauges().size(), "gauge")
            + "."
            + worst
                .map(
                    bar ->
                        " The worst expected error is "
                            + Figures.text(100 * errors[bar], 2)
                            + "%, in bar "
                            + truss.id(bar)
                            + ".")
                .orElse("");
    Map<String, Object> loads = new LinkedHashMap<>();
    choice.loads().forEach(load -> loads.put(load.name(), load.describe(truss)));
    summary.putAll(
        Figures.map(
            "load-cases",
            Collections.unmodifiableMap(loads),
            "gauges",
            gauges(),
            "unidentifiable",
            truss.ids(lost)));
    worst.ifPresent(
        bar -> summary.putAll(Figures.map("worst-error", errors[bar], "worst-bar", truss.id(bar))));
    summary.putAll(facts);
    addTables(test);
  }

  private void addTables(TrussTest test) {
    tables.put("loads", loadTable());
    BitSet gauged = new BitSet();
    choice.gauges().forEach(gauged::set);
    tables.put(
        "expected-errors",
        Stream.concat(
                Stream.of(List.<Object>of("bar", "gauged", "error")),
                IntStream.range(0, errors.length)
                    .mapToObj(
                        bar ->
                            List.<Object>of(
                                truss.id(bar),
                                gauged.get(bar) ? "yes" : "no",
                                Double.isNaN(errors[bar]) ? "" : errors[bar])))
            .toList());
    tables.put(
        "expected-strains",
        StrainTable.of(
            test,
            choice.loads(),
            gauged.stream().toArray(),
            choice.strains().toArray(double[][]::new)));
  }

  private List<List<Object>> loadTable() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.<Object>of("load-case", "node", "fx", "fy", "fz").subList(0, 2 + truss.dimension()));
    for (LoadCase each : choice.loads()) {
      each.loads()
          .forEach(
              load ->
                  rows.add(
                      Stream.<Object>concat(
                              Stream.of(each.name(), truss.nodeName(load.node())),
                              load.force().stream())
                          .toList()));
    }
    return List.copyOf(rows);
  }

  @Override
  public List<String> loadCases() {
    return choice.loads().stream().map(LoadCase::name).toList();
  }

  @Override
  public List<Long> gauges() {
    return choice.gauges().stream().map(truss::id).toList();
  }

  @Override
  public OptionalDouble expectedError(long bar) {
    return DoubleStream.of(errors[truss.index(bar)]).filter(Double::isFinite).findFirst();
  }

  @Override
  public String headline() {
    return headline;
  }

  @Override
  public String title() {
    return "Plan of a truss test";
  }

  @Override
  public List<Section> sections() {
    double[] percent = Rows.of(errors.length, bar -> 100 * errors[bar]);
    Chart chart =
        new Chart(
            "The error to expect of each bar's stiffness.",
            Chart.Axis.linear("bar"),
            Chart.Axis.log("standard deviation in %"));
    Set<Integer> gauged = Set.copyOf(choice.gauges());
    for (boolean wanted : List.of(true, false)) {
      chart.add(
          Chart.Style.POINTS,
          wanted ? "with a gauge" : "without",
          Rows.of(errors.length, bar -> (double) truss.id(bar)),
          Rows.of(
              errors.length, bar -> gauged.contains(bar) == wanted ? percent[bar] : Double.NaN));
    }
    return List.of(
        new Section(
            "Loads and expected errors",
            List.of(
                TrussPlots.drawing(
                    "Apply each load case in turn. Dashed bars stay unidentifiable.",
                    truss,
                    "expected error in %",
                    percent,
                    Arrays.stream(percent).filter(error -> error > 0).max().orElse(1),
                    choice.loads()),
                chart)));
  }
}
