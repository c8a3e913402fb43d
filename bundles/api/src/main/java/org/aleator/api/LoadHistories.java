package org.aleator.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A prepared history study: an immutable map from standard normals to time histories. Realization k
 * has the same bits whichever way, and on whichever thread, it is asked for.
 */
@ProviderType
public interface LoadHistories {
  /** Returns the channels' names, in the study's order. */
  List<String> channels();

  /** Returns the time between two points; the first is at time 0. */
  double step();

  /** Returns the number of points in each channel. */
  int points();

  /** Returns the study's {@code realizations}: a default for callers, not a limit. */
  int realizationCount();

  /** Computes realization {@code index} (from 0) on the calling thread. */
  History realization(long index);

  /** Computes the realization for a host's own {@link #normalCount()} standard normals. */
  History realization(double[] normals);

  /** Returns how many independent standard normals one realization takes. */
  int normalCount();

  /** Returns the standard normals behind realization {@code index}. */
  double[] normals(long index);

  /**
   * Computes one or more realizations in parallel. The consumer gets them in order, on the calling
   * thread.
   *
   * @return what the estimators measured on them; its warnings start with {@link #warnings()}
   */
  Findings sample(long first, int count, Execution execution, Consumer<History> consumer);

  /** Returns the records and tables that were read, which no result may replace. */
  List<Path> inputs();

  /** Returns what a user must know before trusting any realization, in sentences. */
  List<String> warnings();

  /**
   * Returns the targets, the method and its errors as unmodifiable maps, lists, numbers and text.
   */
  Map<String, Object> summary();
}
