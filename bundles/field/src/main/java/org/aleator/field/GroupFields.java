package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Settings;
import org.aleator.field.correlation.Coherence;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.covariance.JointCovariance;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.generator.GaussianField;
import org.aleator.field.generator.GivenAverage;
import org.aleator.field.generator.MethodChoice;
import org.aleator.field.generator.Mixture;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.support.Places;
import org.aleator.field.translation.Underlying;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** Prepares the generators of a region's groups. Those with the same kernels share one. */
final class GroupFields {
  private final String region;
  private final boolean conditioned;
  private final Places supports;
  private final RegionBuilder.Context context;
  private final Map<Kernel, SupportCovariance> covariances = new HashMap<>();
  private final Map<Object, GaussianField> prepared = new LinkedHashMap<>();

  GroupFields(RegionSpec spec, Places supports, RegionBuilder.Context context) {
    region = spec.name();
    conditioned = spec.data().isPresent();
    this.supports = supports;
    this.context = context;
  }

  SupportCovariance covariance(Kernel kernel) {
    return covariances.computeIfAbsent(
        kernel, key -> new SupportCovariance(key, supports, conditioned, context.parallel()));
  }

  List<GaussianField> all() {
    return List.copyOf(prepared.values());
  }

  /** Returns each variable's weights for the Gaussian fields that {@link #factors} give. */
  double[][] loadings(Coregionalisation model) {
    return model.factors.size() > 1 && context.method().mixes()
        ? JointCovariance.identity(model.loadings.length)
        : model.loadings;
  }

  /** Takes the coherences by the indices of the leading and the following variable. */
  List<Mixture.Factor> factors(
      Coregionalisation model, List<Variable> variables, Map<List<Integer>, Coherence> coherences) {
    MethodChoice method = context.method();
    List<NormalStream> streams =
        model.owners.stream()
            .map(owner -> new NormalStream(context.seed(), region, variables.get(owner).name()))
            .toList();
    if (model.factors.size() > 1 && method.isJoint()) {
      Map<List<Integer>, Coherence> byFactor = new HashMap<>();
      coherences.forEach(
          (pair, coherence) ->
              byFactor.put(pair.stream().map(model.owners::indexOf).toList(), coherence));
      JointCovariance target =
          new JointCovariance(
              model.factors.stream().map(this::covariance).toList(),
              method.mixes() ? model.loadings : JointCovariance.identity(model.factors.size()),
              byFactor,
              coherences.isEmpty()
                  ? List.of()
                  : model.owners.stream().map(variables::get).map(GroupFields::goal).toList());
      return List.of(
          new Mixture.Factor(
              prepared.computeIfAbsent(target, key -> method.prepare(target, context.parallel())),
              Optional.empty(),
              streams.get(0)));
    }
    List<Mixture.Factor> factors = new ArrayList<>();
    for (int k = 0; k < model.factors.size(); k++) {
      Kernel kernel = model.factors.get(k);
      GaussianField field =
          prepared.computeIfAbsent(
              kernel, key -> method.prepare(covariance(kernel), context.parallel()));
      int factor = k;
      factors.add(
          new Mixture.Factor(
              field,
              method
                  .average()
                  .map(
                      average ->
                          new GivenAverage(
                              field.generator(),
                              supports.weights(),
                              levels(model, average)[factor],
                              average)),
              streams.get(k)));
    }
    return factors;
  }

  private static JointCovariance.Goal goal(Variable variable) {
    Correlation stated = variable.correlation();
    Expansion expansion = variable.marginal().expansion();
    return new JointCovariance.Goal(
        stated.ofGaussian()
            ? Kernel.of(stated.frame(), r -> expansion.correlation(expansion, stated.at(r)))
            : stated.kernel(),
        expansion,
        stated.ofGaussian(),
        variable.underlying().map(Underlying::isSearch).orElse(false));
  }

  /** Returns the factors' averages that give every variable the stated one. */
  private static double[] levels(Coregionalisation model, Settings average) {
    double[] levels = new double[model.factors.size()];
    for (int k = 0; k < levels.length; k++) {
      double[] row = model.loadings[model.owners.get(k)];
      levels[k] = (average.number() - Rows.dot(row, levels, k)) / row[k];
    }
    if (Arrays.stream(model.loadings)
        .anyMatch(
            row -> Math.abs(Rows.dot(row, levels, levels.length) - average.number()) > 1e-6)) {
      throw average.error(
          "Properties that are fully correlated cannot all have this average.",
          "Give 0, or weaken their correlation.");
    }
    return levels;
  }
}
