package org.aleator.mesh.deck;

import java.io.IOException;
import java.io.Writer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.numerics.Figures;
import org.aleator.numerics.Rows;

/** The elements that share a material of the deck and a region of the study. */
final class Batch {
  private static final int LONGEST_BASE = 50;

  /** Values this many times the deck's, or less, suggest other units. */
  private static final double SUSPECT_RATIO = 100;

  final List<Integer> rows = new ArrayList<>();
  private final RandomField field;
  private final Material material;
  private final String region;
  private final int number;
  private final int bins;
  private final Set<String> warnings;
  private final List<String> properties;
  private final boolean uniform;
  private final double[] lostVariances;
  private final double[] largestErrors;

  Batch(
      RandomField field,
      Options options,
      Material material,
      String region,
      int number,
      Set<String> warnings) {
    this.field = field;
    this.material = material;
    this.region = region;
    this.number = number;
    this.warnings = warnings;
    bins = options.bins();
    Settings stated = propertiesOf(field, region);
    properties = stated.keys().stream().filter(options.targets()::containsKey).toList();
    uniform = properties.stream().noneMatch(name -> stated.get(name).isMapping());
    lostVariances = new double[properties.size()];
    largestErrors = new double[properties.size()];
    for (int k = 0; k < properties.size(); k++) {
      String name = properties.get(k);
      material.tie(k, name, Objects.requireNonNull(options.targets().get(name)));
      Settings value = stated.get(name);
      double own = value.isMapping() ? Double.NaN : material.stated(k).orElse(value.number());
      if (!value.isMapping() && own != value.number()) {
        warnings.add(
            "The study gives region '"
                + region
                + "' "
                + name
                + " = "
                + value.text()
                + ", which replaces the deck's "
                + Figures.text(own, 6)
                + ".");
      }
    }
  }

  static Settings propertiesOf(RandomField field, String region) {
    return field.study().settings().get("regions").get(region).get("properties");
  }

  /** Returns the name of the copy with a label. User routines choose by the start of a name. */
  String materialName(String tag, String label) {
    return material.name().substring(0, Math.min(LONGEST_BASE, material.name().length()))
        + "_"
        + tag
        + label;
  }

  /** Sets the label of each row's material, and returns the values of each label. */
  Map<String, double[]> assign(Realization realization, String[] labels) {
    List<DoubleBuffer> columns = properties.stream().map(realization::view).toList();
    double[][] values =
        rows.stream()
            .map(row -> Rows.of(columns.size(), k -> columns.get(k).get(row)))
            .toArray(double[][]::new);
    for (int i = 0; i < values.length; i++) {
      requireValid(realization, rows.get(i), values[i]);
    }
    IntStream.range(0, properties.size()).forEach(k -> compareUnits(k, values));
    Map<String, double[]> copies = new TreeMap<>();
    Bins binned =
        bins > 0 || uniform
            ? new Bins(
                values,
                Rows.of(
                    values.length,
                    i -> Math.max(Double.MIN_NORMAL, field.layout().size(rows.get(i)))),
                uniform ? 1 : bins)
            : null;
    for (int i = 0; i < values.length; i++) {
      // Leading zeros sort the sets as they are written, which spares CalculiX moving them.
      String label =
          binned == null
              ? padded(field.layout().id(rows.get(i)))
              : number + "_" + padded(binned.binOf[i] + 1L);
      labels[rows.get(i)] = label;
      copies.put(label, binned == null ? values[i] : binned.means[binned.binOf[i]]);
    }
    for (int k = 0; binned != null && k < properties.size(); k++) {
      lostVariances[k] = Math.max(lostVariances[k], binned.lostVariance(k));
      largestErrors[k] = Math.max(largestErrors[k], binned.largestError(k));
    }
    return copies;
  }

  private void compareUnits(int property, double[][] values) {
    double own = Math.abs(material.stated(property).orElse(0));
    double typical =
        Arrays.stream(values).mapToDouble(row -> Math.abs(row[property])).average().orElse(0);
    if (own > 0 && typical > 0 && Math.max(own / typical, typical / own) > SUSPECT_RATIO) {
      warnings.add(
          "'"
              + properties.get(property)
              + "' in region '"
              + region
              + "' is over 100 times "
              + (typical > own ? "larger" : "smaller")
              + " than the deck's "
              + Figures.text(own, 6)
              + ". Check that the study has the deck's units.");
    }
  }

  private String padded(long id) {
    String digits = Long.toString(id);
    return "0".repeat(Math.max(0, (bins > 0 || uniform ? 4 : 7) - digits.length())) + digits;
  }

  private void requireValid(Realization realization, int row, double[] values) {
    int invalid = material.firstInvalid(values);
    if (invalid >= 0) {
      String name = properties.get(invalid);
      throw propertiesOf(field, region)
          .get(name)
          .error(
              "Realization "
                  + realization.index()
                  + " gives element "
                  + field.layout().id(row)
                  + " "
                  + name
                  + " = "
                  + Figures.text(values[invalid])
                  + ", which material '"
                  + material.name()
                  + "' cannot have.",
              "Use a distribution that stays in range, such as lognormal or beta.");
    }
  }

  void write(Writer out, String tag, Map<String, double[]> copies) throws IOException {
    for (Map.Entry<String, double[]> copy : copies.entrySet()) {
      material.write(out, materialName(tag, copy.getKey()), copy.getValue());
    }
  }

  /** Returns each property's error from binning, as the worst of the realizations so far. */
  List<Map<String, Object>> errors() {
    return IntStream.range(0, properties.size())
        .filter(k -> propertiesOf(field, region).get(properties.get(k)).isMapping())
        .mapToObj(
            k ->
                Figures.map(
                    "region",
                    region,
                    "material",
                    material.name(),
                    "property",
                    properties.get(k),
                    "lost-variance",
                    lostVariances[k],
                    "largest-error",
                    largestErrors[k]))
        .toList();
  }
}
