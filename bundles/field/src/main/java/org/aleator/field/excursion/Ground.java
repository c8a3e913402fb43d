package org.aleator.field.excursion;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.Settings;
import org.aleator.field.marginal.PropertyLaw;
import org.aleator.mesh.geometry.Element;
import org.aleator.mesh.geometry.Moments;
import org.aleator.numerics.Functions;
import org.aleator.numerics.Rows;

/** The elements in which one property is measured, with their geometry and the property's laws. */
final class Ground {
  final List<PropertyLaw> laws;
  final int[] rows;
  final double[] sizes;
  final Topology topology;

  /** Each element's law, and its place there. */
  private final PropertyLaw[] lawOf;

  private final int[] placeOf;
  private final double[][] centres;

  /** Each element's mean square distance from its centroid. */
  private final double[] spreads;

  Ground(Layout layout, List<PropertyLaw> laws, Settings where) {
    this.laws = laws;
    lawOf =
        laws.stream()
            .flatMap(law -> Collections.nCopies(law.places().count(), law).stream())
            .toArray(PropertyLaw[]::new);
    placeOf = laws.stream().flatMapToInt(law -> IntStream.range(0, law.places().count())).toArray();
    rows = IntStream.range(0, placeOf.length).map(k -> lawOf[k].places().row(placeOf[k])).toArray();
    Mesh mesh = layout.mesh();
    if (layout.atNodes()
        || Arrays.stream(rows)
            .anyMatch(
                row ->
                    layout.size(row) == 0
                        || mesh.shape(row).dimension() != mesh.shape(rows[0]).dimension())) {
      throw where.error(
          "Excursions need elements of one dimension; they do not serve points or 'support:"
              + " nodes'.",
          "Use another support, or name one 'region'.");
    }
    topology = new Topology(mesh, rows);
    sizes = Arrays.stream(rows).mapToDouble(layout::size).toArray();
    centres =
        Arrays.stream(rows)
            .mapToObj(
                row ->
                    Rows.of(3, axis -> layout.centroid(row, axis) - layout.centroid(rows[0], axis)))
            .toArray(double[][]::new);
    spreads =
        Arrays.stream(rows)
            .mapToObj(row -> new Moments(new Element(mesh, row)))
            .mapToDouble(own -> own.spread(0, 0) + own.spread(1, 1) + own.spread(2, 2))
            .toArray();
  }

  double size() {
    return Arrays.stream(sizes).sum();
  }

  /**
   * Returns an element's property when its Gaussian value is so many of its own standard
   * deviations.
   */
  double valueAt(int element, double deviations) {
    return lawOf[element]
        .transform()
        .value(
            placeOf[element],
            deviations * Math.sqrt(lawOf[element].variances().get(placeOf[element])));
  }

  /** The inverse of {@link #valueAt}, within ±8. */
  double deviationsAt(int element, double value) {
    return Functions.invert(deviations -> valueAt(element, deviations), value, -8, 8);
  }

  /** Returns Fenton's Ψ: 0 for a set that is spread evenly, and 1 for one ball, or for none. */
  double cluster(boolean[] on) {
    int[] members = IntStream.range(0, on.length).filter(k -> on[k]).toArray();
    if (members.length == 0 || members.length == on.length) {
      return members.length == 0 ? 1 : 0;
    }
    double size = Arrays.stream(members).mapToDouble(k -> sizes[k]).sum();
    double[] centre =
        Rows.of(
            3,
            axis ->
                Arrays.stream(members).mapToDouble(k -> sizes[k] * centres[k][axis]).sum() / size);
    double own = 0;
    double even = 0;
    for (int k = 0; k < on.length; k++) {
      double squared = spreads[k];
      for (int axis = 0; axis < 3; axis++) {
        squared += (centres[k][axis] - centre[axis]) * (centres[k][axis] - centre[axis]);
      }
      own += on[k] ? sizes[k] * squared : 0;
      even += sizes[k] * squared;
    }
    even *= size / size();
    int d = topology.dimension();
    double ball =
        size
            * d
            / (d + 2)
            * Math.pow(size / (d == 1 ? 2 : d == 2 ? Math.PI : 4 * Math.PI / 3), 2.0 / d);
    return even > ball ? (even - own) / (even - ball) : 0;
  }
}
