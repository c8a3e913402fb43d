package org.aleator.truss.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Ranking;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Noise;
import org.aleator.truss.model.Readings;
import org.aleator.truss.model.Truss;
import org.aleator.truss.result.Criteria;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.Gap;
import org.aleator.truss.result.Screening;
import org.aleator.truss.result.StrainTable;
import org.aleator.truss.result.Tails;

/** The {@code likelihood} estimator: the fit, its checks, and the accounts that fit as well. */
public final class Likelihood {
  /** The dense matrices take about 60 bytes for each pair of bars. */
  public static final int MOST_BARS = 4000;

  private final Diagnosis diagnosis;
  private final Truss truss;
  private final Parallel parallel;
  private final GaugeScan scan;

  /** The best account first. */
  private final List<Account> accounts = new ArrayList<>();

  /** What the deviations are multiplied by because the model misfits. */
  private final double widening;

  /** Fits the readings, and records the results in the diagnosis. */
  public Likelihood(
      Readings given,
      Screening first,
      Criteria criteria,
      Diagnosis diagnosis,
      long seed,
      Parallel parallel) {
    this.diagnosis = diagnosis;
    this.parallel = parallel;
    truss = given.truss();
    Noise stated = diagnosis.test().noise(0.003 * given.rms());
    Noise noise = stated.with(Math.max(stated.strain(), given.resolution()), stated.load());
    Readings readings = given;
    Screening screening = first;
    List<String> badCases = new ArrayList<>();
    Start start;
    GaugeRound round;
    while (true) {
      start =
          new Start(new Problem(readings, noise, screening.centre()), screening, seed, parallel);
      round = new GaugeRound(start.account, criteria, parallel);
      BadLoadCase bad = BadLoadCase.find(round, screening, parallel).orElse(null);
      if (bad == null) {
        break;
      }
      badCases.add(readings.cases().get(bad.index()).name());
      diagnosis.warnings.add(
          "Load case '"
              + badCases.get(badCases.size() - 1)
              + "' does not fit the others and is left out; its readings are about "
              + Figures.text(bad.gain(), 2)
              + " times the expected ones. Check its nodes, forces and column.");
      readings = readings.ofCases(k -> k != bad.index());
      screening = new Screening(readings, new Diagnosis(diagnosis.test()), parallel);
    }
    if (!noise.strainStated()
        && round.scan.posterior.freedom() - NoiseEstimate.loadFreedom(round.scan.posterior)
            < Noise.LEAST_FREEDOM) {
      throw diagnosis.noiseNeeded();
    }
    if (!noise.strainStated() || !noise.loadStated()) {
      round =
          new GaugeRound(
              round.base.with(NoiseEstimate.settle(round.base.fit(), parallel)),
              criteria,
              parallel);
    }
    GaugeSearch search = new GaugeSearch(round, readings, criteria, parallel);
    scan = search.last.scan;
    accounts.add(search.last.base);
    accounts.addAll(search.rivals);
    diagnosis.facts.put("bad-load-cases", List.copyOf(badCases));
    diagnosis.facts.put("start", start.kind);
    diagnosis.facts.put("convergence", start.fitter.history());
    if (search.exhausted()) {
      diagnosis.misfit(
          "the search stopped at its limit, with still more gauges in doubt. Check the geometry,"
              + " the supports and the order of the table's rows.");
    }
    widening = checkFit();
    diagnosis.explanations.add(explain(accounts.get(0), scan.posterior));
    search.rivals.forEach(
        rival -> diagnosis.explanations.add(explain(rival, new Posterior(rival.fit(), parallel))));
    for (Fit other : start.others) {
      addIfRival(
          Fitter.refit(
              best().problem, new Fit(best().problem, other.ea, best().gains, parallel), parallel));
    }
    holdLooseBars();
    report(readings);
  }

  private Fit best() {
    return accounts.get(0).fit();
  }

  private double checkFit() {
    Fit fit = best();
    Noise noise = fit.problem.noise;
    int freedom = scan.posterior.freedom();
    double ratio = freedom > 0 ? Math.sqrt(fit.chiSquare / freedom) : 0;
    diagnosis.facts.put(
        "fit",
        Figures.map(
            "chi-square", fit.chiSquare, "degrees-of-freedom", freedom, "residual-ratio", ratio));
    diagnosis.noise(
        noise,
        fit.cases.length > 1 && noise.load() != Noise.USUAL_LOAD,
        fit.problem.readings.rms());
    if (!noise.strainStated()) {
      diagnosis.limitFreedom(freedom - NoiseEstimate.loadFreedom(scan.posterior));
    }
    if (!fit.settled) {
      diagnosis.warnings.add(
          "The fit stopped before it converged, so the stiffnesses may be off by more than their"
              + " intervals say. Add load cases or gauges.");
    }
    if (freedom < 1) {
      diagnosis.warnings.add(
          "There is no reading to spare, so a bad gauge or a wrong model would go unnoticed. Add a"
              + " load case.");
    }
    if (!noise.loadStated() && noise.load() > 10 * Noise.USUAL_LOAD) {
      diagnosis.misfit(
          "the load cases agree only if the loads are off by "
              + Figures.text(100 * noise.load(), 2)
              + "%. Check the forces.");
    }
    if (!noise.strainStated() || !Tails.misfits(fit.chiSquare, freedom)) {
      return 1;
    }
    int gauge = Ranking.largest(fit.ea.length, 1, fit::squaresOf)[0];
    int loadCase = Ranking.largest(fit.cases.length, 1, k -> fit.cases[k].chiSquare())[0];
    diagnosis.misfit(
        "the readings miss it by "
            + Figures.text(ratio, 2)
            + " times the stated noise, most at bar "
            + truss.id(gauge)
            + " and in load case '"
            + fit.problem.readings.cases().get(loadCase).name()
            + "'. The intervals are widened as much. Check the geometry, the supports, the loads"
            + " and the noise, which is in the table's unit.");
    diagnosis.limitFreedom(freedom);
    return ratio;
  }

  /** Where readings are missing, stiffnesses far apart can fit equally well. */
  private void addIfRival(Fit other) {
    Explanation known = diagnosis.explanations.get(0);
    boolean apart =
        IntStream.range(0, other.ea.length)
            .anyMatch(
                bar ->
                    known
                        .spread(bar)
                        .filter(
                            spread ->
                                other.ea[bar] < spread.low(3) || other.ea[bar] > spread.high(3))
                        .isPresent());
    if (apart && other.chiSquare < best().chiSquare + GaugeRound.TIE * widening * widening) {
      accounts.add(accounts.get(0).with(other));
      diagnosis.explanations.add(
          explain(accounts.get(accounts.size() - 1), new Posterior(other, parallel)));
    }
  }

  /**
   * A poorly known bar can run off to where it hides its hold on others, so it is also tried near
   * its nominal value.
   */
  private void holdLooseBars() {
    Fit fit = best();
    Explanation known = diagnosis.explanations.get(0);
    IntPredicate loose =
        bar ->
            Math.abs(Math.log(fit.ea[bar] / fit.problem.centre[bar])) > 0.5
                && known
                    .spread(bar)
                    .map(
                        spread ->
                            spread.high(3) > fit.problem.centre[bar]
                                && spread.std() > 0.25 * spread.value())
                    .orElse(known.gap(bar) != Gap.GROUP);
    if (IntStream.range(0, fit.ea.length).anyMatch(loose)) {
      double[] start =
          Rows.of(fit.ea.length, bar -> loose.test(bar) ? fit.problem.centre[bar] : fit.ea[bar]);
      Fit held =
          new Fitter(new Fit(fit.problem.withPinned(loose), start, fit.gains, parallel), parallel)
              .fit();
      addIfRival(new Fit(fit.problem, held.ea, held.gains, parallel));
    }
  }

  private Explanation explain(Account account, Posterior posterior) {
    Explanation explanation = posterior.explanation(widening);
    Fit fit = account.fit();
    for (int bar : fit.problem.freeGains) {
      // A gain is local damage unless the bar as a whole is sound, and looks stiffer only at its
      // gauge.
      boolean soft =
          explanation
              .spread(bar)
              .filter(spread -> spread.high(fit.gains[bar] < 1 ? 2 : 3.5) < truss.nominal(bar))
              .isPresent();
      boolean soundAtGauge =
          fit.ea[bar] / fit.gains[bar] - 2 * widening * posterior.stdAtGauge(bar)
              < truss.nominal(bar);
      if (soft || (fit.gains[bar] < 1 && soundAtGauge)) {
        explanation.markLocal(bar);
      }
    }
    return explanation;
  }

  private void report(Readings readings) {
    Fit fit = best();
    Explanation explanation = diagnosis.explanations.get(0);
    int[] disputed = disputed();
    FaultReport.add(accounts.get(0), explanation, disputed, readings, diagnosis);
    scan.posterior.sums().forEach(sum -> diagnosis.sums.add(sum.widened(widening)));
    diagnosis.facts.put("errors", Figures.map("method", "information"));
    diagnosis.facts.put("local-damage-search", "likelihood-ratio");
    int[] blind =
        Arrays.stream(scan.blind()).filter(bar -> Arrays.binarySearch(disputed, bar) < 0).toArray();
    diagnosis.facts.put("local-damage-unseen", truss.ids(blind));
    int[] unseen =
        Arrays.stream(blind).filter(bar -> explanation.spread(bar).isPresent()).toArray();
    if (unseen.length > 0) {
      diagnosis.remarks.add(
          "Local damage would not show in "
              + (truss.redundancy() == 0
                  ? "any bar, as the truss is determinate"
                  : truss.barNames(unseen))
              + ".");
    }
    diagnosis.facts.put(
        "explanations", IntStream.range(0, accounts.size()).mapToObj(this::describe).toList());
    diagnosis.facts.put("load-errors", loadErrors());
    diagnosis.tables.put("gauges", GaugeTable.of(accounts.get(0), scan, explanation, widening));
    diagnosis.tables.put(
        "fitted-strains",
        StrainTable.of(
            diagnosis.test(),
            fit.problem.readings.cases(),
            IntStream.range(0, fit.ea.length).toArray(),
            fit.strains()));
  }

  private Map<String, Object> loadErrors() {
    Map<String, Object> errors = new LinkedHashMap<>();
    for (int k = 0; k < best().cases.length; k++) {
      errors.put(
          best().problem.readings.cases().get(k).name(),
          Arrays.stream(best().cases[k].loadErrors)
              .mapToObj(error -> error * best().problem.noise.load())
              .toList());
    }
    return Collections.unmodifiableMap(errors);
  }

  private Map<String, Object> describe(int index) {
    Fit fit = accounts.get(index).fit();
    Explanation explanation = diagnosis.explanations.get(index);
    int[] doubted =
        accounts.get(index).faults().keySet().stream()
            .mapToInt(bar -> bar)
            .filter(bar -> !explanation.isLocal(bar))
            .toArray();
    return Figures.map(
        "chi-square",
        fit.chiSquare,
        "bad-gauges",
        truss.ids(doubted),
        "local-damage",
        Arrays.stream(fit.problem.freeGains)
            .filter(explanation::isLocal)
            .mapToObj(
                bar ->
                    Figures.map(
                        "bar",
                        truss.id(bar),
                        "equivalent-ea",
                        fit.ea[bar],
                        "ea-at-gauge",
                        fit.ea[bar] / fit.gains[bar]))
            .toList());
  }

  /** Returns the number of accounts that fit about equally well. */
  public int accountCount() {
    return accounts.size();
  }

  /** Returns the gauges that some of the accounts doubt and others do not. */
  public int[] disputed() {
    return accounts.stream()
        .flatMap(account -> account.faults().keySet().stream())
        .distinct()
        .filter(bar -> !accounts.stream().allMatch(account -> account.faults().containsKey(bar)))
        .mapToInt(bar -> bar)
        .sorted()
        .toArray();
  }

  /** Returns the readings that an account uses, those with a free gain included. */
  public Readings readings(int account) {
    return accounts.get(account).fit().problem.readings;
  }

  /** Returns the gauges with a free gain in an account. */
  public int[] scaledGauges(int account) {
    return accounts.get(account).fit().problem.freeGains.clone();
  }

  /** Returns an account's stiffnesses. */
  public double[] ea(int account) {
    return accounts.get(account).fit().ea();
  }

  /** Returns the stiffnesses that an account gives for other readings of its gauges. */
  public double[] refit(int account, Readings other) {
    Fit fit = accounts.get(account).fit();
    return Fitter.refit(fit.problem.with(other), fit, Serial.INSTANCE).ea();
  }

  /** Returns a unit vector for each bar, whose products are the correlations of their errors. */
  public double[][] errorDirections() {
    return scan.posterior.errorDirections();
  }

  /** Returns the noise that the intervals rest on. */
  public Noise noise() {
    return best()
        .problem
        .noise
        .with(widening * best().problem.noise.strain(), widening * best().problem.noise.load());
  }

  /** Returns the gauged bars in which local damage could not be seen. */
  public int[] blind() {
    return scan.blind();
  }

  /** Returns the candidate that best tells the accounts apart, if there are several. */
  public Optional<SettlingLoad> settlingLoad(Supplier<List<LoadCase>> candidates) {
    return accounts.size() < 2
        ? Optional.empty()
        : Optional.of(
            SettlingLoad.among(
                candidates.get(),
                best(),
                accounts.stream().skip(1).map(Account::fit).toList(),
                parallel));
  }
}
