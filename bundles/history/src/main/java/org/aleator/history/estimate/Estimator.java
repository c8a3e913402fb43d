package org.aleator.history.estimate;

import java.util.List;
import java.util.function.Consumer;

/** One table, from figures that are averaged over realizations. */
interface Estimator {
  /** Returns the table's name. */
  String name();

  /** Returns the table's header. */
  List<String> columns();

  /**
   * Measures one realization, given each channel's values and the coefficients of its Welch
   * segments.
   */
  double[][] measure(double[][] signals, List<double[][]> segments);

  /** Passes on the rows for the means over some realizations. */
  void rows(double[][] means, int realizations, Consumer<List<Object>> rows);
}
