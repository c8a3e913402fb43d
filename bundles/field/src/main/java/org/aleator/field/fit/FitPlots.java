package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.field.marginal.StationaryLaw;
import org.aleator.mesh.geometry.Space;
import org.aleator.mesh.plot.Chart;
import org.aleator.mesh.plot.Columns;
import org.aleator.mesh.plot.Plot;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Rows;

/** The pictures of one property's fit: profiles, variograms and a probability plot. */
final class FitPlots {
  private static final int MOST_HOLES = 4;
  private static final int FEWEST_IN_HOLE = 4;
  private static final int FEWEST_PAIRS = 10;

  private FitPlots() {}

  static Section of(PropertyFit fit, Map<String, List<List<Object>>> tables) {
    String name = fit.quantity.name();
    Function<String, Columns> own =
        table ->
            Columns.of(tables.getOrDefault(table, List.of()))
                .by("property")
                .getOrDefault(List.<Object>of(name), Columns.of(List.of()));
    List<Plot> plots = new ArrayList<>(profiles(fit, own.apply("leave-one-out")));
    own.apply("variograms")
        .by("direction")
        .forEach(
            (direction, rows) -> {
              double[] pairs = rows.numbers("pairs");
              double[] lags = rows.numbers("lag");
              double[] seen = rows.numbers("variogram");
              plots.add(
                  new Chart(
                          "The variogram along " + direction.get(0) + " of the Gaussian residuals.",
                          "lag",
                          "semivariance")
                      .add(
                          Chart.Style.DASHED,
                          "model, for the same pairs",
                          lags,
                          rows.numbers("model"))
                      .add(
                          Chart.Style.POINTS,
                          "readings",
                          lags,
                          Rows.of(
                              lags.length, k -> pairs[k] >= FEWEST_PAIRS ? seen[k] : Double.NaN))
                      .add(
                          Chart.Style.POINTS,
                          "fewer than " + FEWEST_PAIRS + " pairs",
                          lags,
                          Rows.of(
                              lags.length, k -> pairs[k] < FEWEST_PAIRS ? seen[k] : Double.NaN)));
            });
    double[] scores = StationaryLaw.normalScores(fit.residuals.length);
    double reach = scores[scores.length - 1];
    plots.add(
        new Chart(
                "The probability plot. Correlated readings stray further from the line than"
                    + " independent ones.",
                "normal quantile",
                "residual as a normal score")
            .add(
                Chart.Style.POINTS,
                "readings",
                scores,
                Arrays.stream(fit.residuals).sorted().toArray())
            .guide(fit.marginal.family, -reach, -reach, reach, reach));
    return new Section(name, plots);
  }

  /** Scattered readings have no holes, and are shown against their predictions. */
  private static List<Plot> profiles(PropertyFit fit, Columns readings) {
    String along = Space.axisName(fit.sample.axes[2]);
    String[] across =
        Stream.of("x", "y", "z").filter(axis -> !axis.equals(along)).toArray(String[]::new);
    String quantity =
        fit.quantity.name() + (fit.quantity.unit().isEmpty() ? "" : " in " + fit.quantity.unit());
    List<Plot> plots = new ArrayList<>();
    readings.by(across).entrySet().stream()
        .filter(hole -> hole.getValue().rows().size() >= FEWEST_IN_HOLE)
        .limit(MOST_HOLES)
        .forEach(
            hole -> {
              Columns rows = hole.getValue();
              rows.rows()
                  .sort(
                      Comparator.comparingDouble(
                          row -> (Double) row.get(rows.header().indexOf(along))));
              double[] levels = rows.numbers(along);
              plots.add(
                  new Chart(
                          "The profile at "
                              + across[0]
                              + " = "
                              + hole.getKey().get(0)
                              + ", "
                              + across[1]
                              + " = "
                              + hole.getKey().get(1)
                              + ". Each reading is predicted from the others.",
                          quantity,
                          along)
                      .uprightBand("95% band", rows.numbers("low"), rows.numbers("high"), levels)
                      .add(Chart.Style.DASHED, "predicted", rows.numbers("predicted"), levels)
                      .add(Chart.Style.POINTS, "readings", rows.numbers("reading"), levels));
            });
    if (plots.isEmpty()) {
      plots.add(
          new Chart(
                  "Each reading, predicted from the others.",
                  "reading of " + quantity,
                  "prediction")
              .intervals(
                  "with its 95% band",
                  readings.numbers("reading"),
                  readings.numbers("predicted"),
                  readings.numbers("low"),
                  readings.numbers("high"))
              .add(
                  Chart.Style.DASHED,
                  "equal",
                  Arrays.stream(readings.numbers("reading")).sorted().toArray(),
                  Arrays.stream(readings.numbers("reading")).sorted().toArray()));
    }
    return plots;
  }
}
