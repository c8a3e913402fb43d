package org.aleator.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.aleator.api.spi.ResponseSolver;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A prepared reliability study: an immutable map from standard normals to all that a solver is
 * given. The field's normals come first, then those of the histories and of the variables.
 */
@ProviderType
public interface Reliability {
  /** Returns the field, if the study has regions. */
  Optional<RandomField> field();

  /** Returns the load histories, if the study has any. */
  Optional<LoadHistories> histories();

  /** Returns the names of the scalar variables. */
  List<String> variables();

  /** Returns how many independent standard normals one scenario takes. */
  int normalCount();

  /** Returns the scenario for a host's own {@link #normalCount()} standard normals. */
  Scenario scenario(double[] normals);

  /** Returns what a user must know before trusting any scenario, in sentences. */
  List<String> warnings();

  /**
   * Starts describing a run that keeps its journal in a folder, and resumes from one that is there.
   */
  Job in(Path folder);

  /**
   * An immutable description of a run; each setter returns a changed copy. Interrupt the calling
   * thread to stop it.
   */
  @ProviderType
  interface Job {
    /** Sets a solver in place of the study's. */
    Job solver(ResponseSolver solver);

    /** Sets how many solves run at once, and the progress listener. */
    Job execution(Execution execution);

    /** Sets who hears, in sentences, what was resumed and which solves fail. */
    Job log(Consumer<String> listener);

    /** Sets what becomes of the journals in the folder. */
    Job resume(Resume resume);

    /** Solves on an Apache Spark cluster, such as {@code spark://host:7077}. */
    Job spark(String master);

    /** Solves what the journals lack, and returns the result, for {@link Exporter} to write. */
    Result run() throws IOException;

    /** Solves and journals part 1 to {@code count} of a run, and returns how many solves it has. */
    long runShard(int shard, int count) throws IOException;

    /** Returns the result from the journals in the folder and in some others, without solving. */
    Result merge(List<Path> others) throws IOException;
  }

  /** A failure probability. The summary holds its interval, and all that depends on the method. */
  @ProviderType
  interface Result extends Findings {
    /** Returns the probability of failure. Solves that gave no response count as failures. */
    double probability();

    /** Tells whether no failure was seen, so that the probability is a 95% upper bound. */
    boolean isUpperBound();

    /** Returns the estimate's coefficient of variation; FORM and a bound have none. */
    OptionalDouble cov();

    /** Returns the reliability index, if it is finite. */
    OptionalDouble beta();
  }

  /** How a run treats earlier solves. */
  enum Resume {
    /** Uses them, and refuses a changed study. This is the default. */
    SAME_STUDY,
    /** Also uses them if only the method, its size, the limit or the time-out has changed. */
    REUSE,
    /** As {@link #REUSE}, and solves the failed ones again. */
    RETRY_FAILED,
    /** Deletes them. */
    RESTART
  }
}
