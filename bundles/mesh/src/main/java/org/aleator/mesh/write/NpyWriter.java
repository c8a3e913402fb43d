package org.aleator.mesh.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.spi.ResultWriter;

/** Writes one NumPy array per property: float64, realizations by rows. */
final class NpyWriter implements ResultWriter {
  private static final int BUFFER_BYTES = 1 << 18;
  private static final int HEADER_BYTES = 128;

  @Override
  public String name() {
    return "npy";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    Map<String, FileChannel> channels = new LinkedHashMap<>();
    ArrayFiles files = new ArrayFiles(channels);
    try {
      for (String property : field.properties()) {
        FileChannel channel =
            FileChannel.open(
                folder.resolve(property + ".npy"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.WRITE);
        channels.put(property, channel);
        writeAll(channel, header(count, field.layout().rowCount()));
      }
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
    return files;
  }

  private static ByteBuffer header(int count, int rows) {
    String shape =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + count + ", " + rows + "), }";
    int length = HEADER_BYTES - 10;
    String padded = shape + " ".repeat(length - 1 - shape.length()) + "\n";
    return ByteBuffer.wrap(
        ("\u0093NUMPY\1\0" + (char) length + "\0" + padded).getBytes(StandardCharsets.ISO_8859_1));
  }

  private static void writeAll(FileChannel channel, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** The open arrays of one run. */
  private static final class ArrayFiles implements Output {
    private final Map<String, FileChannel> channels;
    private final ByteBuffer buffer =
        ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    ArrayFiles(Map<String, FileChannel> channels) {
      this.channels = channels;
    }

    @Override
    public void write(Realization realization) throws IOException {
      for (Map.Entry<String, FileChannel> entry : channels.entrySet()) {
        DoubleBuffer values = realization.view(entry.getKey());
        for (int start = 0; start < values.limit(); start += BUFFER_BYTES / Double.BYTES) {
          int length = Math.min(values.limit() - start, BUFFER_BYTES / Double.BYTES);
          buffer.clear().asDoubleBuffer().put(values.slice(start, length));
          writeAll(entry.getValue(), buffer.limit(length * Double.BYTES));
        }
      }
    }

    @Override
    public void close() throws IOException {
      for (FileChannel channel : channels.values()) {
        channel.close();
      }
    }
  }
}
