package org.aleator.api;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The service that reads and measures meshes. */
@ProviderType
public interface Meshes {
  /** Reads a mesh file with the reader for its extension. */
  Mesh read(Path file);

  /**
   * Returns what {@code aleator inspect --json} prints, as maps, lists, numbers and text: {@code
   * nodes}, {@code elements}, {@code dimension}, {@code space-dimension}, {@code size}, {@code
   * bounds}, {@code shapes}, {@code regions} and {@code warnings}.
   */
  Map<String, Object> inspect(Mesh mesh);

  /**
   * Returns what {@code aleator init} prints: a commented study in YAML that runs on a mesh file,
   * with its regions, a deck's materials, and placeholders for the statistics.
   */
  String init(Path file);
}
