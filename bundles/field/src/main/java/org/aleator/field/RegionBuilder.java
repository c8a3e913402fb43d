package org.aleator.field;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.field.correlation.Coherence;
import org.aleator.field.correlation.Correlation;
import org.aleator.field.correlation.Kernel;
import org.aleator.field.correlation.KernelRepair;
import org.aleator.field.covariance.SupportCovariance;
import org.aleator.field.data.Conditioned;
import org.aleator.field.data.Observations;
import org.aleator.field.data.Prior;
import org.aleator.field.generator.MethodChoice;
import org.aleator.field.generator.Mixture;
import org.aleator.field.marginal.Expansion;
import org.aleator.field.marginal.Marginal;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.field.marginal.Transform;
import org.aleator.field.support.Places;
import org.aleator.field.support.Support;
import org.aleator.field.translation.Underlying;
import org.aleator.numerics.NormalStream;
import org.aleator.numerics.Rows;

/** Prepares one region: its groups, and what the summary and the warnings say about them. */
final class RegionBuilder {
  /** What all regions of a study share. */
  record Context(
      Study study,
      long seed,
      Support support,
      MethodChoice method,
      KernelRepair repair,
      List<String> properties,
      Parallel parallel,
      List<String> warnings) {}

  private final RegionSpec spec;
  private final Context context;
  private final Places places;

  private final int[] supportOf;
  private final List<List<Variable>> groups = new ArrayList<>();
  private final List<CrossCorrelation> crosses = new ArrayList<>();
  private final Map<List<Object>, Kernel> kernels = new HashMap<>();
  private final Map<Kernel, Kernel> validated = new HashMap<>();
  private final Map<Kernel, Optional<Underlying>> solved = new HashMap<>();
  private final List<Optional<Observations>> observations = new ArrayList<>();
  private final Places supports;
  private final GroupFields fields;
  private final RegionSummary summary;

  /** Does the cheap work that can find a mistake in the study. */
  RegionBuilder(RegionSpec spec, Places places, Context context) {
    this.spec = spec;
    this.places = places;
    this.context = context;
    supportOf = new int[places.count()];
    supports = places.distinct(supportOf);
    fields = new GroupFields(spec, supports, context);
    if (spec.data().isPresent() && context.method().average().isPresent()) {
      throw context
          .method()
          .average()
          .get()
          .error("A field cannot have both a given 'average' and 'data'.", "Keep one of them.");
    }
    if (!spec.coherences().isEmpty()) {
      context.method().requireCrossSpectra();
    }
    summary = new RegionSummary(spec, places, context.support(), context.warnings());
    for (int[] members : spec.groups()) {
      List<Variable> variables =
          Arrays.stream(members).mapToObj(i -> variable(spec.random().get(i))).toList();
      List<RegionSpec.Pair> pairs =
          spec.pairs().stream()
              .map(
                  p ->
                      new RegionSpec.Pair(
                          Arrays.binarySearch(members, p.first()),
                          Arrays.binarySearch(members, p.second()),
                          p.target(),
                          p.settings()))
              .filter(pair -> pair.first() >= 0 && pair.second() >= 0)
              .toList();
      groups.add(variables);
      observations.add(
          spec.data()
              .map(
                  data ->
                      new Observations(
                          data,
                          variables.stream().map(Variable::name).toList(),
                          Arrays.stream(members)
                              .mapToObj(i -> spec.random().get(i).distribution())
                              .toList(),
                          supports))
              .filter(found -> !found.isEmpty()));
      crosses.add(new CrossCorrelation(variables, pairs, context.warnings()));
    }
  }

  private Variable variable(RegionSpec.Property property) {
    String label = "'" + property.name() + "' in region '" + spec.name() + "'";
    Marginal marginal = new Marginal(label, property.distribution(), places, context.support());
    Correlation correlation = property.correlation();
    Expansion expansion = Variable.stated(marginal, correlation);
    Kernel kernel =
        kernels.computeIfAbsent(
            List.of(correlation.description(), expansion),
            key -> Variable.corrected(correlation, expansion));
    boolean tooLow = Variable.fallsTooLow(correlation, expansion);
    boolean solves =
        !expansion.equals(Expansion.IDENTITY)
            && (correlation.spectrum().isPresent()
                || correlation.settings().find("solver").isPresent()
                || (correlation.isRadial() && tooLow));
    return new Variable(
        property.name(),
        label,
        marginal,
        correlation,
        kernel,
        tooLow,
        solves
            ? solved.computeIfAbsent(
                kernel,
                key -> Underlying.of(correlation, marginal, context.study(), context.parallel()))
            : Optional.empty());
  }

  /** Prepares the generators and the transforms. */
  List<Group> build() {
    if (spec.isSensed()) {
      return List.of(new SensedRegion(spec, supports, context).group(places, supportOf, summary));
    }
    List<Group> built = new ArrayList<>();
    List<int[]> memberships = spec.groups();
    for (int k = 0; k < groups.size(); k++) {
      int[] members = memberships.get(k);
      Map<List<Integer>, Coherence> coherences = new LinkedHashMap<>();
      spec.coherences()
          .forEach(
              (pair, coherence) ->
                  coherences.put(
                      pair.stream().map(index -> Arrays.binarySearch(members, index)).toList(),
                      coherence));
      coherences.keySet().removeIf(pair -> pair.get(0) < 0);
      built.add(group(groups.get(k), crosses.get(k), coherences, observations.get(k)));
      if (coherences.isEmpty()) {
        summary.addPairs(crosses.get(k).summary(context.warnings()));
      }
    }
    summary.addFields(fields.all());
    return built;
  }

  RegionSummary summary() {
    return summary;
  }

  private Group group(
      List<Variable> variables,
      CrossCorrelation cross,
      Map<List<Integer>, Coherence> coherences,
      Optional<Observations> observed) {
    Coregionalisation model = Coregionalisation.of(variables, cross, context.repair(), validated);
    List<Mixture.Factor> factors = fields.factors(model, variables, coherences);
    List<SupportCovariance> covariances = model.factors.stream().map(fields::covariance).toList();
    for (List<Integer> pair : coherences.keySet()) {
      summary.addCoherent(
          variables.get(pair.get(0)),
          variables.get(pair.get(1)),
          factors
              .get(0)
              .field()
              .correlation(
                  model.owners.indexOf(pair.get(0)),
                  model.owners.indexOf(pair.get(1)),
                  covariances.get(0).size()));
    }
    double[][] bySupport =
        Arrays.stream(model.loadings)
            .map(loadings -> variances(loadings, covariances))
            .toArray(double[][]::new);
    Mixture mixture = new Mixture(factors, fields.loadings(model), bySupport);
    Optional<Conditioned> conditioned =
        observed.map(
            data ->
                new Conditioned(
                    new Prior(data, mixture, covariances, model.loadings, model.owners),
                    new NormalStream(context.seed(), spec.name(), variables.get(0).name(), "data"),
                    context.support().smooths(),
                    context.parallel()));
    conditioned.ifPresent(own -> summary.addData(own.summary(), own.warnings()));
    List<Group.Output> outputs = new ArrayList<>();
    for (int p = 0; p < variables.size(); p++) {
      int index = p;
      Variable variable = variables.get(p);
      double[] variances = Rows.pick(bySupport[p], supportOf);
      double[] within =
          Rows.of(
              variances.length,
              place ->
                  conditioned.isPresent()
                      ? conditioned.get().within(index * supports.count() + supportOf[place])
                      : 1 - variances[place]);
      Transform transform =
          Transform.of(variable.marginal(), context.support(), within, context.parallel());
      Kernel kernel = model.kernelOf(p);
      PropertyLaw law =
          new PropertyLaw(
              spec.name(),
              variable.name(),
              places,
              Optional.of(kernel)
                  .filter(any -> conditioned.isEmpty() && context.method().average().isEmpty()),
              DoubleBuffer.wrap(variances).asReadOnlyBuffer(),
              conditioned.map(own -> own.pinned(index, supportOf, transform)).orElse(transform));
      outputs.add(
          new Group.Output(
              context.properties().indexOf(variable.name()), law, variable.underlying()));
      summary.addVariable(variable, kernel, variances, model.repairs[p], transform.error());
      summary.addTranslation(
          variable,
          model.repairs[p],
          !variable.kernel().equals(validated.getOrDefault(variable.kernel(), variable.kernel())));
    }
    return new Group(
        spec.name(),
        conditioned.isPresent() ? conditioned.get() : mixture,
        outputs,
        places,
        supportOf);
  }

  /** Returns the variance of a sum of factors on each support. */
  private double[] variances(double[] loadings, List<SupportCovariance> factors) {
    double[] variances = new double[supports.count()];
    for (int k = 0; k < factors.size(); k++) {
      for (int i = 0; i < variances.length; i++) {
        variances[i] += loadings[k] * loadings[k] * factors.get(k).between(i, i);
      }
    }
    Arrays.setAll(variances, i -> supports.isPoint(i) ? 1 : variances[i]);
    return variances;
  }
}
