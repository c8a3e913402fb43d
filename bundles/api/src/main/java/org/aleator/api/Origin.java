package org.aleator.api;

import java.io.Serializable;
import java.nio.file.Path;

/**
 * Where a piece of input came from.
 *
 * @param file the file's name, or empty for input that a program passed
 * @param line the line, counted from 1, or 0 where there is none
 */
public record Origin(String file, int line) implements Serializable {
  /** The origin of input that is not from a file. */
  public static final Origin NONE = new Origin("", 0);

  /** Returns a line of a file; line 0 stands for the whole file. */
  public static Origin of(Path file, int line) {
    return new Origin(file.toString(), line);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
