package org.aleator.reliability.solver;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.api.History;
import org.aleator.api.Layout;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Scenario;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.HistoryWriter;
import org.aleator.mesh.write.ResultWriters;
import org.aleator.mesh.write.TableWriter;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/**
 * Writes one scenario with the writers of {@code sample} and {@code history}, under names without a
 * number.
 */
public final class ScenarioWriter {
  static final List<String> FORMATS =
      List.of("csv", "npy", "vtu", "msh", "calculix", "abaqus", "elements");
  static final List<String> DECKS = List.of("calculix", "abaqus");
  static final String DECK = "realization.inp";

  private final Model model;
  private final List<String> formats;
  private final Optional<DeckText> deck;

  /** The writers name their files by the index, which a method's own normals lack. */
  private record NumberedField(long index, Realization own) implements Realization {
    @Override
    public Layout layout() {
      return own.layout();
    }

    @Override
    public double value(String property, long id) {
      return own.value(property, id);
    }

    @Override
    public double[] values(String property) {
      return own.values(property);
    }

    @Override
    public DoubleBuffer view(String property) {
      return own.view(property);
    }
  }

  private record NumberedHistory(long index, History own) implements History {
    @Override
    public double[] values(String channel) {
      return own.values(channel);
    }

    @Override
    public DoubleBuffer view(String channel) {
      return own.view(channel);
    }

    @Override
    public List<String> warnings() {
      return own.warnings();
    }
  }

  ScenarioWriter(Model model, List<String> formats, Optional<DeckText> deck) {
    this.model = model;
    this.formats = formats;
    this.deck = deck;
  }

  /** Writes a scenario in {@code csv} or {@code vtu}. */
  public static void write(Model model, Trial trial, String format, Path folder)
      throws IOException {
    new ScenarioWriter(model, List.of(format), Optional.empty())
        .write(model.scenario(trial), 0, folder);
  }

  /** Returns the writers' warnings. */
  List<String> write(Scenario scenario, long index, Path folder) throws IOException {
    String amplitudes = writeHistories(scenario, folder);
    List<String> warnings = new ArrayList<>();
    if (model.field.isPresent()) {
      RandomField field = model.field.get();
      for (ResultWriter writer :
          ResultWriters.BUILT_IN.stream()
              .filter(writer -> formats.contains(writer.name()))
              .toList()) {
        try (ResultWriter.Output output = writer.open(field, folder, 1)) {
          output.write(new NumberedField(index, scenario.field()));
          warnings.addAll(output.warnings());
        }
        String ending = "." + (DECKS.contains(writer.name()) ? "inp" : writer.name());
        if (!ending.equals(".npy")) {
          Files.move(
              folder.resolve(Trial.numbered("realization", index) + ending),
              folder.resolve("realization" + ending));
        }
      }
      if (formats.contains("elements")) {
        TableWriter.writeLayout(field.layout(), folder.resolve("elements.csv"));
      }
    }
    if (deck.isPresent()) {
      String text =
          model.field.isPresent() ? Files.readString(folder.resolve(DECK)) : deck.get().original;
      Files.writeString(folder.resolve(DECK), deck.get().complete(text, amplitudes, scenario));
    }
    if (!model.variables.isEmpty()) {
      TableWriter.writeRows(
          Stream.concat(
                  Stream.of(List.<Object>of("name", "value")),
                  model.variables.stream()
                      .map(name -> List.<Object>of(name, scenario.variable(name))))
              .toList(),
          folder.resolve("variables.csv"));
    }
    return warnings;
  }

  /** Returns the amplitudes for a deck. */
  private String writeHistories(Scenario scenario, Path folder) throws IOException {
    if (model.histories.isEmpty()) {
      return "";
    }
    String format = deck.isPresent() ? "calculix" : formats.contains("npy") ? "npy" : "csv";
    new HistoryWriter(model.histories.get(), List.of(format), folder, 1)
        .write(new NumberedHistory(0, scenario.history()));
    String stem = Trial.numbered("realization", 0);
    if (format.equals("csv")) {
      Files.move(folder.resolve(stem + ".csv"), folder.resolve("history.csv"));
    }
    return deck.isPresent()
        ? Files.readString(Files.move(folder.resolve(stem + ".inp"), folder.resolve("history.inp")))
        : "";
  }
}
