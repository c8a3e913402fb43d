package org.aleator.mesh.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.spi.ResultWriter;

/** Writes one NumPy array per property: float64, realizations by rows. */
final class NpyWriter implements ResultWriter {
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
        Path file =
            NpyFile.create(folder.resolve(property + ".npy"), count, field.layout().rowCount());
        channels.put(property, FileChannel.open(file, StandardOpenOption.APPEND));
      }
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
    return files;
  }

  /** The open arrays of one run. */
  private static final class ArrayFiles implements Output {
    private final Map<String, FileChannel> channels;
    private final ByteBuffer buffer = NpyFile.buffer();

    ArrayFiles(Map<String, FileChannel> channels) {
      this.channels = channels;
    }

    @Override
    public void write(Realization realization) throws IOException {
      for (Map.Entry<String, FileChannel> entry : channels.entrySet()) {
        NpyFile.append(entry.getValue(), realization.view(entry.getKey()), buffer);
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
