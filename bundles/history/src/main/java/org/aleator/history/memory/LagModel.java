package org.aleator.history.memory;

import java.util.List;
import org.aleator.numerics.Rows;

/** A function of the present and the earlier values of an input, with parameters. */
interface LagModel {
  /** Returns how many earlier values it uses. */
  int memory();

  /** Returns the output for y(t), y(t - 1) and so on, and sets its derivative by each parameter. */
  double value(double[] parameters, double[] lags, double[] gradient);

  /** Returns each parameter's kernel and lags, or nothing if they have no meaning of their own. */
  List<Term> terms();

  /** Returns the inverse variance of the normal prior on each parameter. */
  default double prior() {
    return 0;
  }

  /** One weight of a kernel. */
  record Term(String kernel, List<Integer> lags) {}

  /** A model and values for its parameters, which nobody changes. */
  final class Weighted {
    final LagModel model;
    final double[] parameters;

    Weighted(LagModel model, double[] parameters) {
      this.model = model;
      this.parameters = parameters;
    }

    /**
     * Returns the output at a point. Before its start an input wraps round, or else holds its first
     * value.
     */
    double at(double[] input, int t, boolean periodic, double[] lags, double[] gradient) {
      for (int lag = 0; lag < lags.length; lag++) {
        lags[lag] = input[lag <= t ? t - lag : periodic ? Math.floorMod(t - lag, input.length) : 0];
      }
      return model.value(parameters, lags, gradient);
    }

    double[] output(double[] input, boolean periodic) {
      double[] lags = new double[model.memory() + 1];
      double[] gradient = new double[parameters.length];
      return Rows.of(input.length, t -> at(input, t, periodic, lags, gradient));
    }
  }
}
