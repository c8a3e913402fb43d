package org.aleator.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mode;
import org.aleator.field.generator.GaussianField;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.field.marginal.Transform;
import org.aleator.field.modes.ModalGenerator;
import org.aleator.field.support.Places;
import org.aleator.field.translation.Underlying;
import org.aleator.numerics.Figures;
import org.aleator.numerics.NormalStream;

/** The properties of a region that cross-correlations link, from normals through to values. */
final class Group {
  /**
   * A generator that is independent of the others, and the stream that drives it. It gives one
   * Gaussian field, or several after each other.
   *
   * @param condition changes its values in place
   */
  record Factor(GaussianField field, Consumer<double[]> condition, NormalStream stream) {
    int normalCount() {
      return field.generator().normalCount();
    }
  }

  /** A property, by its index in the field. */
  static final class Output {
    final int property;

    /** The weight of each of the factors' Gaussian fields. */
    final double[] loadings;

    final PropertyLaw law;
    final Optional<Underlying> underlying;

    Output(int property, double[] loadings, PropertyLaw law, Optional<Underlying> underlying) {
      this.underlying = underlying;
      this.property = property;
      this.loadings = loadings;
      this.law = law;
    }
  }

  /**
   * Gives a factor's normals for each realization of a batch. It is asked in the factors' order.
   */
  @FunctionalInterface
  interface Normals {
    double[][] of(Factor factor);
  }

  final String region;
  final List<Factor> factors;
  final List<Output> outputs;
  private final Places places;

  /** Each place's index among the distinct supports. */
  private final int[] supportOf;

  private final int supportCount;

  Group(String region, List<Factor> factors, List<Output> outputs, Places places, int[] supportOf) {
    this.region = region;
    this.factors = factors;
    this.outputs = outputs;
    this.places = places;
    this.supportOf = supportOf;
    supportCount = Arrays.stream(supportOf).max().orElse(0) + 1;
  }

  /** Returns about how many numbers one realization takes while it is computed. */
  long workingSize() {
    return (outputs.size() + 1L) * supportCount
        + factors.stream().mapToInt(Factor::normalCount).max().orElse(0);
  }

  /** Fills this group's rows of {@code values}, which is by realization, property and row. */
  void compute(Normals normals, double[][][] values) {
    double[][][] gaussian = new double[factors.size()][][];
    for (int k = 0; k < factors.size(); k++) {
      Factor factor = factors.get(k);
      gaussian[k] = new double[values.length][factor.field.covariance().size()];
      factor.field.draw(normals.of(factor), gaussian[k]);
      Arrays.stream(gaussian[k]).forEach(factor.condition);
    }
    for (int b = 0; b < values.length; b++) {
      int member = b;
      double[][] fields =
          Arrays.stream(gaussian).flatMap(batch -> split(batch[member])).toArray(double[][]::new);
      for (Output output : outputs) {
        transform(output, fields, values[b][output.property]);
      }
    }
  }

  private Stream<double[]> split(double[] joint) {
    return joint.length == supportCount
        ? Stream.of(joint)
        : IntStream.range(0, joint.length / supportCount)
            .mapToObj(k -> Arrays.copyOfRange(joint, k * supportCount, (k + 1) * supportCount));
  }

  private void transform(Output output, double[][] fields, double[] values) {
    Transform transform = output.law.transform();
    for (int place = 0; place < supportOf.length; place++) {
      double g = 0;
      for (int k = 0; k < fields.length; k++) {
        g += output.loadings[k] * fields[k][supportOf[place]];
      }
      double value = transform.value(place, g);
      if (!Double.isFinite(value)) {
        throw new InputException(
            "The Gaussian value "
                + Figures.text(g)
                + " at "
                + places.name(place)
                + " gives a property that is not a finite number.",
            "Use normals of an ordinary size, or other units.");
      }
      values[places.row(place)] = value;
    }
  }

  /** Returns the Karhunen-Loève modes, given the index of the group's first normal. */
  List<Mode> modes(int firstNormal, int rowCount) {
    List<Mode> modes = new ArrayList<>();
    int normal = firstNormal;
    for (int k = 0; k < factors.size(); k++) {
      if (factors.get(k).field.generator() instanceof ModalGenerator generator) {
        for (int mode = 0; mode < generator.count(); mode++) {
          modes.add(new GroupMode(generator, k, mode, normal + mode, rowCount));
        }
      }
      normal += factors.get(k).normalCount();
    }
    return modes;
  }

  private final class GroupMode implements Mode {
    private final ModalGenerator generator;
    private final int factor;
    private final int mode;
    private final int normal;
    private final int rowCount;

    GroupMode(ModalGenerator generator, int factor, int mode, int normal, int rowCount) {
      this.generator = generator;
      this.factor = factor;
      this.mode = mode;
      this.normal = normal;
      this.rowCount = rowCount;
    }

    /** A factor with several fields is the group's only one. */
    private int fieldCount() {
      return factors.get(factor).field.covariance().size() / supportCount;
    }

    @Override
    public String region() {
      return region;
    }

    @Override
    public List<String> properties() {
      return outputs.stream()
          .filter(output -> fieldCount() > 1 || output.loadings[factor] != 0)
          .map(output -> output.law.name())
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
      double[] shape = new double[rowCount];
      for (Output output : outputs) {
        for (int k = 0; k < fieldCount() && output.law.name().equals(property); k++) {
          for (int place = 0; place < supportOf.length; place++) {
            shape[places.row(place)] +=
                output.loadings[factor + k]
                    * generator.shape(mode, k * supportCount + supportOf[place]);
          }
        }
      }
      return shape;
    }
  }
}
