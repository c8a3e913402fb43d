package org.aleator.it;

import static org.aleator.it.Reliabilities.FIRST_MODULUS;
import static org.aleator.it.Reliabilities.assertSameResult;
import static org.aleator.it.Reliabilities.await;
import static org.aleator.it.Reliabilities.figure;
import static org.aleator.it.Reliabilities.lines;
import static org.aleator.it.Reliabilities.run;
import static org.aleator.it.Reliabilities.scripted;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.FieldProvider;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.Reliability;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.spi.ResponseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** External commands and libraries, and runs that are killed, interrupted or split. */
class ReliabilityIT extends Hosted {
  private Reliability.Job job(Path study) {
    return aleator.service(ReliabilityProvider.class).open(study).in(folder.resolve("out"));
  }

  private static double[] firstModuli(int count) {
    RandomField field = aleator.service(FieldProvider.class).open(NativeHosts.BAR);
    return IntStream.range(0, count)
        .mapToDouble(index -> field.realization(index).value("E", 1) / 1e9)
        .toArray();
  }

  private ProcessBuilder arrayTask(int id) throws IOException {
    ProcessBuilder task = Manual.shell(folder, Manual.code("sh slurm"));
    task.environment()
        .putAll(Map.of("SLURM_ARRAY_TASK_ID", String.valueOf(id), "SLURM_ARRAY_TASK_COUNT", "2"));
    return task;
  }

  @Test
  void aKilledRunAndShardsGiveTheUninterruptedResult() throws Exception {
    Path calls = folder.resolve("calls");
    Path gate = folder.resolve("gate");
    scripted(
        folder,
        "case $PWD in *-00002[01]) while [ -e '"
            + gate
            + "' ]; do sleep 0.05; done;; esac\necho >>'"
            + calls
            + "'\n"
            + FIRST_MODULUS,
        "samples: 60, fails-above: 35");
    run(folder, "whole").succeeded();
    assertEquals(
        Arrays.stream(firstModuli(60)).filter(modulus -> modulus > 35).count() / 60.0,
        figure(folder.resolve("whole"), "pf"));

    Files.createFile(gate);
    Process killed = Reliabilities.command(folder, "resumed", "--threads", 2).start();
    await(() -> lines(folder.resolve("resumed/journal.txt")) == 22);
    List<ProcessHandle> solvers = killed.descendants().toList();
    killed.destroyForcibly().waitFor();
    solvers.forEach(ProcessHandle::destroyForcibly);
    assertFalse(Files.exists(folder.resolve("resumed/summary.json")));
    Files.delete(gate);
    assertTrue(run(folder, "resumed").err().contains("Found 20 finished solves"));
    assertSameResult(folder.resolve("whole"), folder.resolve("resumed"));
    assertEquals(
        Programs.names(folder.resolve("whole")), Programs.names(folder.resolve("resumed")));

    Process first = arrayTask(1).start();
    Programs.run(arrayTask(2)).succeeded();
    assertEquals(0, first.waitFor());
    Programs.run(Manual.shell(folder, Manual.code("sh merge"))).succeeded();
    assertSameResult(folder.resolve("whole"), folder.resolve("out"));
    // A solver that was just starting when its run was killed may have ended by itself.
    assertEquals(181, lines(calls), 1);

    Files.writeString(folder.resolve("solve.sh"), "echo 1\n");
    Programs.Result refused = run(folder, "resumed");
    assertTrue(refused.code() == 2 && refused.err().contains("the file solve.sh"), refused.err());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptLeavesNoProcessAndNoFailedSolve(boolean solversHearItFirst) throws Exception {
    Path ids = folder.resolve("ids");
    // One sleeper is an orphan at once, and both ignore the polite signals.
    scripted(
        folder,
        "trap 'exit 1' TERM\n(trap '' INT TERM; sleep 600 & echo $! >>'"
            + ids
            + "')\n(trap '' INT TERM; exec sleep 600) &\necho $! >>'"
            + ids
            + "'\nwait\n",
        "samples: 9, fails-above: 1");
    Process process = Reliabilities.command(folder, "out", "--threads", 2).start();
    await(() -> lines(ids) == 4);
    if (solversHearItFirst) {
      process.children().forEach(ProcessHandle::destroy);
    }
    process.destroy();
    process.waitFor();
    for (String id : Files.readAllLines(ids)) {
      assertTrue(
          ProcessHandle.of(Long.parseLong(id)).flatMap(left -> left.info().command()).isEmpty(),
          id);
    }
    assertTrue(lines(folder.resolve("out/journal.txt")) <= 2);
  }

  @Test
  void crashedHungAndUnparsableSolvesAreKeptAndNeverSafe() throws Exception {
    Findings found =
        job(scripted(
                folder,
                """
                case $PWD in
                  *1) echo 0; echo 'no convergence' >&2; exit 3;;
                  *2) sleep 600;;
                  *3) echo 0; echo done;;
                  *4) echo nan;;
                  *5) ;;
                  *6) echo 2;;
                  *) echo ' 1.0D-1 '; echo;;
                esac
                """,
                "samples: 10, timeout: 3, fails-above: 1"))
            .run();
    assertEquals(
        List.of(5L, 0.6, List.of(0.1, 0.6)),
        Stream.of("failed-runs", "pf", "pf-bounds").map(found.summary()::get).toList());
    Path failed = folder.resolve("out/failed");
    assertEquals(5, Programs.names(failed).size());
    assertEquals(
        List.of("failure.txt", "realization.csv", "stderr.txt", "stdout.txt"),
        Programs.names(failed.resolve("realization-000001")));
    assertTrue(found.warnings().get(0).contains("code 3 after printing 'no convergence'"));
  }

  @Test
  void aSolveGetsItsFilesVariablesAndArgumentsAsText() throws Exception {
    Files.createDirectory(folder.resolve("model"));
    Files.writeString(folder.resolve("model/load.txt"), "{{ load }}\n");
    Files.writeString(
        folder.resolve("solve.sh"),
        """
        set -e
        [ "$(echo *)" = "E.npy elements.csv model nu.npy realization.csv variables.csv" ]
        [ "$1" = '$(touch x); *' ] && [ "$2" = "$(cat model/load.txt)" ]
        grep -qx "load,$2" variables.csv
        echo "load = $2"
        """
            + FIRST_MODULUS);
    Findings found =
        job(Reliabilities.bar(
                folder,
                "command: [sh, solve.sh, '$(touch x); *', '{{load}}'], files: [model], format:"
                    + " [csv, npy, elements], outputs: [load], variables: {load: {distribution:"
                    + " uniform, lower: 1, upper: 2}}, samples: 6, fails-above: 35"))
            .run();
    assertArrayEquals(firstModuli(6), Reliabilities.responses(found), 1e-13);
    assertEquals(1.5, (Double) found.tables().get("responses").get(1).get(3), 0.5);
  }

  @Test
  void aScriptThatChangesInMidRunEndsItUnjournalled() throws Exception {
    Reliability.Job job =
        job(scripted(folder, "echo '#' >>\"$0\"\necho 1\n", "samples: 6, fails-above: 2"));
    assertTrue(
        assertThrows(InputException.class, job::run)
            .getMessage()
            .contains("changed during the run"));
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aRebuiltProgramWithAnAbsolutePathIsAChange() throws Exception {
    Path program = Files.writeString(folder.resolve("solver"), "#!/bin/sh\necho 1\n");
    Path study =
        Reliabilities.bar(folder, "command: ['" + program + "'], samples: 2, fails-above: 2");
    assertTrue(
        assertThrows(InputException.class, job(study)::run).getMessage().contains("chmod +x"));
    assertTrue(program.toFile().setExecutable(true));
    job(study).run();
    Files.writeString(program, "#!/bin/sh\necho 3\n");
    assertTrue(
        assertThrows(InputException.class, job(study)::run)
            .getMessage()
            .contains("the file solver"));
  }

  @Test
  void aRegisteredServiceSolves() throws Exception {
    ResponseSolver modulus = scenario -> scenario.field().value("E", 1) / 1e9;
    aleator.register(ResponseSolver.class, modulus.named("modulus"));
    assertArrayEquals(
        firstModuli(8),
        Reliabilities.responses(
            job(Reliabilities.bar(folder, "service: modulus, samples: 8, fails-above: 35")).run()));
  }

  private void library(String atStartOfSolve) throws Exception {
    NativeHosts.compile(
        folder,
        NativeHosts.C + " -shared -fPIC",
        "libbar.so",
        Files.writeString(
            folder.resolve("bar.c"),
            Files.readString(NativeHosts.EXAMPLES.resolve("solver/bar_solver.c"))
                .replace("(void)index;", atStartOfSolve)));
  }

  @Test
  void aLibrarysCrashOrHangFailsOnlyThatSolve() throws Exception {
    library("printf(\"noise\"); fflush(stdout); if (index == 2) abort(); while (index == 4) {}");
    Reliabilities.bar(
        folder, "library: {file: libbar.so, options: 1e6}, timeout: 8, samples: 8, fails-above: 1");
    Programs.Result result = run(folder, "isolated", "--threads", 2);
    result.succeeded();
    assertEquals(2, figure(folder.resolve("isolated"), "failed-runs"));
    assertTrue(
        result.err().contains("ended its process") && result.err().contains("had not ended"),
        result.err());
    assertTrue(Files.exists(folder.resolve("isolated/failed/realization-000002/realization.csv")));
    double expected =
        Arrays.stream(
                aleator
                    .service(FieldProvider.class)
                    .open(NativeHosts.BAR)
                    .realization(7)
                    .values("E"))
            .map(modulus -> 1e5 / modulus)
            .sum();
    assertEquals(
        expected,
        Double.parseDouble(
            Files.readAllLines(folder.resolve("isolated/responses.csv"))
                .get(8)
                .replace("7,safe,", "")),
        1e-16);
  }

  @Test
  void aLibraryGetsVariablesAsFurtherProperties() throws Exception {
    library("if (index >= 0) { responses[0] = values[2 * 100 + 5]; return 0; }");
    assertArrayEquals(
        new double[] {4, 4},
        Reliabilities.responses(
            job(Reliabilities.bar(
                    folder,
                    "library: {file: libbar.so, options: 1}, variables: {load: 4}, samples: 2,"
                        + " fails-above: 1"))
                .run()));
  }
}
