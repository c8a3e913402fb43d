package org.aleator.reliability;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aleator.api.Reliability;
import org.aleator.mesh.plot.Illustrated;
import org.aleator.mesh.plot.Section;
import org.aleator.numerics.Figures;
import org.aleator.reliability.method.Estimate;
import org.aleator.reliability.method.Probability;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.run.FailedSolves;
import org.aleator.reliability.run.Runner;

/** A run's findings. */
record Conclusion(
    Probability pf,
    double index,
    String headline,
    List<String> warnings,
    Map<String, Object> summary,
    Map<String, List<List<Object>>> tables,
    Map<String, String> documents,
    List<Path> inputs,
    Supplier<List<Section>> pictures)
    implements Reliability.Result, Illustrated {
  private static final double COARSE = 0.5;

  static Conclusion of(
      Model model,
      Estimate estimate,
      Runner runner,
      String solver,
      List<String> solverWarnings,
      List<Path> inputs) {
    Probability pf = estimate.probability;
    Map<String, Object> summary =
        new LinkedHashMap<>(
            Figures.map(
                "pf",
                pf.value(),
                "pf-is-upper-bound",
                pf.isBound(),
                "pf-cov",
                orNull(pf.cov()),
                "pf-interval",
                Double.isNaN(pf.low()) ? Optional.empty() : Figures.list(pf.low(), pf.high()),
                "pf-bounds",
                Figures.list(pf.ifSafe(), pf.ifFailed()),
                "beta",
                orNull(estimate.beta()),
                "evaluations",
                runner.evaluations(),
                "failed-runs",
                runner.failures(),
                "method",
                estimate.method,
                "solver",
                solver,
                "seed",
                model.seed,
                "normals",
                model.normalCount()));
    summary.putAll(model.limit.summary());
    summary.putAll(estimate.facts);
    model.field.ifPresent(field -> summary.put("field", field.summary()));
    model.histories.ifPresent(histories -> summary.put("histories", histories.summary()));
    List<String> warnings = new ArrayList<>(model.warnings);
    warnings.addAll(solverWarnings);
    runner.historyWarning().ifPresent(warnings::add);
    if (runner.failures() > 0) {
      warnings.add(
          runner.failures()
              + " of "
              + Figures.count(runner.evaluations(), "solve")
              + " gave no response. The probability is "
              + text(pf.ifFailed())
              + " if they are failures, and "
              + text(pf.ifSafe())
              + " if they are safe. Their files are under '"
              + FailedSolves.NAME
              + "' in the folder of the run that made them, and --retry-failed repeats them. "
              + String.join(" ", runner.examples()));
    }
    if (pf.cov() > COARSE) {
      warnings.add(
          "With a CoV of "
              + Figures.text(pf.cov(), 2)
              + ", the probability is only an order of magnitude. Use more samples"
              + (estimate.method.equals("monte-carlo") ? ", or 'method: subset'." : "."));
    }
    warnings.addAll(estimate.warnings);
    return new Conclusion(
        pf,
        estimate.beta(),
        headline(estimate, runner),
        List.copyOf(warnings),
        Collections.unmodifiableMap(summary),
        Collections.unmodifiableMap(estimate.tables),
        Map.copyOf(estimate.documents),
        inputs,
        () ->
            Stream.concat(
                    Stream.of(
                        new Section(
                            "Convergence", estimate.plots.stream().map(Supplier::get).toList())),
                    estimate.shown.entrySet().stream()
                        .map(shown -> ScenarioPlots.of(shown.getKey(), model, shown.getValue())))
                .toList());
  }

  @Override
  public double probability() {
    return pf.value();
  }

  @Override
  public boolean isUpperBound() {
    return pf.isBound();
  }

  @Override
  public OptionalDouble cov() {
    return DoubleStream.of(pf.cov()).filter(Double::isFinite).findFirst();
  }

  @Override
  public OptionalDouble beta() {
    return DoubleStream.of(index).filter(Double::isFinite).findFirst();
  }

  @Override
  public String title() {
    return "Failure probability";
  }

  @Override
  public List<Section> sections() {
    return pictures.get();
  }

  private static String headline(Estimate estimate, Runner runner) {
    Probability pf = estimate.probability;
    String effort =
        Figures.count(runner.evaluations(), "solve")
            + (runner.failures() > 0 ? ", of which " + runner.failures() + " gave no response" : "")
            + " ("
            + estimate.method
            + ").";
    if (pf.isBound()) {
      return "No failure was seen, so the failure probability is below "
          + text(pf.value())
          + " with 95% confidence, from "
          + effort;
    }
    return "The failure probability is "
        + text(pf.value())
        + (Double.isFinite(estimate.beta())
            ? " (beta " + Figures.text(estimate.beta(), 4) + ")"
            : "")
        + (Double.isNaN(pf.low())
            ? " to first order; 'method: importance' measures the error of that. It took "
            : ", with 95% confidence between "
                + text(pf.low())
                + " and "
                + text(pf.high())
                + ", from ")
        + effort;
  }

  private static String text(double probability) {
    return probability > 0 && probability < 1e-3
        ? String.format(Locale.ROOT, "%.2e", probability)
        : Figures.text(probability, 3);
  }

  private static Object orNull(double value) {
    return Double.isFinite(value) ? value : Optional.empty();
  }
}
