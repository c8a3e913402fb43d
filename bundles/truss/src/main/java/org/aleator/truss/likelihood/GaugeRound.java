package org.aleator.truss.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.Ranking;
import org.aleator.truss.model.Noise;
import org.aleator.truss.result.Criteria;
import org.aleator.truss.result.GaugeFault;
import org.aleator.truss.result.Tails;

/**
 * One likelihood-ratio test per gauge. The linearised scan ranks them, and the leading ones are
 * refitted in full: with a free gain and, if that is not enough, without the gauge.
 */
final class GaugeRound {
  /** Explanations whose χ² differ by less than this, the 1% point, cannot be told apart. */
  static final double TIE = 6.63;

  /** A rival must itself explain something: this is the 5% point of χ². */
  private static final double LEAST_RIVAL = 3.84;

  private static final int MOST_REFITS = 12;

  /** A gain nearer to zero than this is a dead gauge. */
  private static final double SILENT = 0.05;

  final Account base;
  final GaugeScan scan;

  /** The gauges that were refitted, the best first. */
  final List<Trial> trials = new ArrayList<>();

  private final double level;
  private final double lowLevel;
  private final Parallel parallel;

  /**
   * One gauge doubted.
   *
   * @param chiSquare comparable with that of the base, which has all of the gauge's readings
   * @param variance what χ² is divided by where the noise is unknown or the model misfits
   */
  record Trial(int bar, Account account, double chiSquare, double variance, double freedom) {}

  GaugeRound(Account base, Criteria criteria, Parallel parallel) {
    this.base = base;
    this.parallel = parallel;
    scan = new GaugeScan(base.fit(), parallel);
    level = criteria.perGauge(scan.testableCount());
    lowLevel = criteria.perLowGauge(scan.testableCount());
    for (int bar : candidates()) {
      trials.add(trial(bar));
    }
    trials.sort(Comparator.comparingDouble(Trial::chiSquare));
  }

  private int[] candidates() {
    Fit fit = base.fit();
    int freedom = scan.posterior.freedom();
    if (freedom < (fit.problem.noise.strainStated() ? 1 : 3) || scan.gauges.length == 0) {
      return new int[0];
    }
    int[] leading = Ranking.largest(scan.gauges.length, MOST_REFITS, c -> scan.ratios[c]);
    double top = scan.ratios[leading[0]];
    double variance = fit.problem.noise.strainStated() ? 1 : variance(fit, freedom);
    double low = variance * Tails.chiSquare(2 * lowLevel, 1);
    double high = variance * Tails.chiSquare(2 * level, 1);
    // The scan errs by about as much as the gain differs from 1.
    boolean promising =
        Arrays.stream(leading)
            .anyMatch(
                c ->
                    scan.ratios[c] * (1 + Math.min(1, 3 * Math.abs(scan.gains[c] - 1)))
                        > (scan.gains[c] < 1 ? low : high));
    // A large fault bends the fit too far for the scan to rank near-ties, so the net is wider then.
    double share = Math.abs(scan.gains[leading[0]] - 1) < 0.1 ? 0.85 : 0.6;
    IntStream byRatio =
        Arrays.stream(leading)
            .filter(
                c ->
                    promising
                        && scan.ratios[c]
                            > Math.max(share * top - TIE * variance, variance * LEAST_RIVAL));
    IntStream byResidual =
        Arrays.stream(Ranking.largest(scan.gauges.length, 2, c -> fit.squaresOf(scan.gauges[c])))
            .filter(
                c ->
                    isOff(fit, scan.gauges[c], variance)
                        || Tails.misfits(fit.chiSquare - top, freedom));
    return IntStream.concat(byRatio, byResidual).distinct().map(c -> scan.gauges[c]).toArray();
  }

  private boolean isOff(Fit fit, int bar, double variance) {
    return fit.squaresOf(bar)
        > 0.8 * variance * Tails.chiSquare(level, fit.problem.readings.countOf(bar));
  }

  /** Returns 1 if the stated noise explains a fit, and otherwise its χ² per degree of freedom. */
  static double variance(Fit fit, int freedom) {
    Noise noise = fit.problem.noise;
    if (freedom < 1 || (noise.strainStated() && !Tails.misfits(fit.chiSquare, freedom))) {
      return 1;
    }
    return Math.max(
        fit.chiSquare / freedom,
        Math.max(1e-3, Math.pow(fit.problem.readings.resolution() / noise.strain(), 2)));
  }

  private Trial trial(int bar) {
    Problem problem = base.fit().problem;
    int freedom = scan.posterior.freedom() - 1;
    int others = problem.readings.countOf(bar) - 1;
    Fit gained = Fitter.refit(problem.withGain(bar), base.fit(), parallel);
    if (Math.abs(gained.gains[bar] - 1) < 0.5
        && !isOff(gained, bar, variance(gained, freedom))
        && !Tails.misfits(gained.chiSquare, freedom)) {
      return trial(bar, gained, GaugeFault.SCALED, gained.gains[bar], gained.chiSquare, freedom);
    }
    // A grossly wrong gauge drags its bar's stiffness along, so that bar starts afresh.
    double[] start = base.fit().ea();
    start[bar] = problem.centre[bar];
    Fit dropped =
        new Fitter(
                new Fit(
                    problem.with(problem.readings.without(bar)), start, base.fit().gains, parallel),
                parallel)
            .fit();
    double[] gains = dropped.gains.clone();
    gains[bar] = problem.readings.gain(bar, dropped.strains());
    Fit again =
        new Fitter(new Fit(problem.withGain(bar), dropped.ea, gains, parallel), parallel).fit();
    gained = again.chiSquare < gained.chiSquare + 1 ? again : gained;
    double gain = gained.gains[bar];
    double erratic =
        dropped.chiSquare
            + variance(dropped, freedom - others) * allowance(others, dropped, freedom - others);
    if (others > 0 && freedom > others && erratic < gained.chiSquare) {
      return trial(bar, dropped, GaugeFault.ERRATIC, gain, erratic, freedom - others);
    }
    GaugeFault kind =
        gain > SILENT ? GaugeFault.SCALED : gain < -SILENT ? GaugeFault.REVERSED : GaugeFault.DEAD;
    return trial(
        bar,
        kind == GaugeFault.SCALED ? gained : dropped,
        kind,
        gain,
        gained.chiSquare,
        kind == GaugeFault.SCALED ? freedom : freedom - others);
  }

  /** Returns the fall in χ² that leaving out so many sound readings could give by chance. */
  private double allowance(int readings, Fit dropped, int freedom) {
    if (readings < 1 || freedom < 1 || variance(dropped, freedom) == 1) {
      return Tails.chiSquare(level, readings);
    }
    return readings * Tails.fisher(level, readings, freedom);
  }

  private Trial trial(
      int bar, Fit fit, GaugeFault kind, double gain, double chiSquare, int freedom) {
    double variance = variance(fit, freedom);
    Account.Fault fault =
        new Account.Fault(kind, gain, (base.fit().chiSquare - chiSquare) / variance);
    return new Trial(
        bar,
        base.with(fit, bar, fault),
        chiSquare,
        variance,
        variance == 1 ? Tails.NORMAL : freedom);
  }

  /** Returns the best trial, if it or one that ties with it is significant for this many gauges. */
  Optional<Trial> best() {
    return trials.stream()
        .findFirst()
        .filter(best -> isSignificant(best) || rivals().stream().anyMatch(this::isSignificant));
  }

  private boolean isSignificant(Trial trial) {
    Account.Fault fault = Objects.requireNonNull(trial.account().faults().get(trial.bar()));
    return Tails.chanceOf(fault.ratio(), trial.freedom())
        < (fault.gain() < 1 && fault.kind() != GaugeFault.ERRATIC ? lowLevel : level);
  }

  /** Returns the other trials that fit about as well as the best. */
  List<Trial> rivals() {
    Trial best = trials.get(0);
    return trials.stream()
        .skip(1)
        .filter(other -> other.chiSquare() - best.chiSquare() < TIE * best.variance())
        .filter(other -> base.fit().chiSquare - other.chiSquare() > LEAST_RIVAL * best.variance())
        .toList();
  }
}
