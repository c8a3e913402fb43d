package org.aleator.reliability.method;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.Scenario;
import org.aleator.mesh.plot.Chart;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;
import org.aleator.reliability.solver.Folders;
import org.aleator.reliability.solver.ScenarioWriter;

/** Describes a design point. */
final class DesignReport {
  private DesignReport() {}

  static void add(Model model, DesignSearch search, Estimate estimate) {
    estimate.warnings.addAll(search.warnings);
    estimate.shown.put("The likeliest failure", search.point.trial());
    estimate.plots.add(
        () ->
            new Chart("The search for the design point.", "gradient", "beta")
                .add(
                    Chart.Style.POINTS,
                    "to the tangent plane",
                    Rows.of(search.course.size(), k -> k + 1),
                    search.course.stream().mapToDouble(beta -> beta).toArray()));
    Map<String, Object> shares = new LinkedHashMap<>();
    List<List<Object>> normals =
        new ArrayList<>(List.of(List.of("normal", "of", "value", "alpha")));
    int[] counts = model.counts();
    for (int block = 0, first = 0; block < counts.length; first += counts[block++]) {
      if (counts[block] > 0) {
        shares.put(
            Model.BLOCKS.get(block),
            Rows.squares(Arrays.copyOfRange(search.direction, first, first + counts[block])));
      }
      for (int k = first; k < first + counts[block]; k++) {
        normals.add(
            List.of(k, Model.BLOCKS.get(block), search.point.normals()[k], search.direction[k]));
      }
    }
    estimate.facts.put(
        "design-point",
        Figures.map(
            "beta",
            search.beta,
            "search-error",
            search.error,
            "iterations",
            search.iterations,
            "response",
            search.point.outcome().response,
            "gradient",
            search.point.outcome().gradient.length > 0 ? "solver" : "differences",
            "importance",
            shares));
    if (!model.variables.isEmpty()) {
      Scenario design = model.scenario(search.point.trial());
      Scenario median = model.scenario(Trial.at("median", new double[model.normalCount()]));
      estimate.tables.put(
          "design-point",
          Stream.concat(
                  Stream.of(List.<Object>of("variable", "value", "median")),
                  model.variables.stream()
                      .map(
                          name ->
                              List.<Object>of(name, design.variable(name), median.variable(name))))
              .toList());
    }
    estimate.tables.put("design-normals", normals);
    if (model.field.isPresent()) {
      estimate.documents.put("design-point.vtu", field(model, search));
    }
  }

  private static String field(Model model, DesignSearch search) {
    try {
      Path folder = Files.createTempDirectory("aleator-");
      try {
        ScenarioWriter.write(model, search.point.trial(), "vtu", folder);
        return Files.readString(folder.resolve("realization.vtu"));
      } finally {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
