package org.aleator.truss.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.spi.Parallel;
import org.aleator.numerics.PivotedCholesky;
import org.aleator.numerics.Rows;

/**
 * Minimises χ² by Levenberg-Marquardt steps. Each matrix serves several steps, which is cheap and
 * also follows curved valleys.
 */
final class Fitter {
  private static final int MOST_MATRICES = 60;
  private static final int QUICK_MATRICES = 4;

  /** The deviation, as a share of the stiffness, beyond which a bar is pulled firmly. */
  private static final double POORLY_KNOWN = 0.4;

  private static final int STEPS_PER_MATRIX = 6;
  private static final double TOLERANCE = 1e-4;
  private static final double LONGEST_STEP = 10;

  private final Problem problem;
  private final Parallel parallel;
  private final List<Double> history = new ArrayList<>();
  private Fit fit;
  private double damping = 0.01;
  private boolean converged;

  Fitter(Fit start, Parallel parallel) {
    this(start, MOST_MATRICES, parallel);
  }

  private Fitter(Fit start, int mostMatrices, Parallel parallel) {
    problem = start.problem;
    this.parallel = parallel;
    fit = start;
    history.add(fit.chiSquare);
    for (int round = 0; round < mostMatrices && !converged; round++) {
      Information information = new Information(fit, problem.freeGains, parallel);
      double before = cost(fit);
      while (!converged && !descend(information)) {
        damping *= 10;
        converged = damping > 1e8;
      }
      damping /= 10;
      converged |= before - cost(fit) < tolerance();
      history.add(fit.chiSquare);
    }
    fit.settled = converged;
  }

  /** Makes a first fit. If that is slow, it finds the poorly known bars and pulls them firmly. */
  static Fitter first(Fit start, Parallel parallel) {
    Fitter quick = new Fitter(start, QUICK_MATRICES, parallel);
    if (quick.converged) {
      return quick;
    }
    Fit held = refit(start.problem.withFirm(bar -> true), start, parallel);
    Information information = new Information(held, parallel);
    double[] shares = information.pulledShares();
    Problem released =
        start.problem.withFirm(
            bar ->
                shares[bar] * Math.pow(held.ea[bar] / information.scales[bar], 2)
                    > POORLY_KNOWN * POORLY_KNOWN * Problem.FIRM_PULL);
    return new Fitter(new Fit(released, held.ea, parallel), parallel);
  }

  /** Fits a problem, starting from the stiffnesses and gains of a fit to another. */
  static Fit refit(Problem problem, Fit from, Parallel parallel) {
    return new Fitter(new Fit(problem, from.ea, from.gains, parallel), parallel).fit;
  }

  Fit fit() {
    return fit;
  }

  /** Returns χ² after each round. */
  List<Double> history() {
    return List.copyOf(history);
  }

  private double cost(Fit trial) {
    return trial.chiSquare
        + IntStream.range(0, trial.ea.length)
            .mapToDouble(
                bar ->
                    problem.pull(bar) * Math.pow(Math.log(trial.ea[bar] / problem.centre[bar]), 2))
            .sum();
  }

  private double tolerance() {
    return TOLERANCE
        * Math.max(
            Math.max(1, fit.ea.length / 10.0),
            100 * (fit.chiSquare / problem.readings.count() - 1));
  }

  /** Takes steps with one matrix, and tells whether they gained. The first may overshoot. */
  private boolean descend(Information information) {
    Fit start = fit;
    // The damping grows with the misfit per bar.
    PivotedCholesky factor = information.pulled(damping * fit.chiSquare / fit.ea.length);
    Fit current = fit;
    double expectedBefore = Double.POSITIVE_INFINITY;
    for (int step = 0; step < STEPS_PER_MATRIX; step++) {
      double[] gradient = current.gradient(problem.freeGains);
      for (int bar = 0; bar < current.ea.length; bar++) {
        gradient[bar] =
            information.scales[bar]
                * (gradient[bar]
                    - problem.pull(bar)
                        * Math.log(current.ea[bar] / problem.centre[bar])
                        / current.ea[bar]);
      }
      double[] change = factor.solve(gradient);
      double expected = Rows.dot(gradient, change, change.length);
      if (!Double.isFinite(expected) || (step > 1 && expected > 0.5 * expectedBefore)) {
        break;
      }
      expectedBefore = expected;
      current = moved(current, change, information);
      boolean gained = cost(current) < cost(fit);
      fit = gained ? current : fit;
      if (expected < tolerance() && damping <= 0.1 && (gained || step == 0)) {
        converged = true;
        break;
      }
      if (!gained && step > 0) {
        break;
      }
    }
    return cost(fit) < cost(start);
  }

  /** Bends each step as {@link Spread} describes, which makes it exact for a single bar. */
  private Fit moved(Fit from, double[] change, Information information) {
    double[] ea =
        Rows.of(
            from.ea.length,
            bar -> {
              double linear = change[bar] * information.scales[bar];
              double bent =
                  from.ea[bar]
                      + linear / Math.max(1e-9, 1 - information.flexibilities[bar] * linear);
              double limited =
                  Math.max(
                      from.ea[bar] / LONGEST_STEP, Math.min(from.ea[bar] * LONGEST_STEP, bent));
              return Math.max(
                  1e-7 * problem.centre[bar], Math.min(1e4 * problem.centre[bar], limited));
            });
    double[] gains = from.gains.clone();
    for (int c = 0; c < problem.freeGains.length; c++) {
      gains[problem.freeGains[c]] += change[ea.length + c];
    }
    return new Fit(problem, ea, gains, parallel);
  }
}
