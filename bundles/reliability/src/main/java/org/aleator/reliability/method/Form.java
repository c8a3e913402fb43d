package org.aleator.reliability.method;

import org.aleator.api.RunException;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.run.Runner;

/**
 * The first-order reliability method: the probability beyond the tangent plane at the design point.
 */
final class Form implements Method {
  private final Model model;

  Form(Model model) {
    this.model = model;
    DesignSearch.check(model);
  }

  @Override
  public Estimate run(Runner runner) {
    DesignSearch search = new DesignSearch(model, runner);
    if (!search.hasConverged()) {
      throw new RunException(
          "The search for the design point did not converge: beta is near "
              + Figures.text(search.beta, 3)
              + ", but may be off by "
              + Figures.text(search.error, 2)
              + ". The response may be noisy or have kinks. Use importance or subset, with"
              + " --reuse.");
    }

    double probability = Probability.NORMAL.survivalProbability(search.beta);
    double beyondUnsolved = Probability.NORMAL.survivalProbability(search.nearestUnsolved);
    Estimate estimate =
        new Estimate(
            "form",
            new Probability(
                probability,
                false,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                probability,
                Math.min(1, probability + beyondUnsolved)));
    estimate.beta = search.beta;
    if (!search.otherWays.isEmpty()) {
      estimate.warnings.add(
          "With some of the design point's values on the opposite side, the structure also fails,"
              + " or the solver does. This probability and its bounds leave that out, and may be"
              + " half the truth or less. Use importance or subset.");
    }
    DesignReport.add(model, search, estimate);
    return estimate;
  }

  @Override
  public void runShard(Runner runner, Shard shard) {
    throw model.options.error(
        "The steps of FORM follow each other, so it has no shards.", "Use --threads or --spark.");
  }
}
