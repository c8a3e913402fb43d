package org.aleator.reliability.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.RunException;
import org.aleator.api.Scenario;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.run.FailedSolves;
import org.aleator.reliability.run.Runner;
import org.aleator.reliability.solver.Outcome;

/**
 * Finds the failure nearest to the origin of the normals, by Hasofer, Lind, Rackwitz and Fiessler's
 * steps with Zhang and Der Kiureghian's line search.
 */
final class DesignSearch {
  private static final double DIFFERENCE = 0.01;
  private static final int MOST_DIFFERENCES = 2000;
  private static final int MOST_ITERATIONS = 50;
  private static final int MOST_HALVINGS = 8;
  private static final double LONGEST_STEP = 4;
  private static final double FARTHEST = 30;
  private static final double SLOPE_TOLERANCE = 0.1;

  /** The error of β at which the search stops, and that which it accepts from a noisy solver. */
  private static final double GOAL = 1e-4;

  private static final double TOLERATED = 0.01;

  /** β after each gradient. */
  final List<Double> course = new ArrayList<>();

  /** Points far from the design point that fail too, or give no response. */
  final List<double[]> otherWays = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();
  Point point;

  /** The unit vector towards failure. */
  double[] direction = {};

  double beta = Double.NaN;

  /** How far β may be from that of the converged search. */
  double error = Double.POSITIVE_INFINITY;

  int iterations;

  /** The distance from the origin of the nearest solve that failed. */
  double nearestUnsolved = Double.POSITIVE_INFINITY;

  private final Model model;
  private final Runner runner;
  private double slope;
  private double rounding;
  private int solves;

  /**
   * Whether a random limit divides the margin, which otherwise also nears 0 where both it and the
   * response do.
   */
  private boolean relative;

  /** The margin is NaN if the solve failed. */
  record Point(Trial trial, Outcome outcome, double margin, double unit) {
    double[] normals() {
      return trial.normals;
    }
  }

  DesignSearch(Model model, Runner runner) {
    this.model = model;
    this.runner = runner;
    point = required(solve(new double[model.normalCount()], true));
    if (!descend()) {
      // A response that is symmetric about the origin has no useful gradient there.
      relative = true;
      double[] start = new double[model.normalCount()];
      model.stream("start").fill(0, start);
      point = required(solve(Rows.of(start.length, k -> start[k] / 2), true));
      descend();
    }
    if (!Double.isFinite(beta) || Math.abs(beta) > FARTHEST) {
      throw new RunException(
          "The search for the design point found no way to the limit: the response "
              + (slope > 0 ? "is too far from it." : "does not change with the random values.")
              + " Check the limit and the solver's printed digits, or use 'method: subset'.");
    }
    verify();
  }

  static void check(Model model) {
    model
        .options
        .find("histories")
        .ifPresent(
            histories -> {
              throw histories.error(
                  "A load history can fail at any time, so it has no single design point.",
                  "Use subset or monte-carlo.");
            });
  }

  boolean hasConverged() {
    return error <= TOLERATED;
  }

  private boolean descend() {
    for (int step = 0; step < MOST_ITERATIONS; step++) {
      double[] gradient = gradient();
      double[] normals = point.normals();
      iterations++;
      slope = Math.sqrt(Rows.squares(gradient));
      direction = Rows.of(gradient.length, k -> gradient[k] / slope);
      double along = Rows.dot(direction, normals, normals.length);
      beta = along - point.margin / slope;
      course.add(beta);
      error = Math.abs(point.margin / slope) + Math.sqrt(Rows.squares(normals)) - Math.abs(along);
      if (!(slope > 0)
          || Math.abs(along) > FARTHEST
          || error <= GOAL
          || step == MOST_ITERATIONS - 1
          || !advance()) {
        break;
      }
    }
    return hasConverged();
  }

  /** Steps towards the nearest point of the tangent plane, as far as |u|²/2 + c·|margin| falls. */
  private boolean advance() {
    double[] from = point.normals();
    double[] step = Rows.of(from.length, k -> beta * direction[k] - from[k]);
    double weight = 2 * Math.max(Math.sqrt(Rows.squares(from)), Math.abs(beta)) / slope;
    ToDoubleFunction<Point> merit =
        at -> Rows.squares(at.normals()) / 2 + weight * Math.abs(at.margin);
    double fall = Rows.dot(from, step, from.length) - weight * Math.abs(point.margin);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double share =
          Math.scalb(Math.min(1, LONGEST_STEP / Math.sqrt(Rows.squares(step))), -halving);
      Point next = solve(Rows.of(from.length, k -> from[k] + share * step[k]), true);
      if (merit.applyAsDouble(next) <= merit.applyAsDouble(point) + 0.2 * share * fall) {
        point = next;
        return true;
      }
    }
    return false;
  }

  /** The solver's own gradient serves the field's normals, and forward differences the rest. */
  private double[] gradient() {
    double[] known = point.outcome.gradient;
    double[] normals = point.normals();
    int count = normals.length - known.length;
    if (count > MOST_DIFFERENCES) {
      throw model.options.error(
          "A gradient by differences would take "
              + count
              + " solves, and the limit is "
              + MOST_DIFFERENCES
              + ".",
          "Use 'method: karhunen-loeve' for the field, let the solver give its 'gradient', or use"
              + " subset.");
    }
    runner.begin("Gradient " + (iterations + 1), count);
    List<Point> shifted =
        solve(
            IntStream.range(known.length, normals.length)
                .mapToObj(
                    axis ->
                        trial(
                            Rows.of(normals.length, k -> normals[k] + (k == axis ? DIFFERENCE : 0)),
                            false))
                .toList());
    // The size of the gradient's error from the responses' last digits, if they are rounded.
    List<BigDecimal> printed =
        shifted.stream()
            .map(each -> BigDecimal.valueOf(required(each).outcome.response).stripTrailingZeros())
            .toList();
    rounding =
        printed.stream().anyMatch(each -> each.precision() > 3)
            ? printed.stream().mapToDouble(each -> each.ulp().doubleValue()).min().orElseThrow()
                * Math.sqrt(count / 6.0)
                / DIFFERENCE
                / point.unit
            : 0;
    return Rows.of(
        normals.length,
        k ->
            k < known.length
                ? model.limit.sign * known[k] / point.unit
                : (required(shifted.get(k - known.length)).margin - point.margin) / DIFFERENCE);
  }

  /** Tries the gradient with one more solve. */
  private void verify() {
    double ratio =
        (solve(
                        Rows.of(
                            direction.length, k -> point.normals()[k] + DIFFERENCE * direction[k]),
                        false)
                    .margin
                - point.margin)
            / DIFFERENCE
            / slope;
    double roundingError = Math.abs(beta) * Math.pow(rounding / slope, 2) / 2;
    if (roundingError > TOLERATED / 2) {
      warnings.add(
          "The solver prints too few digits for its differences, so beta may be too high by about "
              + Figures.text(roundingError, 1)
              + ". Print more.");
    }
    if (Math.abs(ratio - 1) > SLOPE_TOLERANCE) {
      warnings.add(
          "At the design point the response changes "
              + Figures.text(ratio, 2)
              + " times as fast as its gradient says. The gradient is wrong, or the response is"
              + " noisy or has a kink, so the point may not be the nearest failure.");
    }
    if (beta > 0) {
      tryOtherWays();
    }
  }

  /** Tries the design point with some normals reversed, where the tangent plane calls that safe. */
  private void tryOtherWays() {
    List<Trial> trials = new ArrayList<>();
    for (double[] way : Mirrors.of(direction, model.counts())) {
      // A second failure at √(β² + 6) adds about 5%.
      double distance =
          Math.min(
              Math.sqrt(beta * beta + 6),
              0.95 * beta / Math.max(1e-9, Rows.dot(way, direction, way.length)));
      if (distance > 1.02 * beta) {
        trials.add(trial(Rows.of(way.length, k -> distance * way[k]), false));
      }
    }
    solve(trials).stream()
        .filter(tried -> !(tried.margin <= 0))
        .map(Point::normals)
        .forEach(otherWays::add);
  }

  private Trial trial(double[] normals, boolean withGradient) {
    return new Trial(Trial.numbered("search", solves++), -1, normals, withGradient);
  }

  private Point solve(double[] normals, boolean withGradient) {
    return solve(List.of(trial(normals, withGradient))).get(0);
  }

  private List<Point> solve(List<Trial> trials) {
    List<Outcome> outcomes = runner.solve(trials);
    List<Point> points = new ArrayList<>();
    for (Trial trial : trials) {
      Outcome outcome = outcomes.get(points.size());
      Scenario scenario = model.scenario(trial);
      double unit =
          model
              .limit
              .variable()
              .filter(any -> relative)
              .map(name -> Math.abs(scenario.variable(name)))
              .orElse(1.0);
      points.add(
          new Point(trial, outcome, model.limit.margin(outcome.response, scenario) / unit, unit));
      if (outcome.hasFailed()) {
        nearestUnsolved = Math.min(nearestUnsolved, Math.sqrt(Rows.squares(trial.normals)));
      }
    }
    return points;
  }

  private static Point required(Point point) {
    if (point.outcome.hasFailed()) {
      throw new RunException(
          "The search for the design point needs the solve "
              + point.trial.label
              + ", which failed: "
              + point.outcome.failure
              + " Its files are in the output folder, under '"
              + FailedSolves.NAME
              + "'. Mend the cause, or use subset or monte-carlo.");
    }
    return point;
  }
}
