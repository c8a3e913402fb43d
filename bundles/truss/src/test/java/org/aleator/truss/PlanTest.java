package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.aleator.api.truss.Identification.Status;
import org.aleator.api.truss.TestPlan;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static TestPlan plan(Map<String, Object> keys, Object... changes) {
    return Specimen.SERVICE.plan(Specimen.study(keys, changes));
  }

  private static double worst(TestPlan plan) {
    return (Double) plan.summary().get("worst-error");
  }

  @Test
  void theForecastIsTheErrorThatTrialsShow() {
    Specimen truss = Trusses.sound(70e6);
    TestPlan plan = plan(truss.keys());
    Trials trials = new Trials(truss, 400);
    for (int bar = 1; bar <= 11; bar++) {
      assertEquals(
          1,
          plan.expectedError(bar).orElseThrow() / trials.rms(bar),
          4 / Math.sqrt(800),
          "bar " + bar);
    }
  }

  @Test
  void noOtherLoadsAndGaugesIdentifyBetter() {
    Specimen truss = Trusses.sound(70e6);
    TestPlan plan = plan(truss.keys(), "plan", Map.of("loads", 4, "gauges", 10));
    double best = Double.POSITIVE_INFINITY;
    for (int load = 0; load < 5; load++) {
      for (int gauge = 0; gauge < 11; gauge++) {
        double[][] strains = truss.strains(null);
        Arrays.fill(strains[load], Double.NaN);
        for (double[] row : strains) {
          row[gauge] = Double.NaN;
        }
        best =
            Math.min(
                best,
                truss.identify(strains).bars().stream()
                    .mapToDouble(
                        bar -> bar.stiffness().map(ea -> ea.std() / ea.value()).orElse(1.0))
                    .max()
                    .orElseThrow());
      }
    }
    assertEquals(best, worst(plan), 1e-5);
    assertEquals(List.of(4, 10), List.of(plan.loadCases().size(), plan.gauges().size()));
  }

  @Test
  void exchangesBeatRandomPlansOnALargerTruss() {
    Specimen girder = Trusses.girder(6, 12, 1);
    TestPlan plan = plan(girder.keys(), "plan", Map.of("loads", 4, "gauges", 27));
    assertEquals("exchange", plan.summary().get("search"));
    assertEquals(List.of(), plan.summary().get("unidentifiable"));
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      TestPlan other =
          plan(
              girder.keys(),
              "plan",
              Map.of("loads", 4, "sites", random.ints(1, 32).distinct().limit(27).toArray()));
      assertTrue(
          !other.summary().get("unidentifiable").equals(List.of()) || worst(other) >= worst(plan));
    }
  }

  @Test
  void tooFewGaugesAreSpentOnTheBarsThatCount() {
    TestPlan plan =
        plan(Trusses.warren().keys(), "plan", Map.of("gauges", 2, "bars", List.of(3, 6)));
    assertEquals(List.of(3L, 6L), plan.gauges());
    assertTrue(plan.expectedError(1).isEmpty());
    assertTrue(
        plan(Trusses.warren().keys(), "plan", Map.of("gauges", 2))
            .warnings()
            .toString()
            .contains("unidentifiable"));
  }

  @Test
  void aForceIsTriedAtEveryFreeDegreeOfFreedom() {
    TestPlan plan = plan(Trusses.sound(70e6).keys(), "plan", Map.of("force", 10e3));
    assertEquals(8, plan.summary().get("candidates"));
    assertTrue(worst(plan) <= worst(plan(Trusses.sound(70e6).keys())));
  }

  @Test
  void theLoadThatSettlesSection932IsNamed() {
    Specimen truss = Trusses.plane().localDamage(1, 61.25e6);
    TestPlan plan = plan(truss.keys(truss.strains(null)));
    assertEquals(List.of("node-2-y"), plan.loadCases());
    assertTrue(plan.headline().contains("would settle it"), plan.headline());
    assertEquals(List.of("node-2-y", "2", 0.0, -10e3), plan.tables().get("loads").get(1));
  }

  @Test
  void aFollowUpStrainsTheBarsThatWereIdle() {
    Specimen truss = Trusses.overhang();
    assertEquals(List.of(4, 5), with(truss.identify(1), Status.UNIDENTIFIABLE));
    assertEquals(List.of("node-4-y"), plan(truss.keys(truss.strains(null))).loadCases());
  }
}
