package org.aleator.mesh.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.mesh.text.InputFiles;

/**
 * What one file holds, whatever its format.
 *
 * @param byDepth whether rows lie at a depth below a surface, rather than at x, y and z
 * @param converted whether the file states its positions in another unit than the mesh's
 */
record Sheet(
    Path file,
    List<Column> columns,
    List<Row> rows,
    boolean byDepth,
    boolean converted,
    List<String> notes) {
  /**
   * A column of values.
   *
   * @param alias its name in the format's own words
   * @param usual whether it is taken when the user names no columns
   */
  record Column(String name, String alias, String unit, boolean usual) {
    boolean isCalled(String wanted) {
      return name.equalsIgnoreCase(wanted) || alias.equalsIgnoreCase(wanted);
    }
  }

  /**
   * One row. A coordinate that the file lacks is NaN, and an unmeasured cell is empty.
   *
   * @param z for a row by depth, the level of the surface
   */
  record Row(int line, double x, double y, double z, double depth, List<String> cells) {}

  /** Reads a file in the format that its first line shows. */
  static Sheet read(Path file, String lengthUnit) {
    String text = InputFiles.text(file);
    String head =
        text.stripLeading()
            .lines()
            .findFirst()
            .orElse("")
            .toUpperCase(Locale.ROOT)
            .replace("\"", "");
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (head.matches("#\\s*GEFID.*") || name.endsWith(".gef")) {
      return new GefReader(file, lengthUnit).read(text);
    }
    if (head.matches("(GROUP *,|\\*\\*)[A-Z0-9 ]{4,5},*") || name.endsWith(".ags")) {
      return new AgsReader(file, lengthUnit).read(text);
    }
    return new TableReader(file, lengthUnit).read();
  }

  /** Returns the index of the column with a name, or -1. The exact spelling wins. */
  int column(String name) {
    int[] exact =
        IntStream.range(0, columns.size()).filter(k -> columns.get(k).name.equals(name)).toArray();
    int[] found =
        exact.length > 0
            ? exact
            : IntStream.range(0, columns.size())
                .filter(k -> columns.get(k).isCalled(name))
                .toArray();
    if (found.length > 1) {
      throw new InputException(
          Origin.of(file, 0), "Several columns are called '" + name + "'.", "Rename all but one.");
    }
    return found.length == 0 ? -1 : found[0];
  }
}
