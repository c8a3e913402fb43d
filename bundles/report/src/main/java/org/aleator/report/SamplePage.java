package org.aleator.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.report.draw.Markup;

/** What the report of a sampling run shows. */
final class SamplePage {
  private static final List<String> MEASURES = List.of("size", "regions");

  private SamplePage() {}

  static ReportPage.Content of(
      RandomField field, int count, List<Section> sections, Map<String, Object> summary) {
    Layout layout = field.layout();
    String result =
        Figures.count(count, "realization")
            + " of "
            + String.join(", ", field.properties())
            + " on "
            + Figures.count(layout.rowCount(), layout.atNodes() ? "node" : "element")
            + "."
            + (summary.get("covariance-error") instanceof Double error
                ? " Covariances miss their targets by at most "
                    + Markup.number(Math.max(1e-3, 100 * error), 2)
                    + "% of the variance."
                : "");
    List<Section> all = new ArrayList<>(sections);
    if (summary.get("excursions") instanceof List<?> thresholds) {
      all.add(
          new Section(
              "Excursions",
              thresholds.stream()
                  .<Map<?, ?>>map(each -> (Map<?, ?>) each)
                  .collect(
                      Collectors.groupingBy(
                          each ->
                              each.get("property")
                                  + " "
                                  + each.get("side")
                                  + " a threshold"
                                  + ("sigma".equals(each.get("unit")) ? " in σ" : "")
                                  + ", in "
                                  + each.get("regions-measured"),
                          LinkedHashMap::new,
                          Collectors.toList()))
                  .entrySet()
                  .stream()
                  .flatMap(
                      group ->
                          MEASURES.stream()
                              .<Plot>map(
                                  measure -> excursions(group.getKey(), measure, group.getValue())))
                  .toList()));
    }
    return new ReportPage.Content(
        "Random material properties", result, all, Map.of(), field.inputs());
  }

  private static Chart excursions(String what, String measure, List<Map<?, ?>> thresholds) {
    Function<String, double[]> figure =
        key ->
            thresholds.stream()
                .mapToDouble(
                    each ->
                        each.get(measure) instanceof Map<?, ?> own
                                && own.get(key) instanceof Double value
                            ? value
                            : Double.NaN)
                .toArray();
    double[] levels =
        thresholds.stream()
            .mapToDouble(each -> each.get("threshold") instanceof Double level ? level : Double.NaN)
            .toArray();
    double[] means = figure.apply("mean");
    double[] errors = figure.apply("standard-error");
    return new Chart(
            "Where a realization has " + what + ".",
            "threshold",
            measure.equals("size") ? "length, area or volume" : "separate zones")
        .intervals(
            "mean ± 2 standard errors",
            levels,
            means,
            Rows.of(means.length, k -> means[k] - 2 * errors[k]),
            Rows.of(means.length, k -> means[k] + 2 * errors[k]))
        .add(Chart.Style.POINTS, "theory", levels, figure.apply("theory"));
  }
}
