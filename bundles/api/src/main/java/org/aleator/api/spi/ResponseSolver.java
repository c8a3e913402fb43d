package org.aleator.api.spi;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.Scenario;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A solver in Java. Pass it to a job, or register it as a service and name it as the study's {@code
 * service}. Several threads call it at once.
 */
@ConsumerType
@FunctionalInterface
public interface ResponseSolver {
  /**
   * Returns the response. An exception, or a number that is not finite, makes this a failed solve.
   * An {@link org.aleator.api.InputException}, as for a misspelt property, ends the run instead.
   */
  double respond(Scenario scenario);

  /**
   * Returns the name in studies and journals. Change it when the responses change, so that no old
   * journal is resumed. The journal of a solver with an empty name is never resumed.
   */
  default String name() {
    return "";
  }

  /** Returns this solver under a name, which lets a lambda's run be resumed. */
  default ResponseSolver named(String name) {
    ResponseSolver solver = this;
    return new ResponseSolver() {
      @Override
      public double respond(Scenario scenario) {
        return solver.respond(scenario);
      }

      @Override
      public String name() {
        return name;
      }

      @Override
      public Optional<Map<String, double[]>> derivatives(Scenario scenario) {
        return solver.derivatives(scenario);
      }
    };
  }

  /**
   * Returns the response's derivatives by property and row, for FORM; or nothing, to have them by
   * finite differences.
   */
  default Optional<Map<String, double[]>> derivatives(Scenario scenario) {
    return Optional.empty();
  }
}
