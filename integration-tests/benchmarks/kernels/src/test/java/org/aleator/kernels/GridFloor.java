package org.aleator.kernels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Exponential;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.WaveSum;

/**
 * The least that a grid's realizations take: normals, transform, exponential and writing, on two
 * threads, already compiled and with nothing allocated. There is no study, mesh, error or report.
 */
public final class GridFloor {
  private static final int THREADS = 2;
  private static final int WARM_UP = 20;
  private static final int CHUNK = 1 << 15;

  private final WaveSum.Workspace workspace;
  private final double[] normals;
  private final double[] values;
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(Double.BYTES * CHUNK).order(ByteOrder.LITTLE_ENDIAN);

  private GridFloor(WaveSum sum, int cells) {
    workspace = sum.new Workspace();
    normals = new double[sum.normalCount()];
    values = new double[cells];
  }

  /**
   * Takes the axes, cells and torus points along each, the realizations and a file. Prints seconds.
   */
  public static void main(String[] arguments) throws IOException {
    int[] cells = new int[Integer.parseInt(arguments[0])];
    int[] points = new int[cells.length];
    Arrays.fill(cells, Integer.parseInt(arguments[1]));
    Arrays.fill(points, Integer.parseInt(arguments[2]));
    double power = 0.1 / Math.pow(points[0], points.length);
    WaveSum sum = new WaveSum(cells, points, wave -> power);
    List<GridFloor> threads =
        IntStream.range(0, THREADS)
            .mapToObj(k -> new GridFloor(sum, (int) Math.pow(cells[0], cells.length)))
            .toList();
    run(threads, WARM_UP, Path.of(arguments[4]));
    Files.delete(Path.of(arguments[4]));
    long start = System.nanoTime();
    run(threads, Integer.parseInt(arguments[3]), Path.of(arguments[4]));
    System.out.println((System.nanoTime() - start) / 1e9);
  }

  private static void run(List<GridFloor> threads, int count, Path file) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      IntStream.range(0, THREADS)
          .parallel()
          .forEach(
              thread -> {
                for (int index = thread; index < count; index += THREADS) {
                  threads.get(thread).realize(index, channel);
                }
              });
    }
  }

  private void realize(long index, FileChannel channel) {
    new NormalStream(1).fill(index, normals);
    workspace.apply(normals, values);
    for (int i = 0; i < values.length; i++) {
      values[i] = Exponential.of(values[i]);
    }
    try {
      for (int from = 0; from < values.length; from += CHUNK) {
        buffer.clear().asDoubleBuffer().put(values, from, CHUNK);
        while (buffer.hasRemaining()) {
          channel.write(buffer, Double.BYTES * (index * values.length + from) + buffer.position());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
