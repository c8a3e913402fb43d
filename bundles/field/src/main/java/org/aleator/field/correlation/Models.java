package org.aleator.field.correlation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Settings;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.CorrelationModel.Distance;
import org.aleator.api.spi.CorrelationModel.Profile;
import org.aleator.numerics.Figures;
import org.apache.commons.numbers.gamma.LogGamma;

/** The built-in correlation models, as functions of r in units of the model's length. */
public final class Models {
  /** Every built-in model. */
  public static final List<CorrelationModel> BUILT_IN =
      List.of(
          fixed("exponential", r -> Math.exp(-r), 2, Distance.EUCLIDEAN),
          fixed("separable-exponential", r -> Math.exp(-r), 2, Distance.SEPARABLE),
          fixed("layered", r -> Math.exp(-r), 2, Distance.LAYERED),
          fixed("gaussian", r -> Math.exp(-r * r), Math.sqrt(Math.PI), Distance.EUCLIDEAN),
          new Model("matern", List.of("nu"), (settings, dimension) -> matern(settings)),
          fixed(
              "spherical",
              r -> r < 1 ? 1 - 1.5 * r + 0.5 * r * r * r : 0,
              0.75,
              Distance.EUCLIDEAN),
          new Model("damped-cosine", List.of("oscillation"), Models::dampedCosine),
          new Model("fractional-gaussian-noise", List.of("hurst"), Models::fractionalNoise));

  private Models() {}

  private record Model(
      String name, List<String> keys, BiFunction<Settings, Integer, Profile> factory)
      implements CorrelationModel {
    @Override
    public Profile profile(Settings correlation, int dimension) {
      return factory.apply(correlation, dimension);
    }
  }

  private static Model fixed(
      String name, DoubleUnaryOperator rho, double theta, Distance distance) {
    Profile profile = new Profile(rho, theta, distance);
    return new Model(name, List.of(), (settings, dimension) -> profile);
  }

  /** ρ = 2^(1-ν)·r^ν·K_ν(r)/Γ(ν), and θ = 2√π·Γ(ν + ½)/Γ(ν). */
  private static Profile matern(Settings settings) {
    double nu = settings.find("nu").map(Settings::number).orElse(1.5);
    if (nu < 0.1 || nu > 50) {
      throw settings
          .get("nu")
          .error(
              "The smoothness 'nu' is " + Figures.text(nu) + ".",
              "Give 0.1 to 50; for a smoother field, use the gaussian model.");
    }
    double logGamma = LogGamma.value(nu);
    double theta = 2 * Math.sqrt(Math.PI) * Math.exp(LogGamma.value(nu + 0.5) - logGamma);
    return new Profile(r -> r == 0 ? 1 : maternMixture(nu, logGamma, r), theta, Distance.EUCLIDEAN);
  }

  /** The Matérn function is E[exp(-r²/4U)] for U ~ Gamma(ν); this is the trapezoid rule in ln U. */
  private static double maternMixture(double nu, double logGamma, double r) {
    double step = 0.3 / Math.sqrt(Math.max(1, nu / 2));
    double top = Math.log(nu + 10 * Math.sqrt(nu) + 40);
    double bottom = Math.max(2 * Math.log(r / 2) - 4, Math.log(nu) - 1 - 40 / nu);
    double sum = 0;
    for (int k = 0; top - k * step > bottom; k++) {
      double t = top - k * step;
      double u = Math.exp(t);
      sum += Math.exp(nu * t - u - r * r / (4 * u) - logGamma);
    }
    return Math.min(1, sum * step);
  }

  /** ρ = exp(-r)·cos(b·r), and θ = 2/(1 + b²). It is valid for b ≤ tan(π/2d). */
  private static Profile dampedCosine(Settings settings, int dimension) {
    double b = settings.find("oscillation").map(Settings::positive).orElse(1.0);
    double most = dimension == 1 ? 20 : dimension == 2 ? 1 : 1 / Math.sqrt(3);
    if (b > most) {
      String fault =
          dimension == 1
              ? "damped too little to integrate"
              : "not a valid correlation in " + dimension + "D";
      throw settings
          .find("oscillation")
          .orElse(settings.get("model"))
          .error(
              "The damped-cosine model with oscillation " + Figures.text(b) + " is " + fault + ".",
              "Set 'oscillation' to at most " + Figures.text(most) + ", or use another model.");
    }
    return new Profile(r -> Math.exp(-r) * Math.cos(b * r), 2 / (1 + b * b), Distance.EUCLIDEAN);
  }

  /**
   * ρ = (|r + 1|^2H - 2r^2H + |r - 1|^2H)/2. Its θ is infinite or 0 unless H = ½, so {@code length}
   * stands in for it.
   */
  private static Profile fractionalNoise(Settings settings, int dimension) {
    if (dimension > 1 || settings.find("length").isEmpty()) {
      throw settings.error(
          "Fractional Gaussian noise is for 1D meshes, and has no finite 'theta'.",
          "Give its 'length' and 'hurst'; in 2D or 3D, use the matern model.");
    }
    double power = 2 * settings.get("hurst").positive();
    if (power >= 2) {
      throw settings
          .get("hurst")
          .error("The Hurst exponent is 1 or more.", "Give one between 0 and 1.");
    }
    // Far away the differences cancel, and the second derivative takes over.
    return new Profile(
        r ->
            r > 1e3
                ? power * (power - 1) / 2 * Math.pow(r, power - 2)
                : (Math.pow(r + 1, power)
                        - 2 * Math.pow(r, power)
                        + Math.pow(Math.abs(r - 1), power))
                    / 2,
        1,
        Distance.EUCLIDEAN);
  }
}
