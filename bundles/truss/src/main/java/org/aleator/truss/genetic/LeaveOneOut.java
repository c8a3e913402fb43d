package org.aleator.truss.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Diagnosis;

/**
 * The search for local damage of sec. 9.3.1. Each bar's stiffness is sought without its own gauge.
 * The bar that loses most is replaced by its equivalent uniform bar, and the run is repeated.
 */
public final class LeaveOneOut {
  private static final int MOST_RUNS = 5;

  private final List<List<Object>> table = new ArrayList<>();
  private final List<Map<String, Object>> found = new ArrayList<>();

  /** Searches among some gauged bars, from the stiffnesses that all gauges give. */
  public LeaveOneOut(
      StiffnessSearch search,
      Readings readings,
      double[] start,
      int[] bars,
      double[] centre,
      long seed,
      Parallel parallel) {
    Truss truss = readings.truss();
    table.add(List.of("run", "bar", "ea", "ea-without-gauge", "change"));
    double[] ea = start.clone();
    double[][] strains = readings.filled();
    for (int run = 1; run <= MOST_RUNS && bars.length > 0; run++) {
      Analysis base = new Analysis(truss, ea);
      Readings current = readings.replacedBy(strains);
      double[] alone = new double[bars.length];
      parallel.forEach(
          "Leaving gauges out",
          bars.length,
          q ->
              alone[q] =
                  search.run(
                          base,
                          current.without(bars[q]),
                          new int[] {bars[q]},
                          centre,
                          seed + q,
                          Serial.INSTANCE)
                      .ea[bars[q]]);
      for (int q = 0; q < bars.length; q++) {
        table.add(
            List.of(run, truss.id(bars[q]), ea[bars[q]], alone[q], alone[q] / ea[bars[q]] - 1));
      }
      int worst = Ranking.largest(bars.length, 1, q -> -alone[q] / ea[bars[q]])[0];
      int bar = bars[worst];
      if (alone[worst] >= (1 - search.threshold()) * ea[bar]) {
        break;
      }
      found.add(Figures.map("bar", truss.id(bar), "equivalent-ea", alone[worst]));
      // Eq. 9.9: the equivalent bar carries the same force.
      for (double[] row : strains) {
        row[bar] *= ea[bar] / alone[worst];
      }
      ea[bar] = alone[worst];
    }
  }

  /** Adds its table and its finds to a diagnosis. */
  public void addTo(Diagnosis diagnosis) {
    diagnosis.tables.put("leave-one-out", List.copyOf(table));
    diagnosis.facts.put("leave-one-out", List.copyOf(found));
  }
}
