package org.aleator.truss.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.LoadCase;

/** Lays strains out as the table that a test reads. */
public final class StrainTable {
  private StrainTable() {}

  /** Returns the rows of some bars, in the test's unit. */
  public static List<List<Object>> of(
      TrussTest test, List<LoadCase> cases, int[] bars, double[][] strains) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(Stream.<Object>concat(Stream.of("bar"), cases.stream().map(LoadCase::name)).toList());
    for (int bar : bars) {
      rows.add(
          Stream.<Object>concat(
                  Stream.of(test.truss().id(bar)),
                  Arrays.stream(strains).map(row -> row[bar] / test.unit()))
              .toList());
    }
    return List.copyOf(rows);
  }
}
