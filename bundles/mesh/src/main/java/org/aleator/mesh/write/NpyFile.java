package org.aleator.mesh.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A NumPy array of float64, written row by row. */
final class NpyFile {
  private static final int BUFFER_BYTES = 1 << 18;
  private static final int HEADER_BYTES = 128;

  private NpyFile() {}

  /** Returns a buffer for {@link #append}, which many files can share. */
  static ByteBuffer buffer() {
    return ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Creates a file with its header. */
  static Path create(Path file, int rows, int columns) throws IOException {
    String shape =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }";
    int length = HEADER_BYTES - 10;
    String padded = shape + " ".repeat(length - 1 - shape.length()) + "\n";
    return Files.writeString(
        file,
        "\u0093NUMPY\1\0" + (char) length + "\0" + padded,
        StandardCharsets.ISO_8859_1,
        StandardOpenOption.CREATE_NEW);
  }

  /** Adds a row. */
  static void append(FileChannel channel, DoubleBuffer values, ByteBuffer buffer)
      throws IOException {
    for (int start = 0; start < values.limit(); start += BUFFER_BYTES / Double.BYTES) {
      int length = Math.min(values.limit() - start, BUFFER_BYTES / Double.BYTES);
      buffer.clear().asDoubleBuffer().put(values.slice(start, length));
      buffer.limit(length * Double.BYTES);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
    }
  }
}
