package org.aleator.it;

import static org.aleator.it.Reliabilities.await;
import static org.aleator.it.Reliabilities.lines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers on the loopback address. */
class SparkIT {
  private static final Path MODULE = Programs.ROOT.resolve("src/spark/target/aleator-spark.jar");

  @TempDir Path folder;
  private final List<Process> daemons = new ArrayList<>();

  @AfterEach
  void stop() throws InterruptedException {
    for (Process daemon : daemons) {
      kill(daemon);
    }
  }

  /** As when its machine dies. */
  private static void kill(Process process) throws InterruptedException {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().waitFor();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private ProcessBuilder withSpark(ProcessBuilder command) {
    command
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                folder.resolve("spark").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "SPARK_LOCAL_DIRS",
                folder.toString(),
                "ALEATOR_SPARK_JAR",
                MODULE.toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder));
    return command;
  }

  private Process daemon(String log, String name, Object... arguments) throws IOException {
    Stream<Object> words =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Dspark.master.rest.enabled=false",
            "-cp",
            folder.resolve("spark/jars") + "/*",
            "org.apache.spark.deploy." + name,
            "--host",
            "127.0.0.1",
            "--port",
            0,
            "--webui-port",
            0);
    daemons.add(
        withSpark(
                Programs.command(folder, Stream.concat(words, Arrays.stream(arguments)).toArray()))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(log).toFile())
            .start());
    return daemons.get(daemons.size() - 1);
  }

  private String startMaster() throws Exception {
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("spark")).resolve("jars"),
        MODULE.resolveSibling("spark/jars"));
    Files.createFile(folder.resolve("spark/RELEASE"));
    daemon("master.log", "master.Master");
    await(() -> Files.readString(folder.resolve("master.log")).contains("ALIVE"));
    return Pattern.compile("spark://127\\.0\\.0\\.1:\\d+")
        .matcher(Files.readString(folder.resolve("master.log")))
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  @Test
  void aRunThatLosesAWorkerGivesTheLocalAnswer() throws Exception {
    Programs.require("test", "-f", MODULE);
    String master = startMaster();
    Process doomed =
        daemon(
            "first.log",
            "worker.Worker",
            "--cores",
            1,
            "--memory",
            "1g",
            "--work-dir",
            "first",
            master);
    daemon(
        "second.log",
        "worker.Worker",
        "--cores",
        1,
        "--memory",
        "1g",
        "--work-dir",
        "second",
        master);

    Path study = Files.createDirectory(folder.resolve("study"));
    Path calls = folder.resolve("calls");
    Path gate = folder.resolve("gate");
    Files.writeString(study.resolve("offset.txt"), "{{offset}}\n");
    // Each executor stops within a solve until the gate opens. One realization fails.
    Reliabilities.scripted(
        study,
        "echo \"$0\" >>'"
            + calls
            + "'\nwhile [ -e '"
            + gate
            + "' ] && [ $(grep -cF \"$0\" '"
            + calls
            + "') -gt 3 ]; do sleep 0.1; done\n"
            + "case $PWD in *realization-000040) exit 1;; esac\n"
            + "awk -F, -v add=$(cat offset.txt) 'NR == 2 { printf \"%.17g\\n"
            + "\", $2 / 1e9 + add }' realization.csv\n",
        "method: subset, samples: 100, fails-above: 47, files: [offset.txt], variables: {offset:"
            + " {distribution: normal, mean: 0, std: 1}}");
    Reliabilities.run(study, "local").succeeded();
    Files.delete(calls);
    Files.createFile(gate);

    Process run =
        withSpark(Manual.shell(study, Manual.code("sh spark").replace("spark://host:7077", master)))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("run.log").toFile())
            .start();
    daemons.add(run);
    await(() -> lines(calls) == 8 || !run.isAlive());
    kill(doomed);
    Files.delete(gate);
    await(() -> !run.isAlive());
    assertEquals(0, run.exitValue(), Files.readString(folder.resolve("run.log")));
    Reliabilities.assertSameResult(study.resolve("local"), study.resolve("out"));
    assertTrue(Files.readString(study.resolve("out/spark.log")).contains("Lost executor"));
    assertTrue(Files.exists(study.resolve("out/failed/realization-000040/offset.txt")));
    List<String> scripts = Files.readAllLines(calls).stream().distinct().toList();
    assertTrue(
        scripts.size() == 2
            && scripts.stream().noneMatch(script -> Path.of(script).startsWith(study)),
        "Each executor has its own copy: " + scripts);
  }

  @Test
  void theDefaultDistributionSaysHowToGetTheModule() throws Exception {
    Reliabilities.scripted(folder, "echo 1\n", "fails-above: 2");
    Programs.Result result = Reliabilities.run(folder, "out", "--spark", "local");
    assertTrue(result.code() == 2 && result.err().contains("mvn -Pspark"), result.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }
}
