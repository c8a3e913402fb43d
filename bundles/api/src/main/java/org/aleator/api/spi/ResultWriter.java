package org.aleator.api.spi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes realizations in one format, one at a time. */
@ConsumerType
public interface ResultWriter {
  /** Returns the name that {@code --format} takes. */
  String name();

  /** Tells whether a field's study asks for it, so that it is written without being named. */
  default boolean isAskedFor(RandomField field) {
    return false;
  }

  /** Starts writing {@code count} realizations into a staging folder that the caller publishes. */
  Output open(RandomField field, Path folder, int count) throws IOException;

  /** The files of one run. One thread writes them, in the order of the realizations. */
  @ConsumerType
  interface Output extends Closeable {
    /** Writes the next realization. */
    void write(Realization realization) throws IOException;

    /** Returns what the user must know about the files, once all are written. */
    default List<String> warnings() {
      return List.of();
    }

    /** Returns entries for {@code summary.json}, once all files are written. */
    default Map<String, Object> summary() {
      return Map.of();
    }

    @Override
    default void close() throws IOException {}
  }
}
