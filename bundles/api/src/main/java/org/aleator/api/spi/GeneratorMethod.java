package org.aleator.api.spi;

import java.util.List;
import org.aleator.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to factor a covariance. The pipeline measures and reports the error of the result. */
@ConsumerType
public interface GeneratorMethod {
  /** Returns the name that {@code method} takes. */
  String name();

  /** Returns the keys that it reads from {@code method}, besides {@code name}. */
  default List<String> keys() {
    return List.of();
  }

  /**
   * Prepares a generator, which must not depend on the number of threads.
   *
   * @param options the study's {@code method} as a mapping
   * @throws org.aleator.api.InputException if the method cannot serve these supports
   */
  Generator prepare(Covariance target, Settings options, Parallel parallel);
}
