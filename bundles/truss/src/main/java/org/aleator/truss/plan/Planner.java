package org.aleator.truss.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TestPlan;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.likelihood.Likelihood;
import org.aleator.truss.likelihood.Posterior;
import org.aleator.truss.likelihood.SettlingLoad;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Criteria;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.Identified;
import org.aleator.truss.result.Screening;

/** Reads a plan's keys, and plans a first test or the loads to add to one that is done. */
public final class Planner {
  private static final int USUAL_LOADS = 5;

  /** A first plan assumes gauges that are good to a microstrain. */
  private static final double USUAL_NOISE = 1e-6;

  private final TrussTest test;
  private final Truss truss;
  private final Parallel parallel;
  private final Settings plan;
  private final List<LoadCase> candidates;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Object> facts = new LinkedHashMap<>();

  /** Checks the plan's keys. */
  public Planner(TrussTest test, Parallel parallel) {
    this.test = test;
    this.parallel = parallel;
    truss = test.truss();
    plan = test.settings().find("plan").orElse(Settings.of(Map.of()));
    plan.allowKeys(List.of("candidates", "force", "loads", "gauges", "sites", "bars"));
    candidates = Candidates.of(test);
  }

  private int[] barsUnder(String key) {
    return plan.find(key)
        .map(test::bars)
        .orElseGet(() -> IntStream.range(0, truss.barCount()).toArray());
  }

  private int count(String key, int usual, int most) {
    return Math.min(
        most, plan.find(key).map(value -> (int) value.integer(1, Integer.MAX_VALUE)).orElse(usual));
  }

  /** Returns the plan. */
  public TestPlan run() {
    return test.hasReadings() ? followUp() : first();
  }

  private TestPlan first() {
    Noise noise = test.noise(USUAL_NOISE);
    if (!noise.strainStated() || !noise.loadStated()) {
      warnings.add(
          "The expected errors assume a noise of "
              + Figures.text(noise.strain() / 1e-6)
              + " microstrain and "
              + Figures.text(100 * noise.load())
              + "% of a load. State yours under 'noise'.");
    }
    double[][] strains = new Analysis(truss, truss.nominalTimes(1)).strains(candidates);
    Readings possible = new Readings(truss, candidates, strains);
    if (noise.strain() >= 1e6 * possible.resolution()) {
      throw test.settings()
          .find("noise")
          .orElse(test.settings())
          .error(
              "The noise is a plain strain of "
                  + Figures.text(noise.strain())
                  + ", and no candidate load strains a bar as much.",
              "Check the forces and 'ea', and give the noise's unit as in 'strains: {unit:"
                  + " microstrain}'.");
    }
    int[] sites = barsUnder("sites");
    Forecast forecast =
        new Forecast(
            possible.ofCases(k -> false),
            noise.with(Math.max(noise.strain(), possible.resolution()), noise.load()),
            truss.nominalTimes(1),
            candidates,
            barsUnder("bars"));
    return finish(
        forecast,
        new Design(
            forecast,
            new int[0],
            count("loads", USUAL_LOADS, candidates.size()),
            sites,
            count("gauges", sites.length, sites.length),
            strains,
            parallel),
        strains,
        "");
  }

  private TestPlan followUp() {
    for (String key : List.of("gauges", "sites")) {
      if (plan.find(key).isPresent()) {
        throw plan.get(key)
            .error(
                "A test that has strains keeps its gauges, so '" + key + "' does not apply.",
                "Remove it, or remove the strains' file to plan a new test.");
      }
    }
    Readings readings = test.readings();
    Diagnosis diagnosis = new Diagnosis(test);
    Criteria criteria = Criteria.of(test.settings());
    Likelihood likelihood =
        new Likelihood(
            readings,
            new Screening(readings, diagnosis, parallel),
            criteria,
            diagnosis,
            TopLevel.seed(test.settings()),
            parallel);
    Identification sofar = new Identified(diagnosis, criteria);
    facts.put("so-far", sofar.headline());
    if (!sofar.fits()) {
      warnings.add(sofar.warnings().get(0));
    }
    sofar.warnings().stream()
        .filter(warning -> warning.startsWith(Diagnosis.BAD_GAUGE))
        .forEach(warnings::add);
    Optional<SettlingLoad> settling = likelihood.settlingLoad(() -> candidates);
    settling.ifPresent(next -> facts.put("next-load", Ambiguity.summary(next, truss)));
    int[] fixed =
        settling.stream()
            .filter(next -> next.separation() > 1)
            .mapToInt(next -> candidates.indexOf(next.load()))
            .toArray();
    // An error is a share of the stiffness, which says nothing about a bar that has none left.
    double[] found = likelihood.ea(0);
    double[] ea = Rows.of(found.length, bar -> Math.max(found[bar], 0.01 * truss.nominal(bar)));
    double[][] strains = new Analysis(truss, ea).strains(candidates);
    int[] gauges = likelihood.readings(0).gauged();
    Forecast forecast =
        new Forecast(likelihood.readings(0), likelihood.noise(), ea, candidates, barsUnder("bars"));
    Design design =
        new Design(
            forecast,
            fixed,
            count("loads", 1, candidates.size()),
            gauges,
            gauges.length,
            strains,
            parallel);
    return finish(
        forecast,
        design,
        strains,
        settling.map(next -> Ambiguity.sentence(likelihood, next, truss) + " ").orElse(""));
  }

  private TestPlan finish(Forecast forecast, Design design, double[][] strains, String question) {
    List<LoadCase> chosen = Arrays.stream(design.loads).mapToObj(candidates::get).toList();
    facts.putAll(
        Figures.map(
            "search",
            design.exhaustive ? "exhaustive" : "exchange",
            "candidates",
            candidates.size(),
            "unit",
            test.unitName(),
            "noise",
            Figures.map(
                "strain",
                forecast.noise().strain() / test.unit(),
                "load",
                forecast.noise().load())));
    Explanation expected =
        new Posterior(forecast.fit(design.loads, design.gauges), parallel).explanation(1);
    return new Planned(
        test,
        new Planned.Choice(
            chosen,
            Arrays.stream(design.loads).mapToObj(load -> strains[load]).toList(),
            Arrays.stream(design.gauges).boxed().toList(),
            Arrays.stream(forecast.targets).boxed().toList()),
        expected,
        question,
        facts,
        warnings);
  }
}
