package org.aleator.mesh.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.mesh.text.Tokens;

/** A rigid motion x → R·x + t: an instance's position, or a *SYSTEM of nodes. */
final class Placement {
  static final Placement NONE =
      new Placement(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new double[3]);

  /** The images of the x, y and z directions. */
  private final double[][] axes;

  private final double[] shift;

  private Placement(double[][] axes, double[] shift) {
    this.axes = axes;
    this.shift = shift;
  }

  /** An instance is translated by its first line, then turned about the axis on its second. */
  static Placement ofInstance(Card card) {
    List<double[]> lines = numbers(card, 7);
    double[] translation = lines.isEmpty() ? new double[3] : lines.get(0);
    if (lines.size() < 2 || lines.get(1)[6] == 0) {
      return new Placement(NONE.axes, translation);
    }
    double[] turn = lines.get(1);
    double[] axis = unit(minus(Arrays.copyOfRange(turn, 3, 6), turn), card);
    double sin = rounded(Math.sin(Math.toRadians(turn[6])));
    double cos = rounded(Math.cos(Math.toRadians(turn[6])));
    double[][] axes = new double[3][3];
    for (int k = 0; k < 3; k++) {
      double[] across = cross(axis, NONE.axes[k]);
      for (int i = 0; i < 3; i++) {
        axes[k][i] = cos * NONE.axes[k][i] + sin * across[i] + (1 - cos) * axis[k] * axis[i];
      }
    }
    return new Placement(axes, new Placement(axes, turn).apply(minus(translation, turn)));
  }

  /** A *SYSTEM gives its origin, a point on its x axis and, on a second line, one in its plane. */
  static Placement ofSystem(Card card) {
    List<double[]> lines = numbers(card, 6);
    if (lines.isEmpty() || card.data().get(0).fields().size() <= 3) {
      return lines.isEmpty() ? NONE : new Placement(NONE.axes, lines.get(0));
    }
    double[] origin = lines.get(0);
    double[] along = minus(Arrays.copyOfRange(origin, 3, 6), origin);
    double[] z = NONE.axes[2];
    if (lines.size() > 1) {
      z = unit(cross(along, minus(lines.get(1), origin)), card);
    }
    double[] y = unit(cross(z, along), card);
    return new Placement(new double[][] {cross(y, z), y, z}, origin);
  }

  double[] apply(double[] point) {
    double[] moved = new double[3];
    for (int i = 0; i < 3; i++) {
      moved[i] = axes[0][i] * point[0] + axes[1][i] * point[1] + axes[2][i] * point[2] + shift[i];
    }
    return moved;
  }

  /** Returns up to {@code count} fields as numbers; an empty or missing one is 0. */
  static double[] numbers(List<String> fields, int count) {
    double[] numbers = new double[count];
    for (int k = 0; k < Math.min(count, fields.size()); k++) {
      numbers[k] = fields.get(k).isEmpty() ? 0 : Tokens.number(fields.get(k));
    }
    return numbers;
  }

  private static List<double[]> numbers(Card card, int count) {
    List<double[]> lines = new ArrayList<>();
    card.forEachLine(line -> lines.add(numbers(line.fields(), count)));
    return lines;
  }

  /** Keeps a quarter turn exact, so that a plane mesh stays plane. */
  private static double rounded(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  private static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] unit(double[] v, Card card) {
    double length = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    if (length == 0) {
      throw new InputException(
          card.origin(),
          "The points of *" + card.keyword() + " give no direction.",
          "Move them apart.");
    }
    return new double[] {v[0] / length, v[1] / length, v[2] / length};
  }
}
