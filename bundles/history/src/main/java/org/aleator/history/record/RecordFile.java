package org.aleator.history.record;

import java.util.List;
import java.util.OptionalDouble;

/** The signals in one file. */
interface RecordFile {
  /** Returns the signals' names. */
  List<String> columns();

  /** Returns a signal's values. */
  double[] values(int column);

  /** Returns a signal's unit, or empty text. */
  String unit(int column);

  /** Returns the time step, if the file gives one. */
  OptionalDouble step();

  /** Returns the time of the first point. */
  default double start() {
    return 0;
  }
}
