package org.aleator.api;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that loads a user's solver from a shared library, as {@code aleator_solver.h}
 * describes it.
 */
@ProviderType
public interface NativeSolvers {
  /**
   * Loads a library and opens its solver for a field's rows and properties. The library runs inside
   * this process, so load only one that you trust.
   *
   * @param options text for the solver, such as the name of its input file
   * @throws InputException if the library is not such a solver, or it refuses the field or the
   *     options
   */
  Solver load(Path library, RandomField field, String options);

  /** An open solver. Calls from several threads take turns. */
  @ProviderType
  interface Solver extends AutoCloseable {
    /**
     * Returns the responses to a realization of the field.
     *
     * @throws RunException if the solver fails, or gives a response that is not finite. It can
     *     still be given other realizations.
     */
    double[] solve(Realization realization);

    @Override
    void close();
  }
}
