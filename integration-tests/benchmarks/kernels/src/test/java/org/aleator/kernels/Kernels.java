package org.aleator.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Exponential;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.PairSums;
import org.aleator.numerics.Panel;
import org.aleator.numerics.PanelFactor;
import org.aleator.numerics.Rows;
import org.aleator.numerics.WaveSum;
import org.jtransforms.dht.DoubleDHT_2D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The inner loops, in nanoseconds for each value or product. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class Kernels {
  private static final int SQUARE = 1250 * 1250;
  private static final int CUBE = 180 * 180 * 180;
  private static final int ROWS = 100_000;
  private static final int WIDTH = 72;
  private static final int BATCH = 16;
  private static final int CLOUDS = 100;
  private static final int POINTS = 6;

  private final double[] square = new double[SQUARE];
  private final double[] cells = new double[128 * 128 * 128];
  private final double[] scores = new Random(1).doubles(2 * CUBE, -1, 1).toArray();
  private final WaveSum.Workspace plane =
      new WaveSum(new int[] {1024, 1024}, new int[] {1250, 1250}, wave -> 1).new Workspace();
  private final WaveSum.Workspace space =
      new WaveSum(new int[] {128, 128, 128}, new int[] {180, 180, 180}, wave -> 1).new Workspace();
  private final PairSums sums = new PairSums(r -> Math.exp(-2 * r));
  private final double[][] clouds =
      Stream.generate(() -> new Random(1).doubles(4 * POINTS, 0, 0.1).toArray())
          .limit(CLOUDS)
          .toArray(double[][]::new);
  private final double[] centres = new Random(1).doubles(3 * CLOUDS, 0, 0.3).toArray();
  private final double[][] triangle = Rows.triangle(CLOUDS);
  private final DoubleDHT_2D library = new DoubleDHT_2D(1250, 1250);
  private final double[][] normals = new double[BATCH][ROWS];
  private final double[][] values = new double[BATCH][ROWS];
  private final PanelFactor factor = banded();

  /** Each panel reads earlier rows that lie near it, as those of a Vecchia factor do. */
  private static PanelFactor banded() {
    Random random = new Random(1);
    return new PanelFactor(
        IntStream.range(0, ROWS / Panel.HEIGHT)
            .map(k -> k * Panel.HEIGHT)
            .mapToObj(
                first ->
                    new Panel(
                        first,
                        random.ints(WIDTH, Math.max(0, first - 500), first + 1).toArray(),
                        random.doubles(WIDTH * Panel.HEIGHT).toArray()))
            .toList(),
        ROWS,
        IntStream.range(0, ROWS).toArray());
  }

  @Benchmark
  @OperationsPerInvocation(ROWS * WIDTH * BATCH)
  public void panels() {
    factor.multiply(normals, values);
  }

  @Benchmark
  @OperationsPerInvocation(SQUARE)
  public void wavesSquare() {
    plane.apply(scores, cells);
  }

  @Benchmark
  @OperationsPerInvocation(CUBE)
  public void wavesCube() {
    space.apply(scores, cells);
  }

  @Benchmark
  @OperationsPerInvocation(CLOUDS * (CLOUDS - 1) / 2 * POINTS * POINTS)
  public boolean pairs() {
    return sums.fill(clouds, centres, triangle);
  }

  @Benchmark
  @OperationsPerInvocation(SQUARE)
  public void hartleySquareByJTransforms() {
    ConcurrencyUtils.setNumberOfThreads(1);
    library.forward(square);
  }

  @Benchmark
  @OperationsPerInvocation(SQUARE)
  public void normals() {
    new NormalStream(1).fill(0, square);
  }

  @Benchmark
  @OperationsPerInvocation(SQUARE)
  public void exponentials() {
    for (int i = 0; i < SQUARE; i++) {
      square[i] = Exponential.of(scores[i]);
    }
  }

  @Benchmark
  @OperationsPerInvocation(SQUARE)
  public void exponentialsByMathExp() {
    for (int i = 0; i < SQUARE; i++) {
      square[i] = Math.exp(scores[i]);
    }
  }
}
