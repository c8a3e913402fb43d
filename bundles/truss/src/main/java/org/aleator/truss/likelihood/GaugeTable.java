package org.aleator.truss.likelihood;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Explanation;

/** Lays out each gauge's test. */
final class GaugeTable {
  private GaugeTable() {}

  static List<List<Object>> of(
      Account account, GaugeScan scan, Explanation explanation, double widening) {
    Fit fit = account.fit();
    Truss truss = fit.analysis.truss();
    Map<Integer, List<Object>> rows = new TreeMap<>();
    for (int c = 0; c < scan.gauges.length; c++) {
      long id = truss.id(scan.gauges[c]);
      rows.put(
          scan.gauges[c],
          Double.isFinite(scan.deviations[c])
              ? List.of(
                  id,
                  scan.gains[c],
                  widening * scan.deviations[c],
                  scan.ratios[c] / (widening * widening),
                  "good")
              : List.of(id, "", "", "", "untestable"));
    }
    account
        .faults()
        .forEach(
            (bar, fault) ->
                rows.put(
                    bar,
                    List.of(
                        truss.id(bar),
                        fit.problem.hasFreeGain(bar) ? fit.gains[bar] : fault.gain(),
                        "",
                        fault.ratio() > 0 ? fault.ratio() : "",
                        explanation.isLocal(bar) ? "local-damage" : fault.kind().key())));
    return Stream.concat(
            Stream.of(List.<Object>of("bar", "gain", "std", "likelihood-ratio", "status")),
            rows.values().stream())
        .toList();
  }
}
