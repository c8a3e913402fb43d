package org.aleator.truss.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.LoadCase;
import org.aleator.truss.model.Truss;

/** The loads that a plan may choose from. */
public final class Candidates {
  private Candidates() {}

  /**
   * Returns those under {@code plan}; else, before any reading, the test's own load cases; else one
   * force along each free degree of freedom.
   */
  public static List<LoadCase> of(TrussTest test) {
    Optional<Settings> plan = test.settings().find("plan");
    Optional<Settings> listed = plan.flatMap(keys -> keys.find("candidates"));
    Optional<Settings> force = plan.flatMap(keys -> keys.find("force"));
    if (listed.isPresent() && force.isPresent()) {
      throw force
          .get()
          .error("The plan has both 'candidates' and 'force'.", "Keep one of the two.");
    }
    if (listed.isPresent() || (force.isEmpty() && !test.hasReadings())) {
      return test.loadCases(
          listed
              .or(() -> test.settings().find("load-cases"))
              .orElseThrow(
                  () ->
                      test.settings()
                          .error(
                              "There are no loads to choose from.",
                              "Add 'load-cases', or 'plan: {force: 10e3}' to try that force at"
                                  + " every node.")));
    }
    double size =
        force
            .map(Settings::positive)
            .orElseGet(
                () ->
                    test.loadCases(test.settings().get("load-cases")).stream()
                        .flatMap(each -> each.loads().stream())
                        .mapToDouble(LoadCase.Load::size)
                        .max()
                        .orElseThrow());
    Truss truss = test.truss();
    int axes = truss.dimension();
    // The last axis is taken to point up, and a load along it to hang.
    return IntStream.range(0, truss.freedomCount())
        .filter(i -> !truss.isRestrained(i))
        .mapToObj(
            i ->
                new LoadCase(
                    "node-" + truss.nodeName(i / axes) + "-" + Space.axisName(i % axes),
                    List.of(
                        new LoadCase.Load(
                            i / axes,
                            Figures.list(
                                Rows.of(
                                    axes,
                                    axis ->
                                        axis != i % axes ? 0 : axis == axes - 1 ? -size : size))))))
        .toList();
  }
}
