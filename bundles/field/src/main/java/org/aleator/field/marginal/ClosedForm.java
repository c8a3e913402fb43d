package org.aleator.field.marginal;

import java.util.stream.IntStream;
import org.aleator.numerics.Exponential;

/**
 * The normal and lognormal transforms. With r = 1 - γ, a lognormal element mean is exp(σg - σ²/2)
 * times exp(σ²r/2) for the plain mean, and times exp(-σ²r/2) for the harmonic one.
 */
final class ClosedForm implements Transform {
  /** Per place: location, factor and σ. */
  private final double[] parameters;

  /** The entries from one place's parameters to the next; 0 if all places share them. */
  private final int stride;

  private final boolean exponential;
  private final double error;

  ClosedForm(Marginal marginal, double[] residuals, boolean harmonic) {
    exponential = !marginal.distribution.isNormal();
    error = marginal.trendError();
    stride =
        IntStream.range(0, residuals.length)
                .allMatch(
                    i -> residuals[i] == residuals[0] && marginal.laws[i].equals(marginal.laws[0]))
            ? 0
            : 3;
    parameters = new double[stride == 0 ? 3 : 3 * residuals.length];
    for (int place = 0; 3 * place < parameters.length; place++) {
      Family.Law law = marginal.laws[place];
      double sigma =
          marginal.isRandom(place) ? marginal.distribution.logSigma(law.u()).orElse(0) : 0;
      double residual = harmonic ? -residuals[place] : residuals[place];
      parameters[3 * place] = law.location();
      parameters[3 * place + 1] = law.scale() * Math.exp(sigma * sigma * (residual - 1) / 2);
      parameters[3 * place + 2] = sigma;
    }
  }

  ClosedForm(boolean exponential, double mean, double deviation, double[] within) {
    this.exponential = exponential;
    error = 0;
    stride = 3;
    parameters = new double[3 * within.length];
    for (int place = 0; place < within.length; place++) {
      parameters[3 * place] = exponential ? 0 : mean;
      parameters[3 * place + 1] =
          exponential ? Math.exp(mean + deviation * deviation * within[place] / 2) : deviation;
      parameters[3 * place + 2] = exponential ? deviation : 0;
    }
  }

  @Override
  public double value(int place, double g) {
    int at = stride * place;
    return parameters[at]
        + parameters[at + 1] * (exponential ? Exponential.of(parameters[at + 2] * g) : g);
  }

  @Override
  public double[] moments(int place, double mean, double variance) {
    int at = stride * place;
    double sigma = parameters[at + 2];
    double centre = value(place, mean + sigma * variance / 2);
    return new double[] {
      centre,
      exponential
          ? Math.abs(centre - parameters[at]) * Math.sqrt(Math.expm1(sigma * sigma * variance))
          : parameters[at + 1] * Math.sqrt(variance)
    };
  }

  @Override
  public double error() {
    return error;
  }
}
