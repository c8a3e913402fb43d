package org.aleator.reliability.solver;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.aleator.api.InputException;
import org.aleator.api.Scenario;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** A host's {@link ResponseSolver}. */
final class JavaSolver implements Solver {
  private final Model model;
  private final ResponseSolver solver;
  private final Timeout timeout;

  JavaSolver(Model model, ResponseSolver solver) {
    this.model = model;
    this.solver = solver;
    timeout = Timeout.of(model);
    model
        .options
        .find("outputs")
        .ifPresent(
            outputs -> {
              throw outputs.error("A solver in Java gives no 'outputs'.", "Remove the key.");
            });
  }

  @Override
  public Outcome solve(Trial trial, Path folder) throws InterruptedException {
    if (Double.isInfinite(timeout.seconds())) {
      return respond(trial);
    }
    // A thread cannot be killed, so one that hangs is interrupted and left behind.
    FutureTask<Outcome> task = new FutureTask<>(() -> respond(trial));
    Thread thread = new Thread(task, "aleator-" + trial.label);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(timeout.nanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return timeout.passed();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
    }
  }

  private Outcome respond(Trial trial) {
    Scenario scenario = model.scenario(trial);
    try {
      Outcome outcome = Outcome.of(solver.respond(scenario)).noting(model, scenario);
      return trial.wantsGradient && !outcome.hasFailed()
          ? solver
              .derivatives(scenario)
              .map(derivatives -> outcome.withGradient(model.adjoint(trial, derivatives)))
              .orElse(outcome)
          : outcome;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      return Outcome.failed("it threw " + e + ".");
    }
  }
}
