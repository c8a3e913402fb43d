package org.aleator.field.marginal;

import java.util.OptionalDouble;
import org.aleator.api.InputException;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Functions;

/**
 * A measured value as a value of the Gaussian field.
 *
 * @param noise the variance of its measurement error there
 * @param curvature how far the transform bends over one error, as a share of that error
 */
public record Score(double value, double noise, double curvature) {
  /** Beyond this the tails of most distributions cannot be inverted in double precision. */
  public static final double REACH = 8;

  /** Transforms a reading by the distribution at its own place. */
  public static Score of(Distribution distribution, Quantity quantity, Reading reading) {
    try {
      return convert(distribution, quantity, reading);
    } catch (InputException e) {
      throw new InputException(
          reading.origin(),
          "The reading "
              + Figures.text(reading.value(), 8)
              + " of '"
              + quantity.name()
              + "' cannot be used: "
              + e.problem(),
          e.remedy());
    }
  }

  private static Score convert(Distribution distribution, Quantity quantity, Reading reading) {
    Family.Law law = lawAt(distribution, reading.position());
    Form form = distribution.family.form(law.u(), law.v());
    double unit = (reading.value() - law.location()) / law.scale();
    if (!(unit > form.low() && unit < form.high())) {
      boolean low = unit <= form.low();
      throw new InputException(
          "its "
              + distribution.name
              + " distribution has only values "
              + (low ? "above " : "below ")
              + Figures.text(law.location() + law.scale() * (low ? form.low() : form.high()), 6)
              + ".",
          "Correct the reading, list it under 'void', or choose another distribution.");
    }
    double error = quantity.errorAt(reading.value()) / law.scale();
    if (distribution.isNormal()) {
      return new Score(unit, error * error, 0);
    }
    OptionalDouble sigma = distribution.logSigma(law.u());
    double z =
        sigma.isPresent()
            ? Math.log(unit) / sigma.getAsDouble() + sigma.getAsDouble() / 2
            : Functions.invert(form::at, unit, -REACH, REACH);
    if (sigma.isPresent() && quantity.relative() && law.location() == 0) {
      // The error is a lognormal factor with mean 1, which adds to the logarithm.
      double ratio = OpenFamilies.logSigma(quantity.error()) / sigma.getAsDouble();
      return new Score(z + ratio * ratio * sigma.getAsDouble() / 2, ratio * ratio, 0);
    }
    if (sigma.isEmpty() && Math.abs(z) >= REACH) {
      throw new InputException(
          "its " + distribution.name + " distribution gives it practically no probability.",
          "Check its unit, and the mean and spread of the distribution.");
    }
    if (error == 0) {
      return new Score(z, 0, 0);
    }
    double step = 0.01;
    double noise = Math.min(1e3, 2 * step * error / (form.at(z + step) - form.at(z - step)));
    double reach = Math.min(1, noise);
    double above = form.at(z + reach) - unit;
    double below = unit - form.at(z - reach);
    return new Score(
        z, noise * noise, above + below > 0 ? Math.abs(above - below) / (above + below) : 0);
  }

  private static Family.Law lawAt(Distribution distribution, double[] point) {
    if (!distribution.mean.covers(point) || !distribution.spread.covers(point)) {
      throw new InputException(
          "the trend's table does not reach it.", "Extend the table, or set 'elevations'.");
    }
    double mean = distribution.mean.at(point);
    double std = distribution.spread.at(point) * (distribution.relative ? Math.abs(mean) : 1);
    distribution.family.checkMean(mean);
    if (!(std > 0 && Double.isFinite(mean + std))) {
      throw new InputException(
          "the standard deviation is " + Figures.text(std) + " there.",
          "Give the property a spread there, or leave the reading out.");
    }
    return distribution.family.fit(mean, std);
  }
}
