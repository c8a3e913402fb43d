package org.aleator.reliability.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.RunException;
import org.aleator.numerics.Figures;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Outcome;

/** Gives the methods their outcomes: from the journals where it can, and else from the backend. */
public final class Runner {
  /** If so many solves fail before one succeeds, the solver is set up wrongly. */
  private static final int TRIAL_RUN = 32;

  private static final int MOST_TOLD = 3;

  private final Journal journal;
  private final Backend backend;
  private final FailedSolves failedSolves;
  private final Watcher watcher;
  private final List<String> examples = new ArrayList<>();
  private final AtomicLong done = new AtomicLong();
  private final AtomicInteger told = new AtomicInteger();
  private final Queue<String> news = new ConcurrentLinkedQueue<>();
  private String task = "Solving";
  private long total;
  private long evaluations;
  private long failures;
  private long misses;
  private String firstMiss = "";

  /**
   * Who follows a run.
   *
   * @param inputs throws if the run may not go on
   */
  public record Watcher(
      Execution.Progress progress,
      Consumer<String> log,
      Runnable inputs,
      BooleanSupplier stopped) {}

  /** Creates a runner. */
  public Runner(Journal journal, Backend backend, FailedSolves failedSolves, Watcher watcher) {
    this.journal = journal;
    this.backend = backend;
    this.failedSolves = failedSolves;
    this.watcher = watcher;
  }

  /** Starts a task of some solves, for the progress listener. */
  public void begin(String name, long solves) {
    task = name;
    total = solves;
    done.set(0);
  }

  /** Returns the trials' outcomes, in their order. */
  public List<Outcome> solve(List<Trial> trials) {
    if (evaluations == failures && trials.size() > TRIAL_RUN) {
      List<Outcome> first = solve(trials.subList(0, TRIAL_RUN));
      return Stream.concat(first.stream(), solve(trials.subList(TRIAL_RUN, trials.size())).stream())
          .toList();
    }
    Outcome[] outcomes = new Outcome[trials.size()];
    IntStream.range(0, outcomes.length)
        .forEach(k -> journal.find(trials.get(k)).ifPresent(found -> outcomes[k] = found));
    int[] missing = IntStream.range(0, outcomes.length).filter(k -> outcomes[k] == null).toArray();
    done.addAndGet(outcomes.length - missing.length);
    try {
      if (missing.length > 0) {
        backend.solve(
            Arrays.stream(missing).mapToObj(trials::get).toList(),
            listener(trials, missing, outcomes));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The calling thread was interrupted.");
    }
    evaluations += outcomes.length;
    for (int k = 0; k < outcomes.length; k++) {
      if (outcomes[k].hasFailed() && ++failures <= MOST_TOLD) {
        examples.add(sentence(trials.get(k), outcomes[k]));
      }
      if (!outcomes[k].miss.isEmpty() && ++misses == 1) {
        firstMiss = trials.get(k).label + ": " + outcomes[k].miss;
      }
    }
    if (evaluations >= TRIAL_RUN) {
      requireResponse();
    }
    return List.of(outcomes);
  }

  private Backend.Listener listener(List<Trial> trials, int[] missing, Outcome[] outcomes) {
    return new Backend.Listener() {
      @Override
      public void solved(int position, Outcome outcome, Path folder) throws IOException {
        Trial trial = trials.get(missing[position]);
        watcher.inputs.run();
        journal.add(trial, outcome);
        failedSolves.settle(trial, outcome, folder);
        outcomes[missing[position]] = outcome;
        done.incrementAndGet();
        if (outcome.hasFailed() && told.incrementAndGet() <= MOST_TOLD) {
          news.add(sentence(trial, outcome));
        }
      }

      @Override
      public void waiting() throws IOException {
        if (watcher.stopped.getAsBoolean()) {
          throw new IllegalStateException(
              "Aleator's bundle was stopped. Get the service again and resume the run.");
        }
        journal.settle();
        Stream.generate(news::poll).takeWhile(Objects::nonNull).forEach(watcher.log);
        watcher.progress.update(task, Math.min(done.get(), total), total);
      }
    };
  }

  private static String sentence(Trial trial, Outcome outcome) {
    return "The solve " + trial.label + " failed: " + outcome.failure;
  }

  /** Ends a run in which every solve has failed. */
  public void requireResponse() {
    if (evaluations == failures && failures > 0) {
      throw new RunException(
          "No solve gave a response, in "
              + Figures.count(failures, "attempt")
              + ". "
              + examples.get(0)
              + " Its files are in the output folder, under '"
              + FailedSolves.NAME
              + "'.");
    }
  }

  /** Returns the number of solves so far, those from the journals included. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns how many of them failed. */
  public long failures() {
    return failures;
  }

  /** Returns why the first few failed, in sentences. */
  public List<String> examples() {
    return List.copyOf(examples);
  }

  /** Returns a warning if some solves' load histories missed their target. */
  public Optional<String> historyWarning() {
    return misses == 0
        ? Optional.empty()
        : Optional.of(
            "In "
                + misses
                + " of "
                + Figures.count(evaluations, "solve")
                + " the load history missed its target. The first is "
                + firstMiss);
  }
}
