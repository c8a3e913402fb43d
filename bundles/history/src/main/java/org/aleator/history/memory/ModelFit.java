package org.aleator.history.memory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.history.record.Recording;
import org.aleator.history.spec.Inputs;
import org.aleator.history.spec.Quantities;
import org.aleator.history.spec.Targets;
import org.aleator.history.spec.TimeAxis;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/**
 * Identifies a model from a recorded input and output. Its error is measured on the last fifth,
 * before that joins the fit.
 */
final class ModelFit {
  private static final int LONGEST_MEMORY = 30;
  private static final int MOST_PARAMETERS = 600;
  private static final int POINTS_PER_PARAMETER = 5;
  private static final int SEARCH_POINTS = 4096;
  private static final int SEARCH_STEPS = 40;
  private static final int MOST_STEPS = 300;
  private static final double POOR = 0.05;

  private final String channel;
  private final Settings options;
  private final Inputs inputs;
  private final String name;
  private final Recording input;
  private final Recording output;
  private final int memory;

  ModelFit(String channel, Settings options, Targets targets) {
    this.channel = channel;
    this.options = options;
    inputs = targets.inputs;
    name = options.get("name").text();
    options.allowKeys(
        name.equals("network")
            ? List.of("name", "identify", "memory", "hidden")
            : List.of("name", "identify", "memory"));
    Settings records = options.get("identify");
    records.allowKeys(List.of("file", "input", "output"));
    input = read(records, "input", targets.axis);
    output = read(records, "output", targets.axis);
    if (input.points() != output.points() || Arrays.equals(input.values(), output.values())) {
      throw records.error(
          input.points() == output.points()
              ? "The input and the output are the same record."
              : "The input has "
                  + input.points()
                  + " points, and the output "
                  + output.points()
                  + ".",
          "Give two signals that were recorded together.");
    }
    input.requireSameStart(output, records);
    memory = (int) options.get("memory").integer(0, LONGEST_MEMORY);
  }

  /** With a {@code file}, the input and the output are its columns; without, each is a record. */
  private Recording read(Settings records, String role, TimeAxis axis) {
    Recording record =
        inputs.recordings.read(
            records
                .find("file")
                .map(
                    file ->
                        Settings.of(
                            Map.of("file", file, "column", records.get(role)), records.origin()))
                .orElseGet(() -> records.get(role)),
            role);
    record.requireStep(axis.step, records.get(role));
    return record;
  }

  private List<LagModel.Weighted> starts() {
    if (name.equals("network")) {
      Network network =
          new Network(
              memory,
              options.find("hidden").map(value -> (int) value.integer(1, 100)).orElse(8),
              input.moments(),
              output.moments());
      return IntStream.range(0, 3)
          .mapToObj(n -> new LagModel.Weighted(network, normals(n, network.parameterCount())))
          .toList();
    }
    if (name.equals("bendat-2")) {
      return IntStream.range(0, 12)
          .mapToObj(
              n -> {
                FilteredPowers model = new FilteredPowers(memory, n % 2 == 0 ? 1 : -1);
                return new LagModel.Weighted(
                    model,
                    model.start(
                        normals(n, model.terms().size()), input.moments(), output.moments()));
              })
          .toList();
    }
    Polynomial model =
        name.equals("volterra") ? Polynomial.volterra(memory, memory) : Polynomial.bendat(memory);
    return List.of(new LagModel.Weighted(model, new double[model.terms().size()]));
  }

  /** The study's seed does not change the model. */
  private static double[] normals(int start, int count) {
    double[] normals = new double[count];
    new NormalStream(0, "start").fill(start, normals);
    return normals;
  }

  Response response(boolean periodic) {
    List<LagModel.Weighted> starts = starts();
    int size = starts.get(0).parameters.length;
    double[] y = input.values();
    double[] x = output.values();
    if (size > MOST_PARAMETERS || y.length < POINTS_PER_PARAMETER * size + memory) {
      throw options.error(
          "The model has " + size + " parameters, for records of " + y.length + " points.",
          "Make it smaller: it may have "
              + MOST_PARAMETERS
              + ", and needs "
              + POINTS_PER_PARAMETER
              + " points for each.");
    }
    int split = y.length - y.length / 5;
    LagModel.Weighted start =
        starts.size() == 1
            ? starts.get(0)
            : starts.stream()
                .map(each -> new Training(each, y, x, Math.min(split, SEARCH_POINTS), SEARCH_STEPS))
                .min(Comparator.comparingDouble(each -> each.cost))
                .orElseThrow()
                .fitted;
    LagModel.Weighted first = new Training(start, y, x, split, MOST_STEPS).fitted;
    Training all = new Training(first, y, x, y.length, MOST_STEPS);
    double variance = Math.pow(output.moments().deviation(), 2);
    double heldOut = Training.squares(first, y, x, split, y.length) / (y.length - split) / variance;
    double fitted =
        Training.squares(all.fitted, y, x, 0, y.length) / (y.length - memory) / variance;
    double[] errors = name.equals("network") ? new double[0] : all.standardErrors();
    warn(all.converged, fitted, heldOut, errors);
    Map<String, Object> summary =
        Figures.map(
            "name",
            name,
            "parameters",
            size,
            "unexplained-variance",
            fitted,
            "unexplained-variance-held-out",
            heldOut,
            "input-record",
            input.summary(),
            "output-record",
            output.summary());
    return new LagResponse(
        channel,
        all.fitted,
        errors,
        Optional.of(Arrays.stream(y).summaryStatistics()),
        summary,
        periodic);
  }

  private void warn(boolean converged, double fitted, double heldOut, double[] errors) {
    String model = "The model of '" + channel + "'";
    if (!converged) {
      inputs.warn(
          model
              + " did not converge in "
              + MOST_STEPS
              + " steps: it left "
              + Quantities.percent(fitted)
              + " of the variance unexplained. Make it smaller, or try another.");
    }
    if (Math.max(fitted, heldOut) > POOR) {
      inputs.warn(
          model
              + " leaves "
              + Quantities.percent(fitted)
              + " of the recorded variance unexplained, and "
              + Quantities.percent(heldOut)
              + " on points that it was not fitted to. The histories lack that part. Try another"
              + " 'memory' or model.");
    }
    if (Arrays.stream(errors).anyMatch(Double::isNaN)) {
      inputs.warn(
          model
              + " has weights that the records do not tell apart, so its kernels are one choice of"
              + " many, and hold only for inputs like the recorded one. Give a shorter 'memory' or"
              + " a broader input.");
    }
  }
}
