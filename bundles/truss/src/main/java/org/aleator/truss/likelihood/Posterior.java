package org.aleator.truss.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;
import org.aleator.numerics.Serial;
import org.aleator.truss.model.Readings;
import org.aleator.truss.result.Explanation;
import org.aleator.truss.result.Gap;
import org.aleator.truss.result.KnownSum;
import org.aleator.truss.result.Spread;
import org.aleator.truss.result.Tails;

/** How well the readings fix each stiffness near a fit, and which they do not fix at all. */
public final class Posterior {
  /**
   * A bar belongs to a group if a free change of that group moves it by this share of its
   * deviation.
   */
  private static final double NOTICEABLE = 0.3;

  private static final double ROUNDING = 1e-6;
  private static final int MOST_SUMS = 100;

  final Fit fit;
  final Information information;
  final PivotedCholesky factor;

  /** Each variable's standard deviation in its own scale, with the dependent ones held. */
  private final double[] deviations;

  /** For an independent variable x: the c of each dependent d such that only x + Σ c·d is known. */
  private final Map<Integer, Map<Integer, Double>> partners = new TreeMap<>();

  private final BitSet dependent = new BitSet();
  private final BitSet grouped = new BitSet();
  private int taken = -1;

  /** Examines a fit. */
  public Posterior(Fit fit, Parallel parallel) {
    this(fit, new Information(fit, fit.problem.freeGains, parallel));
  }

  /** Examines a fit whose information may hold further gains after the free ones. */
  Posterior(Fit fit, Information information) {
    this.fit = fit;
    this.information = information;
    int size = fit.ea.length + fit.problem.freeGains.length;

    factor = information.factor(size);
    deviations = new double[size];
    information.parallel.forEach(size, j -> deviations[j] = Math.sqrt(factor.inverseDiagonal(j)));
    for (int loose : factor.dependent()) {
      dependent.set(loose);
      double[] weights =
          factor.solve(Rows.of(size, j -> Rows.symmetric(information.matrix, j, loose)));
      for (int j = 0; j < size; j++) {
        if (Math.abs(weights[j]) > Math.max(ROUNDING, NOTICEABLE * deviations[j])) {
          partners.computeIfAbsent(j, own -> new TreeMap<>()).put(loose, weights[j]);
          grouped.set(j);
          grouped.set(loose);
        }
      }
    }
  }

  /**
   * Returns the readings beyond those that the unknowns take up. A pulled bar takes up only a share
   * of one.
   */
  int freedom() {
    if (taken < 0) {
      double[] shares = fit.problem.firm.isEmpty() ? new double[0] : information.pulledShares();
      taken =
          shares.length == 0
              ? factor.rank()
              : (int) Math.round(deviations.length - Arrays.stream(shares).sum());
    }
    return fit.problem.readings.count() - taken;
  }

  /** Returns each bar's stiffness, with its deviation times a factor. */
  public Explanation explanation(double widening) {
    Readings readings = fit.problem.readings;
    double noise = fit.problem.noise.strain();
    BitSet unstressed = Tails.unstressed(readings.replacedBy(fit.strains()), noise);
    Explanation explanation = new Explanation(fit.ea.length);
    for (int bar = 0; bar < fit.ea.length; bar++) {
      int own = bar;
      boolean idle =
          unstressed.get(bar)
              || (dependent.get(bar)
                  && Arrays.stream(fit.cases)
                      .allMatch(each -> Math.abs(each.strains[own]) < noise));
      boolean pulled =
          fit.problem.firm.get(bar)
              && Problem.FIRM_PULL
                      * Math.pow(deviations[bar] * information.scales[bar] / fit.ea[bar], 2)
                  > 0.1;
      if (idle || pulled || dependent.get(bar) || grouped.get(bar)) {
        explanation.set(
            bar,
            idle
                ? Gap.UNSTRESSED
                : grouped.get(bar)
                    ? Gap.GROUP
                    : readings.countOf(bar) == 0 && dependent.get(bar) ? Gap.UNGAUGED : Gap.WEAK);
      } else {
        explanation.set(
            bar,
            Spread.of(
                fit.ea[bar],
                widening * deviations[bar] * information.scales[bar],
                information.flexibilities[bar]));
      }
    }
    return explanation;
  }

  /** Returns the standard deviation of EA/gain, the stiffness at a gauge whose gain is free. */
  double stdAtGauge(int bar) {
    double[] slope = new double[deviations.length];
    slope[bar] = information.scales[bar] / fit.gains[bar];
    slope[fit.ea.length + Arrays.binarySearch(fit.problem.freeGains, bar)] =
        -fit.ea[bar] / Math.pow(fit.gains[bar], 2);
    return Math.sqrt(Rows.squares(factor.whiten(slope)));
  }

  /** Returns a unit vector for each bar, whose products are the correlations of their errors. */
  double[][] errorDirections() {
    double[][] directions = new double[fit.ea.length][];
    information.parallel.forEach(
        directions.length,
        bar -> {
          double[] row = factor.whiten(Rows.of(deviations.length, j -> j == bar ? 1 : 0));
          double length = Math.sqrt(Rows.squares(row) + Double.MIN_NORMAL);
          directions[bar] = Rows.of(row.length, j -> row[j] / length);
        });
    return directions;
  }

  /** Returns the sums that are known within the groups. */
  List<KnownSum> sums() {
    return partners.keySet().stream()
        .filter(
            bar ->
                bar < fit.ea.length
                    && partnersOf(bar).size() < KnownSum.MOST_BARS
                    && partnersOf(bar).keySet().stream().allMatch(other -> other < fit.ea.length))
        .limit(MOST_SUMS)
        .map(this::sum)
        .toList();
  }

  private Map<Integer, Double> partnersOf(int bar) {
    return partners.getOrDefault(bar, Map.of());
  }

  /** Bars side by side are known by a sum of EA, and bars in a row by a sum of 1/EA. */
  private KnownSum sum(int bar) {
    boolean direct = holds(bar, 1);
    boolean reciprocal = !direct && holds(bar, -1);
    int power = reciprocal ? -1 : 1;
    Map<Integer, Double> weights = new TreeMap<>(Map.of(bar, 1.0));
    partnersOf(bar).keySet().forEach(other -> weights.put(other, weight(bar, other, power)));
    return KnownSum.of(
        weights,
        reciprocal,
        direct || reciprocal,
        fit.ea,
        deviations[bar] * information.scales[bar] * Math.pow(fit.ea[bar], power - 1));
  }

  private double weight(int bar, int other, int power) {
    return partnersOf(bar).getOrDefault(other, 0.0)
        * information.scales[bar]
        / information.scales[other]
        * Math.pow(fit.ea[bar] / fit.ea[other], power - 1);
  }

  /**
   * Moves a bar's partners a long way at constant sums of EA^power, and sees whether the strains
   * stay.
   */
  private boolean holds(int bar, int power) {
    Map<Integer, Double> shifts = new TreeMap<>();
    for (int other : partnersOf(bar).keySet()) {
      double shift = Math.pow(fit.ea[other], power) * (1 + shifts.size() % 3) / 3;
      shifts.put(other, shift);
      partners.keySet().stream()
          .filter(j -> j < fit.ea.length && partnersOf(j).containsKey(other))
          .forEach(j -> shifts.merge(j, -weight(j, other, power) * shift, Double::sum));
    }
    double largest =
        shifts.entrySet().stream()
            .mapToDouble(
                shift -> Math.abs(shift.getValue()) / Math.pow(fit.ea[shift.getKey()], power))
            .max()
            .orElse(1);
    double[] ea = fit.ea.clone();
    shifts.forEach(
        (j, shift) -> ea[j] = Math.pow(Math.pow(ea[j], power) + 0.6 * shift / largest, power));
    return Math.abs(new Fit(fit.problem, ea, fit.gains, Serial.INSTANCE).chiSquare - fit.chiSquare)
        < 1e-3;
  }
}
