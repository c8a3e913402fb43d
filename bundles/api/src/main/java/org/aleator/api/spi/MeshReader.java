package org.aleator.api.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.Mesh;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one mesh format. */
@ConsumerType
public interface MeshReader {
  /** Returns the file extensions it reads, in lower case and without the dot. */
  List<String> extensions();

  /** Reads a file; wrong content raises a located {@link org.aleator.api.InputException}. */
  Mesh read(Path file) throws IOException;
}
