package org.aleator.reliability;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aleator.api.Execution;
import org.aleator.api.InputException;
import org.aleator.api.Reliability;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.reliability.method.Shard;

/** One run's description. */
record ReliabilityJob(
    PreparedReliability study,
    Path folder,
    Optional<ResponseSolver> hostSolver,
    Execution running,
    Consumer<String> listener,
    Reliability.Resume mode,
    Optional<String> master)
    implements Reliability.Job {
  private static final String JOURNAL = "journal.txt";

  @Override
  public Reliability.Job solver(ResponseSolver solver) {
    return new ReliabilityJob(study, folder, Optional.of(solver), running, listener, mode, master);
  }

  @Override
  public Reliability.Job execution(Execution execution) {
    return new ReliabilityJob(study, folder, hostSolver, execution, listener, mode, master);
  }

  @Override
  public Reliability.Job log(Consumer<String> log) {
    return new ReliabilityJob(study, folder, hostSolver, running, log, mode, master);
  }

  @Override
  public Reliability.Job resume(Reliability.Resume resume) {
    return new ReliabilityJob(study, folder, hostSolver, running, listener, resume, master);
  }

  @Override
  public Reliability.Job spark(String address) {
    return new ReliabilityJob(
        study, folder, hostSolver, running, listener, mode, Optional.of(address));
  }

  @Override
  public Reliability.Result run() throws IOException {
    return new Run(this, JOURNAL, Optional.empty()).perform(Run::findings);
  }

  @Override
  public long runShard(int shard, int count) throws IOException {
    if (count < 1 || shard < 1 || shard > count) {
      throw new InputException(
          "There is no shard " + shard + " of " + count + ".", "Count the shards from 1.");
    }
    refuseRestart("a shard");
    return new Run(this, "journal-" + shard + "-of-" + count + ".txt", Optional.empty())
        .perform(
            (run, runner) -> {
              run.method.runShard(runner, new Shard(shard - 1, count));
              return runner.evaluations();
            });
  }

  @Override
  public Reliability.Result merge(List<Path> others) throws IOException {
    refuseRestart("a merge");
    return new Run(this, JOURNAL, Optional.of(others)).perform(Run::findings);
  }

  private void refuseRestart(String what) {
    if (mode == Reliability.Resume.RESTART) {
      throw new InputException(
          "A restart of " + what + " would delete the other shards' solves.",
          "Choose another output folder.");
    }
  }
}
