package org.aleator.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable study: the keys of a study file, the folder its paths start from, and optionally the
 * host's own mesh. It is checked when a service opens it.
 */
public final class Study {
  private final Settings settings;
  private final Path folder;
  private final @Nullable Mesh mesh;

  private Study(Settings settings, Path folder, @Nullable Mesh mesh) {
    this.settings = settings;
    this.folder = folder;
    this.mesh = mesh;
  }

  /** Returns a study with the keys of a study file; paths start from the working directory. */
  public static Study of(Map<String, ?> keys) {
    return of(Settings.of(keys), Path.of(""));
  }

  /** Returns a study whose paths start from a folder. */
  public static Study of(Settings settings, Path folder) {
    return new Study(settings, folder, null);
  }

  /** Returns a copy with one top-level key set, such as {@code seed}. */
  public Study with(String key, Object value) {
    return new Study(settings.with(key, value), folder, mesh);
  }

  /** Returns a copy on the given mesh, which takes the place of {@code mesh} or {@code grid}. */
  public Study withMesh(Mesh hostMesh) {
    return new Study(settings, folder, hostMesh);
  }

  /** Returns the study's keys. */
  public Settings settings() {
    return settings;
  }

  /** Returns the host's mesh, if it gave one. */
  public Optional<Mesh> mesh() {
    return Optional.ofNullable(mesh);
  }

  /** Returns the file that a value of this study names. */
  public Path resolve(Settings path) {
    try {
      return folder.resolve(path.text());
    } catch (InvalidPathException e) {
      throw path.error(
          "'" + path.text() + "' is not a valid path: " + e.getReason() + ".",
          "Correct it; for letters outside ASCII, run in a UTF-8 locale.");
    }
  }
}
