package org.aleator.spark;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.DoubleAccumulator;

/**
 * Runs each batch of requests on its standard input as a job, and prints the replies as they come.
 */
public final class Driver {
  /** A task costs Spark some milliseconds, and a task that is lost loses all its solves. */
  private static final double SECONDS_PER_TASK = 0.5;

  private static final int TASKS_PER_CORE = 4;
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  private final JavaSparkContext spark;
  private final String archive;
  private final PrintStream out;
  private double secondsPerSolve = SECONDS_PER_TASK;

  private Driver(JavaSparkContext spark, Path archive, PrintStream out) {
    this.spark = spark;
    this.archive = String.valueOf(archive.getFileName());
    this.out = out;
    spark.sc().addArchive(archive.toUri().toString());
  }

  /** Takes the archive of the distribution and the study. */
  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    PrintStream out =
        new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    System.setOut(System.err);
    SparkConf settings =
        new SparkConf().setAppName("Aleator").setIfMissing("spark.ui.enabled", "false");
    BlockingQueue<List<String>> batches = new LinkedBlockingQueue<>();
    Thread reader = new Thread(() -> read(batches));
    reader.setDaemon(true);
    reader.start();
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      Driver driver = new Driver(spark, Path.of(arguments[0]), out);
      while (true) {
        driver.solve(batches.take());
      }
    }
  }

  /**
   * An empty line ends a batch. The end of the input ends the driver, also in mid-job, as the run
   * may have been killed.
   */
  private static void read(BlockingQueue<List<String>> batches) {
    List<String> batch = new ArrayList<>();
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(
            line -> {
              if (line.isEmpty()) {
                batches.add(List.copyOf(batch));
                batch.clear();
              } else {
                batch.add(line);
              }
            });
    System.exit(0);
  }

  private void solve(List<String> requests) throws InterruptedException, ExecutionException {
    double wanted =
        Math.max(
            TASKS_PER_CORE * spark.defaultParallelism(),
            Math.ceil(requests.size() * secondsPerSolve / SECONDS_PER_TASK));
    CollectionAccumulator<String> replies = spark.sc().collectionAccumulator();
    DoubleAccumulator seconds = spark.sc().doubleAccumulator();
    String name = archive;
    JavaFutureAction<Void> job =
        spark
            .parallelize(requests, (int) Math.min(requests.size(), wanted))
            .foreachPartitionAsync(
                lines -> {
                  ExecutorWorker worker = ExecutorWorker.of(name);
                  long start = System.nanoTime();
                  while (lines.hasNext()) {
                    replies.add(worker.ask(lines.next()));
                  }
                  seconds.add((System.nanoTime() - start) / 1e9);
                });
    int printed = 0;
    for (boolean ended = false; !ended; ) {
      ended = hasEnded(job);
      List<String> all = replies.value();
      all.subList(printed, all.size()).forEach(out::println);
      out.flush();
      printed = all.size();
    }
    job.get();
    secondsPerSolve = seconds.sum() / requests.size();
  }

  private static boolean hasEnded(Future<Void> job) throws InterruptedException {
    try {
      job.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException e) {
      return job.isDone();
    }
  }
}
