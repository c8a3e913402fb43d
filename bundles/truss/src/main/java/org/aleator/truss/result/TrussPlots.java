package org.aleator.truss.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.truss.Identification;
import org.aleator.mesh.plot.BarDrawing;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Columns;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;

/** The pictures of a truss and its test. */
public final class TrussPlots {
  /** Above this, one more analysis would cost as much as the estimate. */
  private static final int MOST_ANALYSED = 20_000;

  private TrussPlots() {}

  /** Returns the truss coloured by a value for each bar, with some loads. */
  public static BarDrawing drawing(
      String caption,
      Truss truss,
      String quantity,
      double[] values,
      double most,
      List<LoadCase> cases) {
    IntFunction<List<Double>> at =
        node -> Figures.list(Rows.of(3, axis -> truss.coordinate(node, axis)));
    return new BarDrawing(
        caption,
        quantity,
        most,
        IntStream.range(0, truss.barCount())
            .mapToObj(
                bar ->
                    new BarDrawing.Bar(
                        at.apply(truss.end(bar, 0)),
                        at.apply(truss.end(bar, 1)),
                        values[bar],
                        Long.toString(truss.id(bar))))
            .toList(),
        IntStream.range(0, truss.freedomCount())
            .filter(truss::isRestrained)
            .map(freedom -> freedom / truss.dimension())
            .distinct()
            .mapToObj(at)
            .toList(),
        cases.stream()
            .flatMap(
                each ->
                    each.loads().stream()
                        .map(
                            load ->
                                new BarDrawing.Arrow(
                                    at.apply(load.node()),
                                    Figures.list(
                                        Rows.of(
                                            3,
                                            axis ->
                                                axis < truss.dimension()
                                                    ? load.force().get(axis)
                                                    : 0)),
                                    each.name())))
            .toList());
  }

  static List<Section> of(Diagnosis diagnosis, List<Verdict> verdicts) {
    Truss truss = diagnosis.test.truss();
    Function<ToDoubleFunction<Identification.Estimate>, double[]> share =
        part ->
            verdicts.stream()
                .mapToDouble(
                    bar ->
                        bar.stiffness()
                            .map(ea -> part.applyAsDouble(ea) / bar.nominal())
                            .orElse(Double.NaN))
                .toArray();
    double[] ratios = share.apply(Identification.Estimate::value);
    double[] ids = verdicts.stream().mapToDouble(bar -> (double) bar.id()).toArray();
    Chart intervals =
        new Chart(
                "Each bar's stiffness, with its 95% interval, cut at 3.", "bar", "EA over nominal")
            .guide(
                "nominal",
                Arrays.stream(ids).min().orElse(0),
                1,
                Arrays.stream(ids).max().orElse(0),
                1);
    double[] low = share.apply(ea -> ea.low());
    double[] high =
        Arrays.stream(share.apply(ea -> ea.high())).map(value -> Math.min(3, value)).toArray();
    for (Identification.Status status :
        verdicts.stream().map(Verdict::status).distinct().sorted().toList()) {
      int[] bars =
          IntStream.range(0, ids.length)
              .filter(bar -> verdicts.get(bar).status() == status)
              .toArray();
      intervals.intervals(
          status.key(),
          Rows.pick(ids, bars),
          Arrays.stream(Rows.pick(ratios, bars)).map(value -> Math.min(3, value)).toArray(),
          Arrays.stream(Rows.pick(low, bars)).map(value -> Math.min(3, value)).toArray(),
          Rows.pick(high, bars));
    }
    List<Plot> evidence = new ArrayList<>(List.of(intervals));
    diagnosis
        .readings
        .filter(any -> truss.barCount() <= MOST_ANALYSED)
        .ifPresent(readings -> evidence.add(strains(diagnosis, readings, ratios)));
    if (diagnosis.facts.get("convergence") instanceof List<?> course && course.size() > 1) {
      String measure =
          switch (String.valueOf(diagnosis.facts.get("estimator"))) {
            case "iterative" -> "largest change";
            case "genetic" -> "best misfit";
            default -> "chi-square";
          };
      evidence.add(
          new Chart("The course of the search.", Chart.Axis.linear("step"), Chart.Axis.log(measure))
              .add(
                  Chart.Style.LINE,
                  measure,
                  Rows.of(course.size(), step -> step),
                  course.stream().mapToDouble(value -> (Double) value).toArray()));
    }
    String caption =
        "The stiffness that is left. Dashed bars are unidentifiable, and triangles are supports."
            + (diagnosis.nextLoad.isPresent() ? " The arrow is the load to apply next." : "");
    return List.of(
        new Section(
            "Remaining stiffness",
            List.of(
                drawing(
                    caption,
                    truss,
                    "EA over nominal",
                    ratios,
                    1.1,
                    diagnosis.nextLoad.stream().toList()))),
        new Section("Evidence", evidence));
  }

  /**
   * An estimator without fitted strains gets those of its stiffnesses, with nominal ones in the
   * gaps.
   */
  private static Chart strains(Diagnosis diagnosis, Readings readings, double[] ratios) {
    Truss truss = readings.truss();
    Columns table =
        Columns.of(
            Optional.ofNullable(diagnosis.tables.get("fitted-strains"))
                .orElseGet(
                    () ->
                        StrainTable.of(
                            diagnosis.test,
                            readings.cases(),
                            IntStream.range(0, ratios.length).toArray(),
                            new Analysis(
                                    truss,
                                    Rows.of(
                                        ratios.length,
                                        bar ->
                                            truss.nominal(bar)
                                                * (ratios[bar] > 0 ? ratios[bar] : 1)))
                                .strains(readings.cases()))));
    DoubleStream.Builder measured = DoubleStream.builder();
    DoubleStream.Builder fitted = DoubleStream.builder();
    for (int k = 0; k < readings.caseCount(); k++) {
      int column = table.header().lastIndexOf(readings.cases().get(k).name());
      for (int bar = 0; column > 0 && bar < ratios.length; bar++) {
        if (readings.has(k, bar)) {
          measured.add(readings.at(k, bar) / diagnosis.test.unit());
          fitted.add((Double) table.rows().get(bar).get(column));
        }
      }
    }
    double[] model = fitted.build().toArray();
    DoubleSummaryStatistics range = Arrays.stream(model).summaryStatistics();
    return new Chart(
            "Measured against fitted strains. A bad gauge or local damage lies off the line.",
            "fitted, " + diagnosis.test.unitName(),
            "measured, " + diagnosis.test.unitName())
        .guide("equal", range.getMin(), range.getMin(), range.getMax(), range.getMax())
        .add(Chart.Style.POINTS, "readings", model, measured.build().toArray());
  }
}
