package org.aleator.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A prepared study: an immutable map from standard normals to properties. It holds only memory, so
 * it needs no closing. Realization k has the same bits whichever way, and on whichever thread, it
 * is asked for.
 */
@ProviderType
public interface RandomField {
  /** Returns the study that it was prepared from. */
  Study study();

  /** Returns the properties' names, constants included, in the order the study first names them. */
  List<String> properties();

  /** Returns the elements or nodes that carry values. */
  Layout layout();

  /** Returns the study's {@code realizations}: a default for callers, not a limit. */
  int realizationCount();

  /** Computes realization {@code index} (from 0) on the calling thread. */
  Realization realization(long index);

  /** Computes the realization for a host's own {@link #normalCount()} standard normals. */
  Realization realization(double[] normals);

  /** Returns how many independent standard normals one realization takes. */
  int normalCount();

  /**
   * Turns a response's derivatives by the properties into those by the normals, at some normals. It
   * costs about two realizations, however many normals there are.
   *
   * @param derivatives by property and row; a property that is left out counts as 0
   * @throws InputException if the spectral method has fixed amplitudes
   */
  double[] adjoint(double[] normals, Map<String, double[]> derivatives);

  /** Returns the standard normals behind realization {@code index}. */
  double[] normals(long index);

  /**
   * Computes one or more realizations in parallel batches, which is several times faster than one
   * by one. The consumer gets them in order, on the calling thread. Memory does not grow with the
   * count.
   */
  void sample(long first, int count, Execution execution, Consumer<Realization> consumer);

  /**
   * Returns the modes of {@code method: karhunen-loeve}, in the order of their normals. Other
   * methods, and properties that site data condition, have none.
   */
  List<Mode> modes();

  /** Returns a property's mean in each row, given the site data; NaN where a region lacks it. */
  double[] mean(String property);

  /** Returns a property's standard deviation in each row, given the site data. */
  double[] std(String property);

  /** Returns the mesh's and the site data's files, which no result may replace. */
  List<Path> inputs();

  /** Returns what a user must know before trusting the values, in sentences. */
  List<String> warnings();

  /**
   * Returns the field's part of {@code summary.json} as unmodifiable maps, lists, numbers and text:
   * methods, measured errors, scales of fluctuation and variance reduction.
   */
  Map<String, Object> summary();
}
