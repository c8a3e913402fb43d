package org.aleator.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The immutable outcome of an analysis, in the form that {@link Exporter} writes. */
@ProviderType
public interface Findings {
  /** Returns the outcome in a sentence or two. */
  String headline();

  /** Returns what a user must know before trusting the outcome, in sentences. */
  List<String> warnings();

  /**
   * Returns the analysis's part of {@code summary.json} as unmodifiable maps, lists, numbers and
   * text. An empty {@code Optional} stands for null.
   */
  Map<String, Object> summary();

  /**
   * Returns each table by its file's name without {@code .csv}. The first row is the header; a cell
   * is a number or text, and empty text where there is no value.
   */
  Map<String, List<List<Object>>> tables();

  /**
   * Returns each further text by its file's name. It replaces only a file with the same first line.
   */
  default Map<String, String> documents() {
    return Map.of();
  }

  /** Returns the files that the analysis read, which no result may replace. */
  List<Path> inputs();
}
