package org.aleator.history.memory;

import java.util.List;
import org.aleator.history.signal.Moments;

/**
 * A time-delay network with one layer of tanh units and a linear output, on standardised values
 * (sec. 3.3.3).
 */
record Network(int memory, int hidden, Moments input, Moments output) implements LagModel {
  /**
   * Small weights into the units and large ones out of them keep it from saturating just beyond the
   * recorded peaks.
   */
  private static final double GENTLE = 0.1;

  /**
   * The output's bias, and for each unit its weight in the output, its bias and its weight on each
   * lag.
   */
  int parameterCount() {
    return 1 + hidden * (memory + 3);
  }

  @Override
  public double value(double[] parameters, double[] lags, double[] gradient) {
    double[] standard = Moments.scaled(input.standardised(lags), GENTLE / Math.sqrt(memory + 1), 0);
    double sum = parameters[0];
    gradient[0] = output.deviation();
    for (int at = 1; at < parameters.length; at += memory + 3) {
      double drive = parameters[at + 1];
      for (int lag = 0; lag <= memory; lag++) {
        drive += parameters[at + 2 + lag] * standard[lag];
      }
      // This form of tanh is several times faster than Math.tanh.
      double unit = 1 - 2 / (Math.exp(2 * drive) + 1);
      sum += parameters[at] * unit / GENTLE;
      gradient[at] = output.deviation() * unit / GENTLE;
      gradient[at + 1] = output.deviation() * parameters[at] * (1 - unit * unit) / GENTLE;
      for (int lag = 0; lag <= memory; lag++) {
        gradient[at + 2 + lag] = gradient[at + 1] * standard[lag];
      }
    }
    return output.mean() + output.deviation() * sum;
  }

  @Override
  public List<Term> terms() {
    return List.of();
  }

  /** Weights of about 3 or less keep it from fitting noise with steep units. */
  @Override
  public double prior() {
    return 0.1;
  }
}
