package org.aleator.reliability.method;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * A failure probability. NaN stands for what a method cannot give.
 *
 * @param isBound whether no failure was seen, so that the value is a 95% upper bound
 * @param low the start of the 95% interval, with solves that gave no response taken as safe
 * @param high its end, with them taken as failures
 */
public record Probability(
    double value,
    boolean isBound,
    double cov,
    double low,
    double high,
    double ifSafe,
    double ifFailed) {
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  static Probability below(double bound) {
    return new Probability(bound, true, Double.NaN, 0, bound, 0, bound);
  }

  /** Returns the chance at which no hit in some trials has the probability 5%. */
  static double unseen(long trials) {
    return -Math.expm1(Math.log(0.05) / trials);
  }

  /** With Clopper and Pearson's interval. */
  static Probability binomial(long failures, long unsolved, long trials) {
    long all = failures + unsolved;
    double share = (double) all / trials;
    return all == 0
        ? below(unseen(trials))
        : new Probability(
            share,
            false,
            Math.sqrt((1 - share) / all),
            failures == 0
                ? 0
                : BetaDistribution.of((double) failures, trials - failures + 1.0)
                    .inverseCumulativeProbability(0.025),
            all == trials
                ? 1
                : BetaDistribution.of(all + 1.0, (double) (trials - all))
                    .inverseCumulativeProbability(0.975),
            (double) failures / trials,
            share);
  }

  /** With the interval of an unbiased estimate whose error is lognormal. */
  static Probability lognormal(double value, double ifSafe, double cov) {
    double variance = Math.log1p(cov * cov);
    double reach = 1.96 * Math.sqrt(variance);
    return new Probability(
        Math.min(1, value),
        false,
        cov,
        Math.min(1, ifSafe * Math.exp(variance / 2 - reach)),
        Math.min(1, value * Math.exp(variance / 2 + reach)),
        Math.min(1, ifSafe),
        Math.min(1, value));
  }
}
