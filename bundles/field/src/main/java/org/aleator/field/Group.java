package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mode;
import org.aleator.field.generator.Mixture;
import org.aleator.field.generator.Source;
import org.aleator.field.grid.GridGenerator;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.field.marginal.Transform;
import org.aleator.field.modes.ModalGenerator;
import org.aleator.field.sketch.Subject;
import org.aleator.field.support.Places;
import org.aleator.field.translation.Underlying;
import org.aleator.numerics.Figures;

/** The properties of a region that are linked to each other, from normals through to values. */
final class Group {
  /** A property, by its index in the field. */
  record Output(int property, PropertyLaw law, Optional<Underlying> underlying) {}

  final String region;
  final Source source;

  /** One for each of the source's variables. */
  final List<Output> outputs;

  private final Places places;

  /** Each place's index among the distinct supports. */
  private final int[] supportOf;

  private final int supportCount;

  Group(String region, Source source, List<Output> outputs, Places places, int[] supportOf) {
    this.region = region;
    this.source = source;
    this.outputs = outputs;
    this.places = places;
    this.supportOf = supportOf;
    supportCount = Arrays.stream(supportOf).max().orElse(0) + 1;
  }

  /** Returns the generators, unless site data stand between them and the values. */
  Optional<Mixture> mixture() {
    return source instanceof Mixture plain ? Optional.of(plain) : Optional.empty();
  }

  Stream<Subject> subjects() {
    return IntStream.range(0, outputs.size())
        .mapToObj(
            p ->
                new Subject(
                    outputs.get(p).law, source, place -> p * supportCount + supportOf[place]));
  }

  int normalCount() {
    return Math.toIntExact(source.draws().stream().mapToLong(Source.Draw::count).sum());
  }

  /**
   * Returns about how many numbers one realization takes while it is computed, besides its normals.
   */
  long workingSize() {
    return (outputs.size() * (mixture().isPresent() ? 1L : 4L) + 1) * supportCount;
  }

  /** Tells whether its realizations are made one by one, so that a batch would only take memory. */
  boolean isSerial() {
    return mixture().stream()
        .flatMap(plain -> plain.factors().stream())
        .anyMatch(
            factor ->
                factor.field().generator() instanceof GridGenerator grid && grid.isStationary());
  }

  /**
   * Fills this group's rows of {@code values}, which is by realization, property and row. It first
   * replaces each column that is still the one in {@code constants}.
   */
  void compute(Source.Normals normals, double[][] constants, double[][][] values) {
    double[][] entries = source.values(normals);
    for (int p = 0; p < outputs.size(); p++) {
      int property = outputs.get(p).property;
      boolean whole = outputs.size() == 1 && supportCount == constants[property].length;
      for (int b = 0; b < values.length; b++) {
        if (whole) {
          values[b][property] = transformInPlace(entries[b]);
        } else {
          if (values[b][property] == constants[property]) {
            values[b][property] = constants[property].clone();
          }
          transform(p, entries[b], values[b][property]);
        }
      }
    }
  }

  /** Returns the derivatives by each draw's normals, from those by property and row. */
  List<double[]> adjoint(Source.Normals normals, Map<Integer, double[]> derivatives) {
    double[] entries = source.values(normals)[0];
    double[] weights = new double[entries.length];
    for (int p = 0; p < outputs.size(); p++) {
      double[] byRow = derivatives.get(outputs.get(p).property);
      Transform transform = outputs.get(p).law.transform();
      for (int place = 0; byRow != null && place < supportOf.length; place++) {
        int entry = p * supportCount + supportOf[place];
        double derivative = byRow[places.row(place)];
        if (!Double.isFinite(derivative)) {
          throw new InputException(
              "The derivative by '"
                  + outputs.get(p).law.name()
                  + "' at "
                  + places.name(place)
                  + " is "
                  + derivative
                  + ".",
              "Give a finite number.");
        }
        weights[entry] +=
            derivative * finite(transform.slope(place, entries[entry]), entries[entry], place);
      }
    }
    return source.adjoint(weights);
  }

  private void transform(int variable, double[] entries, double[] values) {
    Transform transform = outputs.get(variable).law.transform();
    for (int place = 0; place < supportOf.length; place++) {
      double g = entries[variable * supportCount + supportOf[place]];
      values[places.row(place)] = finite(transform.value(place, g), g, place);
    }
  }

  /** For one property whose supports are all the rows, and so come in their order. */
  private double[] transformInPlace(double[] entries) {
    Transform transform = outputs.get(0).law.transform();
    for (int place = 0; place < entries.length; place++) {
      entries[place] = finite(transform.value(place, entries[place]), entries[place], place);
    }
    return entries;
  }

  private double finite(double value, double g, int place) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "The Gaussian value "
              + Figures.text(g)
              + " at "
              + places.name(place)
              + " gives a property that is not a finite number.",
          "Use normals of an ordinary size, or other units.");
    }
    return value;
  }

  /** Fills this group's rows of a property's means and of its standard deviations. */
  void moments(int property, double[] means, double[] deviations) {
    for (int p = 0; p < outputs.size(); p++) {
      for (int place = 0;
          place < supportOf.length && outputs.get(p).property == property;
          place++) {
        int entry = p * supportCount + supportOf[place];
        double[] moments =
            outputs
                .get(p)
                .law
                .transform()
                .moments(place, source.mean(entry), source.variance(entry));
        means[places.row(place)] = finite(moments[0], source.mean(entry), place);
        deviations[places.row(place)] = finite(moments[1], source.mean(entry), place);
      }
    }
  }

  /** Returns the Karhunen-Loève modes, given the index of the group's first normal. */
  List<Mode> modes(int firstNormal, FieldFacts facts) {
    List<Mode> modes = new ArrayList<>();
    int normal = firstNormal;
    List<Mixture.Factor> factors = mixture().map(Mixture::factors).orElse(List.of());
    for (int k = 0; k < factors.size(); k++) {
      if (factors.get(k).field().generator() instanceof ModalGenerator generator) {
        for (int mode = 0; mode < generator.count(); mode++) {
          modes.add(new GroupMode(generator, k, mode, normal + mode, facts));
        }
      }
      normal += factors.get(k).draw().count();
    }
    return modes;
  }

  private final class GroupMode implements Mode {
    private final Mixture mixture = mixture().orElseThrow();
    private final ModalGenerator generator;
    private final int factor;
    private final int mode;
    private final int normal;
    private final FieldFacts facts;

    GroupMode(ModalGenerator generator, int factor, int mode, int normal, FieldFacts facts) {
      this.generator = generator;
      this.factor = factor;
      this.mode = mode;
      this.normal = normal;
      this.facts = facts;
    }

    /** A factor with several fields is the group's only one. */
    private int fieldCount() {
      return mixture.factors().get(factor).field().covariance().size() / supportCount;
    }

    @Override
    public String region() {
      return region;
    }

    @Override
    public List<String> properties() {
      return IntStream.range(0, outputs.size())
          .filter(p -> fieldCount() > 1 || mixture.loadings(p)[factor] != 0)
          .mapToObj(p -> outputs.get(p).law.name())
          .toList();
    }

    @Override
    public int normal() {
      return normal;
    }

    @Override
    public double eigenvalue() {
      return generator.eigenvalue(mode);
    }

    @Override
    public double[] shape(String property) {
      int index = facts.indexOf(property);
      double[] shape = new double[facts.layout().rowCount()];
      for (int p = 0; p < outputs.size(); p++) {
        double[] loadings = mixture.loadings(p);
        for (int k = 0; k < fieldCount() && outputs.get(p).property == index; k++) {
          for (int place = 0; place < supportOf.length; place++) {
            shape[places.row(place)] +=
                loadings[factor + k] * generator.shape(mode, k * supportCount + supportOf[place]);
          }
        }
      }
      return shape;
    }
  }
}
