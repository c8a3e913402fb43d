package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.aleator.truss.ThesisTest.ea;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorAnalysisTest {
  @ParameterizedTest
  @CsvSource({"likelihood, 0.028", "least-squares, 0.038"})
  void errorsAreSmallAndIntervalsCover(String estimator, double limit) {
    Trials trials = new Trials(Trusses.plane(), 500, "estimator", estimator);
    trials.print("plane, " + estimator);
    assertEquals(0, trials.worstRms(), limit);
    assertTrue(
        trials.coverage().getMin() >= 0.92 && trials.coverage().getMax() <= 0.98,
        trials.coverage().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void aSoundTrussRarelyRaisesAnAlarm(String estimator) {
    double share =
        new Trials(Trusses.sound(70e6), 500, "estimator", estimator).share(Specimen::raisesAlarm);
    System.out.println("sound, " + estimator + ": false alarms " + share);
    assertEquals(0, share, 0.05);
  }

  @Test
  void falseAlarmsDoNotGrowWithTheNumberOfBars() {
    assertEquals(0, new Trials(Trusses.girder(12, 6, 1), 100).share(Specimen::raisesAlarm), 0.05);
  }

  /** A variance from 44 degrees of freedom has a root that is good to 1/√88. */
  @Test
  void unstatedNoiseIsEstimated() {
    Identification result = Trusses.plane().identify(1, "noise", null);
    Map<?, ?> noise = (Map<?, ?>) result.summary().get("noise");
    assertEquals("estimated", noise.get("strain-source"));
    assertEquals(1, (Double) noise.get("strain") * Math.sqrt(3), 3 / Math.sqrt(88));
    assertEquals(List.of(5, 9), with(result, Status.DAMAGED));
    assertTrue(new Trials(Trusses.plane(), 200, "noise", null).coverage().getMin() >= 0.92);
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void theFormulasAgreeWithMonteCarlo(String estimator) {
    int samples = 3000;
    Identification formula = Trusses.plane().identify(Trusses.TABLE_8_4, "estimator", estimator);
    Identification sampled =
        Trusses.plane()
            .identify(
                Trusses.TABLE_8_4,
                "estimator",
                estimator,
                "errors",
                Map.of("name", "monte-carlo", "samples", samples));
    for (int bar = 1; bar <= 11; bar++) {
      assertEquals(
          1,
          ea(formula, bar).std() / ea(sampled, bar).std(),
          4 / Math.sqrt(2.0 * samples),
          "bar " + bar);
    }
  }

  /** For one bar under one load, EA = F/ε, so the relative variances add. */
  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares"})
  void oneBarHasTheClosedFormError(String estimator) {
    Specimen bar =
        new Specimen()
            .nodes(2, 0, 0, 3, 0)
            .bars(50e6, "1-2")
            .support(1, "xy")
            .support(2, "y")
            .load(2, 5e3, 0);
    Identification.Estimate found =
        ea(
            bar.identify(
                new double[][] {{100}},
                "estimator",
                estimator,
                "noise",
                Map.of("strain", 3, "load", 0.04)),
            1);
    assertEquals(50e6, found.value(), 1);
    assertEquals(0.05 * 50e6, found.std(), 1e3);
  }

  /**
   * Noise in the strains pulls least squares low; only the second-order term restores the cover.
   */
  @Test
  @Tag("long")
  void perturbationAllowsForTheBiasOnALargeTruss() {
    Specimen girder = Trusses.girder(60, 10, 1);
    DoubleSummaryStatistics coverage =
        new Trials(girder, 20, "estimator", "least-squares").coverage();
    assertEquals(0.95, coverage.getAverage(), 0.03);
  }

  @Test
  void aToleratedLossIsNoDamage() {
    Specimen truss = Trusses.sound(70e6).damage(4, 63e6).damage(7, 35e6);
    assertEquals(List.of(4, 7), with(truss.identify(1), Status.DAMAGED));
    assertEquals(List.of(7), with(truss.identify(1, "tolerance", 0.15), Status.DAMAGED));
  }

  @Test
  void localDamageIsSeldomBlamedOnTheWrongBar() {
    Specimen truss = Trusses.plane().localDamage(1, 61.25e6);
    Trials five = new Trials(truss, 200);
    assertEquals(0, five.share(result -> !with(result, Status.LOCAL_DAMAGE).isEmpty()), 0.05);
    double seen = five.share(result -> with(result, Status.AMBIGUOUS).containsAll(List.of(1, 3)));
    double named =
        new Trials(truss.load(2, 0, -10e3), 200)
            .share(result -> with(result, Status.LOCAL_DAMAGE).equals(List.of(1)));
    System.out.println("local damage: ambiguous " + seen + ", named with the sixth load " + named);
    assertTrue(seen > 0.5 && named >= 0.95, seen + " and " + named);
  }
}
