package org.aleator.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Reliability;
import org.aleator.api.RunException;
import org.aleator.api.Shape;
import org.aleator.api.Study;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.reliability.solver.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Resuming, shards, and what a journal refuses. */
class JournalTest extends Studies {
  private static final String STUDY = "samples: 200, fails-above: 3, " + TWO_NORMALS;

  private final AtomicInteger calls = new AtomicInteger();

  private final ResponseSolver unnamed =
      scenario -> {
        calls.incrementAndGet();
        return scenario.variable("y") < -1.8
            ? Double.NaN
            : scenario.variable("x") + Math.exp(scenario.variable("y") / 3);
      };

  private final ResponseSolver solver = unnamed.named("java");
  private final ResponseSolver zero = ((ResponseSolver) scenario -> 0).named("java");

  private Reliability.Job kept(String entries, String... lines) {
    return open(entries, lines).in(folder.resolve("kept")).solver(solver);
  }

  private Path journal() {
    return folder.resolve("kept/journal.txt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"monte-carlo", "subset", "form", "importance"})
  void aJournalCutAtAnyByteResumesToTheSameAnswerWithoutRepeats(String method) throws IOException {
    Reliability.Job job = kept("method: " + method + ", " + STUDY);
    Findings whole = job.execution(Execution.defaults().withThreads(1)).run();
    byte[] bytes = Files.readAllBytes(journal());
    for (int length : new Random(1).ints(6, 0, bytes.length).toArray()) {
      Files.write(journal(), Arrays.copyOf(bytes, length));
      long finished =
          Math.max(
              0,
              Files.readAllLines(journal()).stream()
                      .filter(line -> !Lines.split(line).isEmpty())
                      .count()
                  - 1);
      calls.set(0);
      assertSameResult(whole, job.run());
      assertEquals(figure(whole, "evaluations") - finished, calls.get());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"monte-carlo", "subset, runs: 4", "importance"})
  void shardsMergeToTheSameAnswer(String method) throws IOException {
    Reliability study = open("method: " + method + ", " + STUDY);
    Findings whole = job(study).solver(solver).run();
    Reliability.Job job = study.in(folder.resolve("first")).solver(solver);
    job.runShard(3, 3);
    job.runShard(1, 3);
    assertRefused("lack some solves", () -> job.merge(List.of()));
    study.in(folder.resolve("second")).solver(solver).runShard(2, 3);
    calls.set(0);
    assertSameResult(whole, job.merge(List.of(folder.resolve("second"))));
    assertEquals(0, calls.get());
    assertSameResult(whole, job.merge(List.of()));
  }

  @Test
  void aChangedStudyIsRefusedAndItsJournalKept() throws IOException {
    kept(STUDY).run();
    String before = Files.readString(journal());
    assertRefused("the seed", () -> kept(STUDY, "seed: 2").run());
    assertRefused(
        "'variables'",
        () -> kept(STUDY.replace("std: 1}}", "std: 2}}")).resume(Reliability.Resume.REUSE).run());
    assertRefused(
        "the side",
        () -> kept(STUDY.replace("above", "below")).resume(Reliability.Resume.REUSE).run());
    assertRefused("--reuse", () -> kept(STUDY.replace("200", "300")).run());
    assertEquals(before, Files.readString(journal()));
    assertSameResult(
        run(solver, STUDY, "seed: 2"),
        kept(STUDY, "seed: 2").resume(Reliability.Resume.RESTART).run());
  }

  @Test
  void aChangedInputFileIsRefused() throws IOException {
    String study =
        "samples: 5, fails-above: 1, variables: {x: {distribution: empirical, file: x.csv, tails:"
            + " normal}}";
    String readings =
        IntStream.range(0, 40)
            .mapToObj(k -> k * k + "\n")
            .collect(Collectors.joining("", "x\n", ""));
    Files.writeString(folder.resolve("x.csv"), readings);
    kept(study).solver(zero).run();
    Files.writeString(folder.resolve("x.csv"), readings + "9000\n");
    assertRefused("the file x.csv", () -> kept(study).solver(zero).run());
  }

  @Test
  void moreSamplesReuseTheEarlierOnesAndFailedOnesCanBeRetried() throws IOException {
    kept(STUDY).run();
    String longer = STUDY.replace("200", "300");
    calls.set(0);
    Findings extended = kept(longer).resume(Reliability.Resume.REUSE).run();
    assertEquals(100, calls.get());
    assertSameResult(run(solver, longer), extended);
    assertEquals(
        figure(extended, "failed-runs"), folder.resolve("kept/failed").toFile().list().length);
    Findings mended = kept(longer).solver(zero).resume(Reliability.Resume.RETRY_FAILED).run();
    assertTrue(figure(extended, "failed-runs") > 0 && figure(mended, "failed-runs") == 0);
    assertEquals(0, folder.resolve("kept/failed").toFile().list().length);
    assertSameResult(mended, kept(longer).run());
  }

  @Test
  void aSpoiltLineIsSolvedAgain() throws IOException {
    Findings whole = kept(STUDY).run();
    Files.writeString(
        journal(),
        Files.readString(journal()).replace("realization-000007\t", "realization-000007\t1"));
    calls.set(0);
    assertSameResult(whole, kept(STUDY).run());
    assertEquals(1, calls.get());
  }

  @Test
  void aSolverThatNeverWorksEndsTheRunAndLeavesNoObstacle() throws IOException {
    assertSays(
        RunException.class,
        "in 32 attempts",
        () ->
            kept(STUDY, "seed: 5")
                .solver(
                    scenario -> {
                      throw new ArithmeticException("singular");
                    })
                .run());
    assertTrue(
        Files.readString(folder.resolve("kept/failed/realization-000031/failure.txt"))
            .contains("singular"));
    assertSameResult(run(solver, STUDY), kept(STUDY).run());
  }

  @Test
  void aHungSolveFailsAtItsTimeOut() throws IOException {
    Findings found =
        run(
            scenario -> {
              if (calls.incrementAndGet() == 3) {
                LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(5));
              }
              return 0;
            },
            "timeout: 2, " + STUDY);
    assertEquals(1 / 200.0, figure(found, "pf"));
    assertWarns("had not ended after 2 s", found);
  }

  @ParameterizedTest
  @CsvSource({"my notes, not a journal", "aleator-journal 2, later version"})
  void anotherFileOfThatNameIsLeftAlone(String text, String words) throws IOException {
    Files.createDirectories(journal().getParent());
    Files.writeString(journal(), text);
    assertRefused(words, () -> kept(STUDY).resume(Reliability.Resume.RESTART).run());
    assertEquals(text, Files.readString(journal()));
  }

  @Test
  void twoRunsCannotShareAJournal() {
    assertRefused(
        "Another run",
        () ->
            kept(STUDY)
                .solver(
                    scenario -> {
                      throw assertThrows(InputException.class, () -> kept(STUDY).run());
                    })
                .run());
  }

  @Test
  void theJournalOfAnUnnamedSolverIsNeverTakenForAnothers() throws IOException {
    Reliability.Result first = kept(STUDY).solver(unnamed).run();
    assertEquals(figure(first, "pf"), first.probability());
    assertEquals(figure(first, "pf-cov"), first.cov().orElseThrow());
    assertEquals(
        -NORMAL.inverseCumulativeProbability(first.probability()),
        first.beta().orElseThrow(),
        1e-9);
    Reliability.Job other = kept(STUDY).solver(scenario -> 0);
    assertRefused("without a name", other::run);
    assertTrue(other.resume(Reliability.Resume.RESTART).run().isUpperBound());
  }

  @Test
  void aHostsMeshThatMovedIsRefused() throws IOException {
    Study study =
        READER.parse(
            "version: 1\n"
                + "regions: {all: {correlation: {model: exponential, theta: 2}, properties: {E: "
                + STANDARD
                + "}}}\nreliability: {samples: 3, fails-above: 1}");
    DoubleFunction<Reliability.Job> at =
        x ->
            SERVICE
                .open(
                    study.withMesh(
                        Mesh.builder().node(1, x, 0, 0).element(1, Shape.POINT, 1).build()))
                .in(folder)
                .solver(zero);
    assertSameResult(at.apply(1).run(), at.apply(1).run());
    assertRefused("the mesh", () -> at.apply(2).run());
  }

  @Test
  void historiesThatMissTheirTargetAreWarnedOfAlsoAfterResuming() throws IOException {
    Reliability.Job job =
        kept("samples: 4, fails-above: 1, histories: {time: {step: 1, points: 256}, method: {name:"
                + " spectral-correction, iterations: 1}, channels: {u: {spectrum: {form: band, to:"
                + " 2}, std: 1, skewness: 1.5, kurtosis: 8}}}")
            .solver(zero);
    Findings found = job.run();
    assertWarns("In 4 of 4 solves the load history missed its target", found);
    assertWarns("did not converge", found);
    assertSameResult(found, job.merge(List.of()));
  }
}
