package org.aleator.reliability.method;

import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;

/**
 * Samples about the design point and any other ways to fail that were found, and weighs a failure
 * at u by φ(u) over the mean of φ(u - c).
 */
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
    private final NormalStream choice = model.stream("centre");
    private final Course course = new Course();
    private final double distance;
    private final List<double[]> centres;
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
      centres =
          Stream.concat(Stream.of(search.direction), search.otherWays.stream())
              .map(
                  way -> {
                    double factor = distance / Math.sqrt(Rows.squares(way));
                    return Rows.of(way.length, k -> factor * way[k]);
                  })
              .toList();
    }

    @Override
    public Trial trial(long number) {
      double[] normals = new double[model.normalCount()];
      stream.fill(number, normals);
      Rows.add(
          normals,
          normals.length,
          1,
          centres.get(Math.floorMod(choice.key(number), centres.size())));
      return Trial.at(Trial.numbered("sample", number), normals);
    }

    @Override
    public void add(Trial trial, Outcome outcome, double margin) {
      count++;
      double weight =
          centres.size()
              / centres.stream()
                  .mapToDouble(
                      centre ->
                          StrictMath.exp(
                              Rows.dot(centre, trial.normals, centre.length) - distance * distance))
                  .sum();
      course.add(trial, margin, weight * Math.exp(-distance * distance / 2));
      if (margin > 0 || outcome.hasFailed()) {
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
                  Probability.NORMAL.inverseCumulativeProbability(
                          Math.min(1, centres.size() * Probability.unseen(count)))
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
    weights.course.illustrate(estimate, model.limit);
    DesignReport.add(model, search, estimate);
    estimate.warnings.addAll(missed);
    double ratio = estimate.probability.value() / firstOrder;
    if (effective < LEAST_EFFECTIVE) {
      estimate.warnings.add(
          "The weight lies on about "
              + Figures.count(Math.round(effective), "sample")
              + ", so the CoV itself is uncertain. Use more samples, or subset.");
    }
    if (!search.otherWays.isEmpty()) {
      estimate.warnings.add(
          "There are several ways to fail, or to give no response. The samples cover the "
              + weights.centres.size()
              + " that were found, but there may be more. Check with subset.");
    } else if (!search.hasConverged() || ratio > MOST_RATIO) {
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
