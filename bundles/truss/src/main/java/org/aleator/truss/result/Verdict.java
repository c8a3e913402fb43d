package org.aleator.truss.result;

import java.util.List;
import java.util.Optional;
import org.aleator.api.truss.Identification;

/** One bar's result. */
record Verdict(
    long id,
    Identification.Status status,
    double nominal,
    Optional<Identification.Estimate> stiffness)
    implements Identification.Bar {
  static final List<Object> HEADER = List.of("bar", "ea", "std", "low", "high", "ratio", "status");

  List<Object> row() {
    return stiffness
        .<List<Object>>map(
            ea ->
                List.of(
                    id,
                    ea.value(),
                    ea.std(),
                    ea.low(),
                    ea.high(),
                    ea.value() / nominal,
                    status.key()))
        .orElseGet(() -> List.of(id, "", "", "", "", "", status.key()));
  }
}
