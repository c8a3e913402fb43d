package org.aleator.truss;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Parallel;
import org.aleator.api.truss.Identification;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.MemoryBudget;
import org.aleator.truss.equilibrium.Balance;
import org.aleator.truss.genetic.StiffnessSearch;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.likelihood.Likelihood;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Readings;
import org.aleator.truss.plan.Ambiguity;
import org.aleator.truss.plan.Candidates;
import org.aleator.truss.result.Criteria;
import org.aleator.truss.result.Diagnosis;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.Identified;
import org.aleator.truss.result.MonteCarlo;
import org.aleator.truss.result.Screening;
import org.aleator.truss.result.Spread;

/** Runs the estimator that a test names. */
final class Identifier {
  private static final List<String> ESTIMATORS =
      List.of("likelihood", "least-squares", "iterative", "genetic");

  private final TrussTest test;
  private final Parallel parallel;
  private final Settings options;
  private final String estimator;
  private final long seed;
  private final Criteria criteria;
  private final Diagnosis diagnosis;

  Identifier(TrussTest test, Parallel parallel) {
    this.test = test;
    this.parallel = parallel;
    options = named(test.settings().find("estimator").orElse(Settings.of("likelihood")));
    estimator = choice("estimator", options, ESTIMATORS);
    options.allowKeys(estimator.equals("genetic") ? StiffnessSearch.KEYS : List.of("name"));
    seed = TopLevel.seed(test.settings());
    criteria = Criteria.of(test.settings());
    diagnosis = new Diagnosis(test);
  }

  /** A name stands for a mapping with that name alone. */
  private static Settings named(Settings value) {
    return value.isMapping() ? value : Settings.of(Map.of("name", value), value.origin());
  }

  private static String choice(String kind, Settings options, List<String> valid) {
    return Settings.of(Map.of(kind, options.get("name"))).get(kind).choice(valid);
  }

  /** Returns the Monte Carlo analysis if it is asked for, or if the estimator has no other. */
  private Optional<MonteCarlo> monteCarlo(Readings readings) {
    List<String> valid =
        switch (estimator) {
          case "likelihood" -> List.of("information", "monte-carlo");
          case "least-squares" -> List.of("perturbation", "monte-carlo");
          default -> List.of("monte-carlo");
        };
    Settings errors = named(test.settings().find("errors").orElse(Settings.of(valid.get(0))));
    boolean sampled =
        choice("error analysis for " + estimator, errors, valid).equals("monte-carlo");
    errors.allowKeys(sampled ? List.of("name", "samples") : List.of("name"));
    int usual =
        Math.max(
            50, Math.min(estimator.equals("genetic") ? 100 : 1500, 500_000 / readings.count()));
    return Optional.of(errors)
        .filter(any -> sampled)
        .map(
            given ->
                new MonteCarlo(
                    given
                        .find("samples")
                        .map(value -> (int) value.integer(10, 10_000_000))
                        .orElse(usual),
                    seed,
                    parallel));
  }

  /** Refuses a truss that is too large for dense matrices. */
  static void requireDense(TrussTest test, String remedy) {
    if (test.truss().barCount() > Likelihood.MOST_BARS) {
      throw test.settings()
          .error(
              "The truss has "
                  + test.truss().barCount()
                  + " bars, and the likelihood is limited to "
                  + Likelihood.MOST_BARS
                  + ".",
              remedy);
    }
    MemoryBudget.require(
        2.0 * Double.BYTES * Math.pow(test.truss().barCount(), 2),
        test.settings(),
        "The likelihood of " + test.truss().barCount() + " bars",
        "use '--estimator least-squares'");
  }

  Identification run() {
    Readings readings = test.readings();
    diagnosis.readings = Optional.of(readings);
    Optional<MonteCarlo> monteCarlo = monteCarlo(readings);
    StiffnessSearch search = StiffnessSearch.of(options);
    diagnosis.facts.putAll(
        Figures.map(
            "estimator",
            estimator,
            "seed",
            seed,
            "load-cases",
            readings.cases().stream().map(LoadCase::name).toList(),
            "readings",
            readings.count()));
    Screening screening = new Screening(readings, diagnosis, parallel);
    switch (estimator) {
      case "least-squares" ->
          new Balance(readings, screening, diagnosis, seed, parallel).leastSquares(monteCarlo);
      case "iterative" ->
          new Balance(readings, screening, diagnosis, seed, parallel)
              .iterative(monteCarlo.orElseThrow());
      case "genetic" ->
          new GeneticEstimator(
                  search,
                  likelihood(readings, screening),
                  screening.centre(),
                  diagnosis,
                  seed,
                  parallel)
              .run(monteCarlo.orElseThrow());
      default -> {
        Likelihood likelihood = likelihood(readings, screening);
        monteCarlo.ifPresent(sampling -> resample(likelihood, sampling));
      }
    }
    return new Identified(diagnosis, criteria);
  }

  /**
   * Runs the likelihood estimator, whichever the test names, as only it gives the errors'
   * correlations.
   */
  JointStiffness joint() {
    Readings readings = test.readings();
    Likelihood likelihood = likelihood(readings, new Screening(readings, diagnosis, parallel));
    return new JointStiffness(new Identified(diagnosis, criteria), likelihood.errorDirections());
  }

  private Likelihood likelihood(Readings readings, Screening screening) {
    requireDense(test, "Use '--estimator least-squares', which has no limit.");
    Likelihood likelihood =
        new Likelihood(readings, screening, criteria, diagnosis, seed, parallel);
    likelihood
        .settlingLoad(() -> Candidates.of(test))
        .ifPresent(
            next -> {
              diagnosis.nextLoad = Optional.of(next.load());
              diagnosis.facts.put("next-load", Ambiguity.summary(next, test.truss()));
              diagnosis.warnings.add(Ambiguity.sentence(likelihood, next, test.truss()));
            });
    return likelihood;
  }

  private void resample(Likelihood likelihood, MonteCarlo monteCarlo) {
    for (int index = 0; index < likelihood.accountCount(); index++) {
      int account = index;
      Spread[] spreads =
          monteCarlo.spreads(
              likelihood.readings(account),
              likelihood.noise(),
              likelihood.ea(account),
              (other, sample) -> likelihood.refit(account, other),
              diagnosis);
      Explanation explanation = diagnosis.explanations.get(account);
      IntStream.range(0, spreads.length)
          .forEach(
              bar ->
                  explanation
                      .spread(bar)
                      .ifPresent(
                          linear ->
                              explanation.set(
                                  bar,
                                  Spread.of(
                                      linear.value(), spreads[bar].std(), linear.flexibility()))));
    }
  }
}
