package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.aleator.numerics.Ranking;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.GaugeFault;

/** Says which gauges the best account doubts, and when so many are in doubt that the model is. */
final class FaultReport {
  /**
   * So many gauges that read a little off are likelier a wrong model, if they are neighbours or
   * common.
   */
  private static final int SEVERAL = 3;

  private static final double COMMON = 0.1;

  private FaultReport() {}

  static void add(
      Account account,
      Explanation explanation,
      int[] disputed,
      Readings readings,
      Diagnosis diagnosis) {
    Fit fit = account.fit();
    Truss truss = readings.truss();
    BitSet odd = new BitSet();
    account
        .faults()
        .forEach(
            (bar, fault) -> {
              odd.set(
                  bar,
                  (fault.kind() == GaugeFault.SCALED || fault.kind() == GaugeFault.ERRATIC)
                      && !explanation.isLocal(bar));
              if (explanation.isLocal(bar) || Arrays.binarySearch(disputed, bar) >= 0) {
                return;
              }
              diagnosis.badGauge(
                  bar, fault.kind(), fit.problem.hasFreeGain(bar) ? fit.gains[bar] : fault.gain());
              if (fault.kind() == GaugeFault.ERRATIC) {
                int worst =
                    Ranking.largest(
                        readings.caseCount(),
                        1,
                        k ->
                            readings.has(k, bar)
                                ? Math.abs(readings.at(k, bar) - fit.cases[k].strains[bar])
                                : -1)[0];
                int last = diagnosis.warnings.size() - 1;
                diagnosis.warnings.set(
                    last,
                    diagnosis.warnings.get(last)
                        + " The worst is in load case '"
                        + readings.cases().get(worst).name()
                        + "'.");
              }
            });
    int crowded =
        IntStream.range(0, truss.nodeCount())
            .map(node -> (int) Arrays.stream(truss.barsAt(node)).filter(odd::get).count())
            .max()
            .orElse(0);
    if (crowded >= SEVERAL
        || odd.cardinality() >= Math.max(SEVERAL, COMMON * readings.gauged().length)) {
      diagnosis.misfit(
          "it needs the gauges on "
              + truss.barNames(odd.stream().toArray())
              + " all to be off. Check the supports, and the coordinates near these bars.");
    } else if (!odd.isEmpty()) {
      diagnosis.warnings.add(
          "A wrong coordinate or support near "
              + truss.barNames(odd.stream().toArray())
              + " would look the same as a gauge that is off.");
    }
  }
}
