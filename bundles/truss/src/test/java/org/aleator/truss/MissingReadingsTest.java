package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Study;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingReadingsTest {
  private static Map<?, ?> reasons(Identification result) {
    return (Map<?, ?>) result.summary().get("reasons");
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares", "iterative", "genetic"})
  void anUngaugedBarOfADeterminateTrussHasNoNumber(String estimator) {
    Identification result = Trusses.warren().ungauged(3).identify(1, "estimator", estimator);
    assertEquals(Status.UNIDENTIFIABLE, result.bar(3).status());
    assertEquals(
        List.of(3L, "", "", "", "", "", "unidentifiable"), result.tables().get("bars").get(3));
    assertEquals(
        List.of(3L),
        reasons(result)
            .get(
                estimator.equals("likelihood") || estimator.equals("genetic")
                    ? "ungauged"
                    : "no-equation"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares", "iterative", "genetic"})
  void anUnstressedBarHasNoNumber(String estimator) {
    Specimen truss = Trusses.overhang().load(3, 0, -10e3);
    Identification result = truss.identify(1, "estimator", estimator);
    assertEquals(List.of(4, 5), with(result, Status.UNIDENTIFIABLE));
    assertEquals(List.of(4L, 5L), reasons(result).get("unstressed"));
  }

  /** With no vertical load at node 2, bars 1 and 3 carry proportional forces. */
  @Test
  void ungaugedBarsInARowGiveASumOfReciprocals() {
    Specimen truss = Trusses.sound(70e6).ungauged(1, 3);
    double[][] strains = truss.strains(null);
    Identification result = truss.identify(strains);
    assertEquals(List.of(1, 3), with(result, Status.UNIDENTIFIABLE));
    Identification.Combination sum = result.combinations().get(0);
    assertTrue(sum.ofReciprocals());
    // Virtual work weighs each by L·n², with n₃ = √2·n₁.
    assertEquals(2 * Math.sqrt(2), sum.weights().get(3L) / sum.weights().get(1L), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maximum", "energy", "quadratic", "absolute"})
  void everyFitnessFindsAnUngaugedBar(String fitness) {
    Specimen truss = Trusses.tower();
    Identification result =
        truss.identify(
            truss.strains(null),
            "estimator",
            Map.of("name", "genetic", "fitness", fitness),
            "errors",
            Map.of("name", "monte-carlo", "samples", 10));
    assertEquals(0, truss.worstError(result), 0.005);
    assertTrue(((List<?>) ((Map<?, ?>) result.summary().get("search")).get("bars")).contains(21L));
  }

  @Test
  void theLikelihoodCopesWhereNoNodeIsFullyGauged() {
    Specimen truss = Trusses.plane();
    double[][] strains = truss.strains(null);
    for (int k = 0; k < strains.length; k++) {
      for (int bar = k % 2; bar < 11; bar += 2) {
        strains[k][bar] = Double.NaN;
      }
    }
    Identification result = truss.identify(strains);
    assertEquals("genetic", result.summary().get("start"));
    assertEquals(0, truss.worstError(result), 0.001);
  }

  /** Nodes 3 and 6 give the equations of the bars that meet there, whatever the rest is like. */
  @Test
  void aSubstructureNeedsNothingFromOutside() {
    Specimen truss = Trusses.plane().damage(1, 1e6).gain(2, 3);
    List<Integer> inside = List.of(3, 5, 6, 7, 9, 10, 11);
    Identification result =
        truss.identify(
            truss.load(3, 10e3, 0).strains(null),
            "estimator",
            "least-squares",
            "substructure",
            inside);
    inside.forEach(bar -> assertEquals(0, truss.error(result, bar), 1e-6, "bar " + bar));
    assertEquals(List.of(1, 2, 4, 8), with(result, Status.UNIDENTIFIABLE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares", "iterative", "genetic"})
  void threadsChangeNoBit(String estimator) {
    Specimen truss = Trusses.tower();
    Study study =
        Specimen.study(
            truss.keys(truss.strains(new Random(1))),
            "estimator",
            estimator,
            "errors",
            Map.of("name", "monte-carlo", "samples", 12));
    List<Identification> results =
        Stream.of(1, 5)
            .map(
                threads ->
                    Specimen.SERVICE.identify(study, Execution.defaults().withThreads(threads)))
            .toList();
    assertEquals(results.get(0).tables(), results.get(1).tables());
    assertEquals(results.get(0).summary(), results.get(1).summary());
  }

  @Test
  void aLargePopulationIsEvaluatedInParallelWithTheSameResult() {
    Specimen truss = Trusses.girder(12, 90, 1).ungauged(14).damage(14, 40e6);
    Study study =
        Specimen.study(truss.keys(truss.strains(null)), "noise", Map.of("strain", 0.01, "load", 0));
    Identification alone = Specimen.SERVICE.identify(study, Execution.defaults().withThreads(1));
    assertEquals(0, truss.worstError(alone), 1e-4);
    assertEquals(
        alone.tables(),
        Specimen.SERVICE.identify(study, Execution.defaults().withThreads(3)).tables());
  }
}
