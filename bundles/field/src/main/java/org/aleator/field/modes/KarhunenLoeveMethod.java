package org.aleator.field.modes;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Settings;
import org.aleator.api.spi.Covariance;
import org.aleator.api.spi.Generator;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.api.spi.Parallel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.numerics.Eigenpair;
import org.aleator.numerics.Rows;

/**
 * The Karhunen-Loève expansion: C·W·φ = λ·φ with W the supports' sizes, cut after the largest λ.
 */
public final class KarhunenLoeveMethod implements GeneratorMethod {
  private static final double DEFAULT_SHARE = 0.99;
  private static final int FIRST_TRY = 64;

  /** Creates the method. */
  public KarhunenLoeveMethod() {}

  @Override
  public String name() {
    return "karhunen-loeve";
  }

  @Override
  public List<String> keys() {
    return List.of("modes", "variance", "restore", "basis");
  }

  /** Returns a study's {@code basis}. */
  public static String basis(Settings options) {
    return options
        .find("basis")
        .map(value -> value.choice(List.of("separate", "shared", "block")))
        .orElse("separate");
  }

  @Override
  public Generator prepare(Covariance covariance, Settings options, Parallel parallel) {
    JointCovariance target = JointCovariance.of(covariance);
    String restore =
        options
            .find("restore")
            .map(value -> value.choice(List.of("none", "noise", "scale")))
            .orElse("none");
    boolean shared = basis(options).equals("shared");
    List<Eigenpair> modes =
        cut(
            new Eigenproblem(
                shared ? JointCovariance.of(target.factors().get(0)) : target, parallel),
            options);
    return new ModalGenerator(target, shared ? mixed(modes, target) : modes, restore);
  }

  private static List<Eigenpair> cut(Eigenproblem problem, Settings options) {
    if (options.find("modes").isPresent()) {
      if (options.find("variance").isPresent()) {
        throw options.error("Both 'modes' and 'variance' are given.", "Keep one of them.");
      }
      long asked =
          options
              .get("modes")
              .integer(
                  1,
                  problem.mostModes() < problem.size() ? problem.mostModes() : Integer.MAX_VALUE);
      int count = (int) Math.min(asked, problem.size());
      return problem.largest(count).subList(0, count);
    }
    double share = options.find("variance").map(Settings::positive).orElse(DEFAULT_SHARE);
    if (share > 1) {
      throw options
          .get("variance")
          .error(
              "The modes cannot hold more than all the variance.", "Give a share, such as 0.95.");
    }
    for (int count = FIRST_TRY; ; count *= 4) {
      List<Eigenpair> found = problem.largest(Math.min(count, problem.mostModes()));
      double missing = (share - 1e-12) * problem.trace();
      int kept = 0;
      while (kept < found.size() && (missing > 0 || kept == 0)) {
        missing -= found.get(kept++).value;
      }
      if (missing <= 0 || kept >= problem.mostModes()) {
        return found.subList(0, kept);
      }
    }
  }

  /** Gives every factor the same modes, and mixes them into the variables. */
  private static List<Eigenpair> mixed(List<Eigenpair> modes, JointCovariance target) {
    int supports = target.size() / target.variables();
    return modes.stream()
        .flatMap(
            mode ->
                IntStream.range(0, target.factors().size())
                    .mapToObj(
                        factor ->
                            new Eigenpair(
                                mode.value,
                                Rows.of(
                                    target.size(),
                                    i ->
                                        target.loading(i / supports, factor)
                                            * mode.vector[i % supports]))))
        .toList();
  }
}
