package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The service that reads YAML 1.2 and JSON into a study, keeping each value's line. */
@ProviderType
public interface StudyReader {
  /** Reads a study file. Its paths start from its own folder. */
  Study read(Path file);

  /** Reads a study from text. Its paths start from the working directory. */
  Study parse(String text);
}
