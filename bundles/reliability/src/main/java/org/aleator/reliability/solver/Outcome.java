package org.aleator.reliability.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.Scenario;
import org.aleator.mesh.text.Tokens;
import org.aleator.reliability.model.Model;

/** What a solve gave. */
public final class Outcome {
  private static final String FAILED = "failed";

  /** NaN if the solve failed. */
  public final double response;

  /** The further numbers that the study's {@code outputs} name. */
  public final double[] outputs;

  /** By the field's normals; empty unless it was asked for and the solver has one. */
  public final double[] gradient;

  /** Why it failed, as the end of a sentence; or empty. */
  public final String failure;

  /** What its load history missed, in sentences; or empty. */
  public final String miss;

  private Outcome(
      double response, double[] outputs, double[] gradient, String failure, String miss) {
    this.miss = miss;
    this.response = response;
    this.outputs = outputs;
    this.gradient = gradient;
    this.failure = failure;
  }

  static Outcome of(double response, double... outputs) {
    return Double.isFinite(response)
        ? new Outcome(response, outputs, new double[0], "", "")
        : failed("its response is " + response + ".");
  }

  static Outcome failed(String why) {
    return new Outcome(Double.NaN, new double[0], new double[0], plain(why), "");
  }

  Outcome withGradient(double[] byNormals) {
    return new Outcome(response, outputs, byNormals, failure, miss);
  }

  /** Returns it with the warnings of the history that the solver was given. */
  Outcome noting(Model model, Scenario scenario) {
    return hasFailed() || model.histories.isEmpty()
        ? this
        : new Outcome(
            response,
            outputs,
            gradient,
            failure,
            plain(String.join(" ", scenario.history().warnings())));
  }

  private static String plain(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Tells whether there is no response. */
  public boolean hasFailed() {
    return Double.isNaN(response);
  }

  /** Returns the four fields that stand for it in a line. */
  public List<String> fields() {
    return hasFailed()
        ? List.of(FAILED, failure, "", "")
        : List.of(
            Double.toString(response),
            Arrays.stream(outputs).mapToObj(Double::toString).collect(Collectors.joining(" ")),
            Lines.encode(gradient),
            miss);
  }

  /** Reads what {@link #fields} gave. The last may be left out. */
  public static Outcome from(List<String> fields) {
    return fields.get(0).equals(FAILED)
        ? failed(fields.get(1))
        : new Outcome(
            Double.parseDouble(fields.get(0)),
            Tokens.split(fields.get(1), " ").stream()
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray(),
            Lines.decode(fields.get(2)),
            "",
            fields.size() > 3 ? fields.get(3) : "");
  }
}
