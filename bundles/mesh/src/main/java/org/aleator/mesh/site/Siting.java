package org.aleator.mesh.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;
import org.jspecify.annotations.Nullable;

/** Turns a row's position into the mesh's coordinates. Without a mesh it keeps x, y and z apart. */
final class Siting {
  static final List<String> KEYS = List.of("origin", "section", "surface", "map-unit");
  private static final List<String> UNITS = List.of("m", "cm", "mm", "ft", "in");

  private final Settings data;
  private final @Nullable Space space;
  private final double[] origin = new double[3];

  /** What turns the numbers of origin, section and surface into the mesh's unit. */
  private final double scale;

  /** The section's first point, its direction and its length; empty if there is none. */
  private final double[] section;

  private final Set<List<Double>> holes = new HashSet<>();
  private final Set<String> forms = new HashSet<>();
  private double offSection;
  private boolean surfaceAssumed;
  private boolean surfaceKnown;

  Siting(Settings data, @Nullable Space space) {
    this.data = data;
    this.space = space;
    scale =
        data.find("map-unit")
            .map(unit -> Units.factor(unit.choice(UNITS), lengthUnit(data)))
            .orElse(1.0);
    data.find("origin").ifPresent(given -> System.arraycopy(scaled(given, 3), 0, origin, 0, 3));
    section = data.find("section").map(this::section).orElse(new double[0]);
  }

  /** Returns the mesh's unit. */
  static String lengthUnit(Settings data) {
    return data.find("length-unit").map(value -> value.choice(UNITS)).orElse("m");
  }

  /** Refuses numbers on the map that could be meant in a file's unit or in the mesh's. */
  void requireUnit(Sheet sheet, Settings entry) {
    Optional<Settings> unclear =
        Stream.of(
                data.find("origin"),
                data.find("section"),
                data.find("surface"),
                entry.find("surface"))
            .flatMap(Optional::stream)
            .findFirst();
    if (sheet.converted() && unclear.isPresent() && data.find("map-unit").isEmpty()) {
      throw unclear
          .get()
          .error(
              "The mesh is in "
                  + lengthUnit(data)
                  + " and '"
                  + sheet.file()
                  + "' is not, so the unit of this value is unclear.",
              "Add 'map-unit' to 'data': the unit of 'origin', 'section' and 'surface'.");
    }
  }

  private double[] scaled(Settings given, int count) {
    return Arrays.stream(numbers(given, count)).map(value -> scale * value).toArray();
  }

  static double[] numbers(Settings given, int count) {
    if (given.numbers().length != count) {
      throw given.error("There must be " + count + " numbers here.", "Give that many, as a list.");
    }
    return given.numbers();
  }

  private double[] section(Settings given) {
    if (given.items().size() != 2) {
      throw given.error("A section is not two points.", "Write it as [[x0, y0], [x1, y1]].");
    }
    double[] from = scaled(given.items().get(0), 2);
    double[] to = scaled(given.items().get(1), 2);
    double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length == 0) {
      throw given.error("The section's two points are the same.", "Give its two ends.");
    }
    return new double[] {
      from[0], from[1], (to[0] - from[0]) / length, (to[1] - from[1]) / length, length
    };
  }

  /**
   * Places a row of a file whose own entry in the study may have {@code at} and {@code surface}.
   */
  double[] place(Sheet.Row row, boolean byDepth, Settings entry) {
    double[] point = {
      row.x() - origin[0],
      row.y() - origin[1],
      (byDepth ? elevation(row, entry) : row.z()) - origin[2]
    };
    if (entry.find("at").isPresent()) {
      double[] at = entry.get("at").numbers();
      if (at.length < 1 || at.length > 2 || Double.isNaN(point[2])) {
        throw entry
            .get("at")
            .error(
                "'at' places readings that have a depth or a z, by one or two numbers.",
                "Give the mesh's horizontal coordinates of the hole.");
      }
      point[0] = at[0];
      point[1] = at.length > 1 ? at[1] : Double.NaN;
    } else if (section.length > 0) {
      if (Double.isNaN(row.x() + row.y() + point[2])) {
        throw new InputException(
            "A 'section' needs x, y and a depth or z, which this reading lacks.",
            "Give its file 'at'.");
      }
      double x = row.x() - section[0];
      double y = row.y() - section[1];
      offSection = Math.max(offSection, Math.abs(x * section[3] - y * section[2]));
      point[0] = x * section[2] + y * section[3];
      point[1] = Double.NaN;
    }
    int[] stated = IntStream.range(0, 3).filter(axis -> !Double.isNaN(point[axis])).toArray();
    if (space != null) {
      return inMesh(
          space, point, stated, byDepth || section.length > 0 || entry.find("at").isPresent());
    }
    forms.add(names(stated));
    if (forms.size() > 1) {
      throw new InputException(
          "This reading has the coordinates " + names(stated) + ", unlike those before it.",
          "Give every hole its position, or its file 'at'.");
    }
    return Rows.of(3, axis -> Double.isNaN(point[axis]) ? 0 : point[axis]);
  }

  private double elevation(Sheet.Row row, Settings entry) {
    if (Double.isNaN(row.depth())) {
      throw new InputException("The reading has no depth.", "Give it one.");
    }
    double surface =
        entry
            .find("surface")
            .or(() -> data.find("surface"))
            .map(given -> scale * given.number())
            .orElse(row.z());
    surfaceAssumed |= Double.isNaN(surface);
    surfaceKnown |= !Double.isNaN(surface);
    if (surfaceAssumed && (space != null || surfaceKnown)) {
      throw new InputException(
          "A depth becomes an elevation only with the level of the ground, which is not given for"
              + " every hole.",
          "Add 'surface' to 'data' or to the file. If the mesh's coordinate is the depth itself,"
              + " call that column x.");
    }
    return (surfaceAssumed ? 0 : surface) - row.depth();
  }

  private double[] inMesh(Space mesh, double[] point, int[] stated, boolean upright) {
    int[] axes = mesh.axes();
    double[] position = Rows.of(3, mesh::low);
    if (!upright && Arrays.stream(axes).noneMatch(axis -> Double.isNaN(point[axis]))) {
      Arrays.stream(stated).forEach(axis -> position[axis] = point[axis]);
    } else if (upright && axes.length == 1) {
      holes.add(List.of(point[0], point[1]));
      if (holes.size() > 1) {
        throw new InputException(
            "The readings are from several holes, but the mesh is one line.",
            "Give one hole, or a mesh in 2D or 3D.");
      }
      position[axes[0]] = point[2];
    } else if (stated.length == axes.length) {
      IntStream.range(0, axes.length).forEach(k -> position[axes[k]] = point[stated[k]]);
    } else {
      throw new InputException(
          "The readings have the coordinates "
              + names(stated)
              + ", but the mesh extends along "
              + mesh.axisNames()
              + ".",
          upright
              ? "Place each file with 'at', or for a mesh in 2D give the 'section'."
              : "Give a column for each of the mesh's axes.");
    }
    return position;
  }

  private static String names(int[] axes) {
    return Arrays.stream(axes).mapToObj(Space::axisName).collect(Collectors.joining(", "));
  }

  /** Returns what placing the rows assumed. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (surfaceAssumed) {
      warnings.add("The level of the ground is not given; it is taken as 0.");
    }
    if (section.length > 0 && offSection > 0.01 * section[4]) {
      warnings.add(
          "Readings up to "
              + Figures.text(offSection)
              + " away from the section are moved onto it, and count as if they lay there.");
    }
    return warnings;
  }
}
