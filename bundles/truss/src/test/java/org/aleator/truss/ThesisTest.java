package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Bocchini (2008), ch. 8 and 9. */
class ThesisTest {
  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares", "iterative", "genetic"})
  void table84GivesEveryBar(String estimator) {
    Identification result = Trusses.plane().identify(Trusses.TABLE_8_4, "estimator", estimator);
    assertEquals(0, Trusses.plane().worstError(result), 0.005);
    assertEquals(List.of(5, 9), with(result, Status.DAMAGED));
    assertEquals(9, with(result, Status.INTACT).size());
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void iterativeOnTable81AgreesWithTable82() {
    double[] table = {69.72, 69.91, 69.38, 70.82, 6.77, 69.03, 71.59, 72.35, 6.15, 67.58, 58.56};
    Identification result = Trusses.plane().identify(Trusses.TABLE_8_1, "estimator", "iterative");
    for (int bar = 1; bar <= table.length; bar++) {
      assertEquals(1, ea(result, bar).value() / 1e6 / table[bar - 1], 0.05, "bar " + bar);
    }
  }

  static Identification.Estimate ea(Identification result, int bar) {
    return result.bar(bar).stiffness().orElseThrow();
  }

  /** The table rounds to 0.1%, and it and the run each have a sampling error of 1/√3000. */
  @Test
  void monteCarloGivesTheScatterOfTable86() {
    double[] table = {2.4, 0.8, 1.6, 0.7, 1.8, 0.9, 0.7, 1.8, 3.5, 1.7, 0.7};
    Identification result = Trusses.plane().identify(Trusses.TABLE_8_4, "estimator", "iterative");
    for (int bar = 1; bar <= table.length; bar++) {
      assertEquals(
          table[bar - 1],
          100 * ea(result, bar).std() / ea(result, bar).value(),
          0.05 + 4 * table[bar - 1] / Math.sqrt(1500),
          "bar " + bar);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void section842GivesOnlyTheSumOfBars5And10(String estimator) {
    Specimen truss = Trusses.plane().support(4, "").support(5, "xy");
    Identification result = truss.identify(truss.strains(null), "estimator", estimator);
    assertEquals(List.of(5, 10), with(result, Status.UNIDENTIFIABLE));
    assertTrue(result.bar(5).stiffness().isEmpty() && result.bar(10).stiffness().isEmpty());
    Identification.Combination sum = result.combinations().get(0);
    assertEquals(Set.of(5L, 10L), sum.weights().keySet());
    sum.weights().values().forEach(weight -> assertEquals(1, weight, 1e-6));
    assertFalse(sum.ofReciprocals());
    assertEquals(77e6, sum.value().value(), 0.01e6);
    assertTrue(result.headline().contains("Damage somewhere among bars 5 and 10."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "genetic"})
  void section932IsAmbiguousUntilNode2IsLoadedVertically(String estimator) {
    Specimen truss = Trusses.plane().localDamage(1, 61.25e6);
    Identification before = truss.identify(truss.strains(null), "estimator", estimator);
    assertEquals(List.of(1, 3), with(before, Status.AMBIGUOUS));
    assertEquals(List.of(5, 9), with(before, Status.DAMAGED));
    assertTrue(before.warnings().toString().contains("node-2-y"), before.warnings().toString());

    Identification after =
        truss.load(2, 0, -10e3).identify(truss.strains(null), "estimator", estimator);
    assertEquals(List.of(1), with(after, Status.LOCAL_DAMAGE));
    assertEquals(List.of(5, 9), with(after, Status.DAMAGED));
    assertEquals(8, with(after, Status.INTACT).size());
    assertEquals(61.25e6, ea(after, 1).value(), 0.01e6);
  }

  /** The limits are the largest errors in Tables 8.3, 9.1 and 9.3. */
  @ParameterizedTest
  @CsvSource({
    "bridge, likelihood, 40, 0.023",
    "bridge, least-squares, 40, 0.023",
    "bridge, iterative, 10, 0.023",
    "tower, likelihood, 40, 0.029",
    "tower, genetic, 10, 0.029",
    "pyramid, likelihood, 40, 0.015",
    "pyramid, genetic, 10, 0.015"
  })
  void spaceTrussesHaveTheThesisAccuracy(String name, String estimator, int trials, double limit) {
    Specimen truss =
        Map.of("bridge", Trusses.bridge(), "tower", Trusses.tower(), "pyramid", Trusses.pyramid())
            .get(name);
    Trials runs =
        new Trials(
            truss,
            trials,
            "estimator",
            estimator,
            "errors",
            estimator.equals("iterative") || estimator.equals("genetic")
                ? Map.of("name", "monte-carlo", "samples", 20)
                : null);
    runs.print(name + ", " + estimator);
    assertEquals(0, runs.worstRms(), limit);
  }

  @Test
  void leavingOneGaugeOutFindsThePyramidsLocalDamage() {
    Identification result = Trusses.pyramid().identify(1, "estimator", "genetic");
    List<?> found = (List<?>) result.summary().get("leave-one-out");
    assertEquals(1, found.size());
    assertEquals(5L, ((Map<?, ?>) found.get(0)).get("bar"));
    assertEquals(40e6 / 1.2, (Double) ((Map<?, ?>) found.get(0)).get("equivalent-ea"), 0.5e6);
    assertEquals(List.of(5), with(result, Status.LOCAL_DAMAGE));
    assertEquals(List.of(7), with(result, Status.DAMAGED));
  }
}
