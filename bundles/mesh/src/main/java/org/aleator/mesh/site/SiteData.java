package org.aleator.mesh.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.geometry.Space;
import org.aleator.numerics.Figures;

/** A {@code data} mapping, read: each property's readings in the mesh's coordinates. */
public final class SiteData {
  private static final List<String> KEYS =
      List.of("file", "columns", "error", "void", "length-unit", "elevations", "spacing");

  private final Settings settings;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Settings> entries = new ArrayList<>();
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Map<String, Object>> counts = new HashMap<>();

  /**
   * Reads the files.
   *
   * @param wanted the properties to look for; if none, those under {@code columns}, or else the
   *     files' usual columns
   * @param callerKeys further keys, which the caller reads
   */
  public SiteData(
      Settings data,
      Study study,
      Optional<Space> space,
      List<String> wanted,
      List<String> callerKeys) {
    settings = data;
    data.allowKeys(Stream.of(KEYS, Siting.KEYS, callerKeys).flatMap(List::stream).toList());
    Settings files = data.get("file");
    (files.isList() ? files.items() : List.of(files)).forEach(file -> load(file, study));
    if (sheets.isEmpty()) {
      throw files.error("No file is listed.", "Name a CSV, GEF or AGS4 file.");
    }
    List<String> mapped = data.find("columns").map(Settings::keys).orElse(List.of());
    List<String> names = !wanted.isEmpty() ? wanted : !mapped.isEmpty() ? mapped : usualColumns();
    Stream.of("columns", "error")
        .flatMap(key -> data.find(key).stream())
        .forEach(owner -> owner.allowKeys(names));
    Siting siting = new Siting(data, space.orElse(null));
    List<Selection> selections =
        names.stream().map(name -> new Selection(name, data, warnings)).toList();
    for (Selection selection : selections) {
      read(selection, siting, space.map(mesh -> mesh.axes()[mesh.dimension() - 1]).orElse(2));
      if (!selection.found && mapped.contains(selection.property)) {
        throw selection.column.unknown(allColumns());
      }
    }
    if (sheets.stream().allMatch(sheet -> sheet.rows().isEmpty())) {
      throw files.error(
          "'" + sheets.get(0).file() + "' has no row with a reading.", "Export the file again.");
    }
    if (quantities.isEmpty()) {
      throw files.error(
          selections.stream().anyMatch(each -> each.found)
              ? "No reading of " + String.join(", ", names) + " is left."
              : "No column is named like a random property"
                  + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")")
                  + "; the columns are "
                  + (allColumns().isEmpty() ? "only coordinates" : String.join(", ", allColumns()))
                  + ".",
          "Check the file, and 'columns', 'void' and 'elevations'.");
    }
    if (data.find("spacing").isPresent()) {
      Collections.copy(quantities, Quantity.thinned(quantities, data.get("spacing").positive()));
    }
    warnings.addAll(siting.warnings());
  }

  private void load(Settings file, Study study) {
    Settings entry = file.isMapping() ? file : Settings.of(Map.of("name", file));
    entry.allowKeys(List.of("name", "at", "surface"));
    String unit = Siting.lengthUnit(settings);
    try {
      sheets.add(Sheet.read(study.resolve(entry.get("name")), unit));
    } catch (InputException e) {
      throw e.at(file.origin());
    }
    entries.add(entry);
    warnings.addAll(sheets.get(sheets.size() - 1).notes());
  }

  private List<String> usualColumns() {
    Map<String, String> names = new LinkedHashMap<>();
    sheets.stream()
        .flatMap(sheet -> sheet.columns().stream())
        .filter(Sheet.Column::usual)
        .forEach(
            column -> names.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column.name()));
    return List.copyOf(names.values());
  }

  private List<String> allColumns() {
    return sheets.stream()
        .flatMap(sheet -> sheet.columns().stream())
        .map(Sheet.Column::name)
        .distinct()
        .toList();
  }

  private void read(Selection selection, Siting siting, int vertical) {
    double[] levels =
        settings
            .find("elevations")
            .map(given -> Siting.numbers(given, 2).clone())
            .orElse(new double[] {-Double.MAX_VALUE, Double.MAX_VALUE});
    Arrays.sort(levels);
    for (int k = 0; k < sheets.size(); k++) {
      Sheet sheet = sheets.get(k);
      Settings entry = entries.get(k);
      siting.requireUnit(sheet, entry);
      selection.add(
          sheet,
          row ->
              Optional.of(siting.place(row, sheet.byDepth(), entry))
                  .filter(at -> at[vertical] >= levels[0] && at[vertical] <= levels[1]));
    }
    Quantity all = selection.quantity();
    if (!all.readings().isEmpty()) {
      quantities.add(all);
      counts.put(
          all.name(),
          Figures.map(
              "read",
              all.readings().size() + selection.merged,
              "merged",
              selection.merged,
              "unit",
              all.unit()));
    } else if (selection.found) {
      warnings.add("The column of '" + selection.property + "' has no reading that is used.");
    }
  }

  /**
   * Returns a warning for each file with usual columns that none of some properties is named like.
   */
  public List<String> unusedColumns(List<String> names) {
    List<String> sentences = new ArrayList<>();
    for (Sheet sheet : sheets) {
      List<String> unused =
          sheet.columns().stream()
              .filter(column -> column.usual() && names.stream().noneMatch(column::isCalled))
              .map(Sheet.Column::name)
              .toList();
      if (!unused.isEmpty() && !names.isEmpty() && settings.find("columns").isEmpty()) {
        sentences.add(
            "'"
                + sheet.file()
                + "' also has "
                + String.join(", ", unused)
                + ", which no random property is named like. List those that are meant under"
                + " 'columns'.");
      }
    }
    return sentences;
  }

  /** Returns the mapping that it was read from. */
  public Settings settings() {
    return settings;
  }

  /** Returns the properties that have readings, in the order they were asked for. */
  public List<Quantity> quantities() {
    return List.copyOf(quantities);
  }

  /** Returns the files. */
  public List<Path> files() {
    return sheets.stream().map(Sheet::file).toList();
  }

  /** Returns what a user must know about the reading, in sentences. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns what {@code summary.json} says about a quantity's readings. */
  public Map<String, Object> summary(Quantity quantity) {
    Map<String, Object> summary =
        new LinkedHashMap<>(Map.of("readings", quantity.readings().size()));
    summary.putAll(counts.getOrDefault(quantity.name(), Map.of()));
    return summary;
  }
}
