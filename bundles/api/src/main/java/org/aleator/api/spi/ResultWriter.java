package org.aleator.api.spi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes realizations in one format, one at a time. */
@ConsumerType
public interface ResultWriter {
  /** Returns the name that {@code --format} takes. */
  String name();

  /** Starts writing {@code count} realizations into a staging folder that the caller publishes. */
  Output open(RandomField field, Path folder, int count) throws IOException;

  /** The files of one run. One thread writes them, in the order of the realizations. */
  @ConsumerType
  interface Output extends Closeable {
    /** Writes the next realization. */
    void write(Realization realization) throws IOException;

    @Override
    default void close() throws IOException {}
  }
}
