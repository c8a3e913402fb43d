package org.aleator.field.generator;

import java.util.List;
import org.aleator.numerics.NormalStream;

/**
 * The map from standard normals to a group's Gaussian values. Variable p at support i is the
 * <em>entry</em> p·n + i.
 */
public interface Source {
  /** A run of normals, and the stream that gives it. */
  record Draw(NormalStream stream, int count) {}

  /** Gives a draw's normals for each realization of a batch. It is asked in the draws' order. */
  @FunctionalInterface
  interface Normals {
    /** Returns the normals by realization. */
    double[][] of(Draw draw);
  }

  /** Returns the runs of normals that a realization takes. */
  List<Draw> draws();

  /** Returns every entry of each realization of a batch, in new arrays. */
  double[][] values(Normals normals);

  /** Returns the derivatives of a weighted sum of the entries by each draw's normals. */
  List<double[]> adjoint(double[] weights);

  /** Returns an entry's mean. */
  double mean(int entry);

  /** Returns an entry's variance. */
  double variance(int entry);
}
