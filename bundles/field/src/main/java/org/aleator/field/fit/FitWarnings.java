package org.aleator.field.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** Says what the data could not give, and where the fitted model misses them. */
final class FitWarnings {
  private FitWarnings() {}

  /** Returns the directions that have a θ in a study. */
  static IntStream directions(Space space) {
    return space.dimension() > 1
        ? IntStream.of(Sample.ACROSS, Sample.ALONG)
        : IntStream.of(Sample.ALONG);
  }

  /** Returns the axes of a direction, such as "xy". */
  static String name(int direction, Space space) {
    int last = space.dimension() - 1;
    return Arrays.stream(
            space.axes(),
            direction == Sample.ALONG ? last : 0,
            direction == Sample.ALONG ? last + 1 : last)
        .mapToObj(Space::axisName)
        .collect(Collectors.joining());
  }

  static List<String> of(PropertyFit fit, LeaveOneOut check, Site site) {
    String name = "'" + fit.quantity.name() + "'";
    List<String> warnings = new ArrayList<>();

    if (site.boxed && site.space.dimension() == 1) {
      warnings.add(
          "The readings lie on one line, so they cannot give theta across it: one sounding gives no"
              + " horizontal theta.");
    }
    int n = fit.sample.size();
    if (n < 30) {
      warnings.add(
          name
              + " has only "
              + n
              + " readings, too few to tell distributions and models apart or to fix its spread.");
    }
    if (fit.errorShare > fit.nugget.high() + 0.01) {
      warnings.add(
          "The stated measurement error of "
              + name
              + " is larger than the scatter between close readings allows.");
    }
    if (check.coverage < 0.9 - 2 * Math.sqrt(0.05 * 0.95 / n)
        || Math.abs(Math.log(check.score)) > 0.25 + 2 / Math.sqrt(n)) {
      warnings.add(
          "The model of "
              + name
              + " predicts readings that are left out with "
              + Figures.text(check.score, 2)
              + " times its own deviation, and "
              + Figures.text(100 * check.coverage, 2)
              + "% lie within the 95% band. Fit each layer alone, with 'elevations'.");
    }
    if (fit.approximation > 1) {
      warnings.add(
          "The likelihood of "
              + name
              + " is approximated from neighbours; more of them would move an estimate by "
              + Figures.text(fit.approximation, 2)
              + " standard errors, so the intervals may be too narrow.");
    }
    for (int axis : site.space.axes()) {
      DoubleSummaryStatistics read =
          fit.sample.readings.stream()
              .mapToDouble(each -> each.position()[axis])
              .summaryStatistics();
      double beyond =
          Math.max(read.getMin() - site.space.low(axis), site.space.high(axis) - read.getMax());
      boolean sloped =
          IntStream.range(0, 3)
              .anyMatch(
                  k ->
                      fit.sample.axes[k] == axis
                          && fit.gradients.stream().anyMatch(gradient -> gradient[k] != 0));
      if (sloped && beyond > 0.5 * (read.getMax() - read.getMin())) {
        warnings.add(
            "The trend of "
                + name
                + " is carried "
                + Figures.text(beyond)
                + " beyond its readings along "
                + Space.axisName(axis)
                + ". Check it there.");
      }
    }
    return warnings;
  }

  /** Returns where the study states more, or something else, than the property's readings give. */
  static List<String> of(StudyModel model, Site site) {
    PropertyFit fit = model.fit;
    String name = "'" + fit.quantity.name() + "'";
    List<String> warnings = new ArrayList<>();
    for (int direction : directions(site.space).toArray()) {
      Estimate own = fit.theta[direction];
      double taken = model.theta[direction];
      if (!own.isBounded()) {
        warnings.add(
            openScale(fit, direction, site)
                + " The study assumes "
                + Figures.text(taken)
                + "; try other values.");
      } else if (model.isShared() && (taken < own.low() || taken > own.high())) {
        warnings.add(
            "Correlated properties share one correlation, so the study gives "
                + name
                + " the theta "
                + Figures.text(taken)
                + " along "
                + name(direction, site.space)
                + ", where its own is "
                + own.interval()
                + ".");
      }
    }
    if (fit.isVague()) {
      warnings.add(
          "The data cannot give the nugget of "
              + name
              + ": they fit a correlated field about as well as mere scatter. The study assumes "
              + Figures.text(model.nugget(), 2)
              + ", and a theta near a third of the readings' extent; try other values.");
    }
    if (model.isCapped()) {
      warnings.add(
          "The data cannot give the cov of "
              + name
              + ": it comes out above "
              + Figures.text(Candidate.MOST_COV)
              + ", which the study takes. Fit each layer alone, with 'elevations'.");
    }
    return warnings;
  }

  private static String openScale(PropertyFit fit, int direction, Site site) {
    Estimate theta = fit.theta[direction];
    String cause;
    if (!fit.sample.spreads(direction)) {
      cause =
          direction == Sample.ACROSS
              ? "one sounding gives no horizontal theta"
              : "the readings lie at one level";
    } else if (Double.isFinite(theta.low())) {
      cause =
          "it is "
              + theta.interval()
              + ", and the readings span too little to bound it. The spread and the mean are then"
              + " uncertain too";
    } else if (Double.isFinite(theta.high())) {
      cause = "it is " + theta.interval() + ", and the readings lie too far apart to show it";
    } else {
      cause = "every value fits them";
    }
    return "The data cannot give theta of '"
        + fit.quantity.name()
        + "' along "
        + name(direction, site.space)
        + ": "
        + cause
        + ".";
  }
}
