package org.aleator.reliability.method;

import java.util.List;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;

/** Samples about the design point c, and weighs a failure at u by φ(u)/φ(u - c). */
final class Importance implements Method {
  private static final double LEAST_EFFECTIVE = 20;
  private static final double MOST_RATIO = 3;

  private final Model model;
  private final Draws draws;
  private final int samples;

  Importance(Model model, Parallel parallel) {
    this.model = model;
    DesignSearch.check(model);
    draws = new Draws(model, parallel);
    samples = Draws.samples(model, 10);
  }

  /** The weights are held without their common factor exp(-β²/2), whose square could underflow. */
  private final class Weights implements Draws.Tally {
    private final NormalStream stream = model.stream("importance");
    private final double distance;
    private final double[] centre;
    private long count;
    private long failures;
    private double sum;
    private double squares;
    private double sumOfSolved;

    /** If the median already fails, failure is no rare event, and plain sampling is best. */
    Weights(DesignSearch search) {
      distance =
          Math.max(
              0,
              search.hasConverged()
                  ? search.beta
                  : Math.min(search.beta, Math.sqrt(Rows.squares(search.point.normals()))));
      centre = Rows.of(model.normalCount(), k -> distance * search.direction[k]);
    }

    @Override
    public Trial trial(long number) {
      double[] normals = new double[centre.length];
      stream.fill(number, normals);
      Rows.add(normals, normals.length, 1, centre);
      return Trial.at(Trial.numbered("sample", number), normals);
    }

    @Override
    public void add(Trial trial, Outcome outcome, double margin) {
      count++;
      if (margin > 0 || outcome.hasFailed()) {
        double weight =
            StrictMath.exp(distance * distance - Rows.dot(centre, trial.normals, centre.length));
        failures++;
        sum += weight;
        squares += weight * weight;
        sumOfSolved += outcome.hasFailed() ? 0 : weight;
      }
    }

    @Override
    public long failures() {
      return failures;
    }

    @Override
    public double cov() {
      return Math.sqrt(Math.max(0, count * squares / (sum * sum) - 1) / (count - 1));
    }

    /**
     * With no failure, the bound is that of the likeliest set which the samples could have missed:
     * a half-space.
     */
    Probability probability() {
      double factor = StrictMath.exp(-distance * distance / 2) / count;
      return failures > 0
          ? Probability.lognormal(factor * sum, factor * sumOfSolved, cov())
          : Probability.below(
              Probability.NORMAL.cumulativeProbability(
                  Probability.NORMAL.inverseCumulativeProbability(Probability.unseen(count))
                      + distance));
    }
  }

  @Override
  public Estimate run(Runner runner) {
    DesignSearch search = new DesignSearch(model, runner);

    Weights weights = new Weights(search);
    List<String> missed = draws.run(runner, samples, Shard.WHOLE, weights);
    Estimate estimate = new Estimate("importance", weights.probability());
    double effective = weights.failures > 0 ? weights.sum * weights.sum / weights.squares : 0;
    double firstOrder = Probability.NORMAL.survivalProbability(search.beta);
    estimate.facts.putAll(
        Figures.map(
            "samples",
            weights.count,
            "failures",
            weights.failures,
            "effective-failures",
            effective,
            "pf-form",
            firstOrder));
    DesignReport.add(model, search, estimate);
    estimate.warnings.addAll(missed);
    double ratio = estimate.probability.value() / firstOrder;
    if (effective < LEAST_EFFECTIVE) {
      estimate.warnings.add(
          "The weight lies on about "
              + Figures.count(Math.round(effective), "sample")
              + ", so the CoV itself is uncertain. Use more samples, or subset.");
    }
    if (!search.hasConverged() || ratio > MOST_RATIO) {
      estimate.warnings.add(
          (search.hasConverged()
                  ? "The probability is " + Figures.text(ratio, 2) + " times that of FORM"
                  : "The search for the design point did not converge")
              + ", so the samples may miss other ways to fail. Check with subset.");
    }
    return estimate;
  }

  /** Each shard needs the design point, and finds it unless a journal already has the search. */
  @Override
  public void runShard(Runner runner, Shard shard) {
    draws.refuseTarget("shards, as none sees the others' results");
    DesignSearch search = new DesignSearch(model, runner);

    draws.run(runner, samples, shard, new Weights(search));
  }
}
