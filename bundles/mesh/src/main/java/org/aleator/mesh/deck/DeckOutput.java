package org.aleator.mesh.deck;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Layout;
import org.aleator.api.Origin;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.abaqus.AbaqusReader;
import org.aleator.mesh.abaqus.Model;
import org.aleator.numerics.Figures;

/** The decks of one run. */
final class DeckOutput implements ResultWriter.Output {
  private static final double MOST_LOST_VARIANCE = 0.02;
  private static final String FRAME = "without-materials.inp";

  private final DeckWriter format;
  private final Layout layout;
  private final Path folder;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Options options;
  private final Assignment assignment;
  private final Template template;

  /** The sections of a part must stand inside it, so no include file can hold them. */
  private final boolean hasParts;

  private int mostMaterials;

  DeckOutput(DeckWriter format, RandomField field, Path folder) {
    this.format = format;
    this.folder = folder;
    layout = field.layout();
    options = Options.of(field, warnings);
    Model model;
    try {
      model = AbaqusReader.model(options.file());
    } catch (InputException e) {
      throw e.at(field.study().settings().find("deck").map(Settings::origin).orElse(Origin.NONE));
    }
    hasParts = model.scopes().size() > 1;
    Origin origin = Origin.of(options.file(), 0);
    if (hasParts && format.calculix()) {
      warnings.add(
          "The deck has parts, which CalculiX does not know; it may misread them. Use a flat deck,"
              + " or '--format abaqus'.");
    }
    if (format.calculix()
        && options.targets().values().stream()
            .anyMatch(target -> target.keyword().startsWith("MOHR"))) {
      warnings.add(
          "CalculiX 2.20 skips *MOHR COULOMB and solves without it. Check that yours reads it, or"
              + " use '--format abaqus'.");
    }
    if (hasParts && format.materialsOnly() && options.bins() > 0) {
      throw new InputException(
          origin,
          "With 'bins', the sets inside the parts change too, so an include file cannot hold a"
              + " realization.",
          "Write whole decks, or remove 'bins'.");
    }
    if (!format.materialsOnly()
        && model.deck().cards().stream().noneMatch(card -> card.keyword().equals("STEP"))) {
      warnings.add("The deck has no *STEP, so there is nothing to run.");
    }
    assignment = new Assignment(field, options, model, format.calculix(), warnings);
    template = new Template(model, assignment.sections);
  }

  /** Writes cards. */
  private interface Cards {
    void write(Writer out) throws IOException;
  }

  @Override
  public void write(Realization realization) throws IOException {
    String[] labels = new String[layout.rowCount()];
    List<Map<String, double[]>> copies =
        assignment.batches.stream().map(batch -> batch.assign(realization, labels)).toList();
    boolean first = mostMaterials == 0;
    mostMaterials = Math.max(mostMaterials, copies.stream().mapToInt(Map::size).sum());
    Cards materials =
        out -> {
          out.write("** Realization " + realization.index() + "\n");
          for (int k = 0; k < copies.size(); k++) {
            assignment.batches.get(k).write(out, template.tag, copies.get(k));
          }
        };
    if (!format.materialsOnly()) {
      create(
          numbered("realization", realization, "inp"),
          out -> writeDeck(out, materials, true, labels));
      return;
    }
    create(
        numbered("materials", realization, "inc"),
        out -> {
          materials.write(out);
          for (Section section : hasParts ? List.<Section>of() : assignment.sections) {
            section.write(out, template.tag, layout, labels);
          }
        });
    if (first) {
      create(
          FRAME,
          out ->
              writeDeck(
                  out, frame -> frame.write("*INCLUDE, INPUT=materials.inc\n"), hasParts, labels));
    }
  }

  private static String numbered(String stem, Realization realization, String extension) {
    return String.format(Locale.ROOT, "%s-%06d.%s", stem, realization.index(), extension);
  }

  private void create(String name, Cards cards) throws IOException {
    if (Files.exists(folder.resolve(name))) {
      throw new InputException(
          "Two of the formats both write '" + name + "'.", "Choose CalculiX or Abaqus.");
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      cards.write(out);
    }
  }

  private void writeDeck(Writer out, Cards materials, boolean withSections, String[] labels)
      throws IOException {
    for (Template.Piece piece : template.pieces) {
      out.write(piece.text());
      if (piece.section().isEmpty()) {
        materials.write(out);
      } else if (withSections) {
        piece.section().get().write(out, template.tag, layout, labels);
      }
    }
    out.write(template.tail);
  }

  private List<Map<String, Object>> binningErrors() {
    return options.bins() == 0
        ? List.of()
        : assignment.batches.stream().flatMap(batch -> batch.errors().stream()).toList();
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    for (Map<String, Object> error : binningErrors()) {
      if (error.get("lost-variance") instanceof Double lost && lost > MOST_LOST_VARIANCE) {
        all.add(
            "Binning loses up to "
                + Figures.text(100 * lost, 2)
                + "% of the variance of '"
                + error.get("property")
                + "' in region '"
                + error.get("region")
                + "'. Allow more 'bins'.");
      }
    }
    return all;
  }

  @Override
  public Map<String, Object> summary() {
    Map<String, Object> constants = new LinkedHashMap<>();
    options.targets().forEach((property, target) -> constants.put(property, target.describe()));
    return Map.of(
        "deck",
        Figures.map(
            "constants",
            constants,
            "materials",
            mostMaterials,
            "bins",
            options.bins(),
            "binning-errors",
            binningErrors()));
  }
}
