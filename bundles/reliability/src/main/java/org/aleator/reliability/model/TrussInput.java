package org.aleator.reliability.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.spi.Parallel;
import org.aleator.truss.input.TrussTest;

/** The truss that a study's {@code truss} names, and where its stiffnesses come from. */
public final class TrussInput {
  public final Settings options;
  public final TrussTest test;

  /** The stiffnesses that the study gives, by bar. */
  public final Map<Integer, Settings> given = new HashMap<>();

  final Path file;

  TrussInput(Study study, Settings options, Services services, Parallel parallel) {
    this.options = options;
    options.allowKeys(List.of("file", "ea", "bars", "loads", "displacement", "strain", "force"));
    file = study.resolve(options.get("file"));
    try {
      test = new TrussTest(services.reader().read(file), services.meshes(), parallel);
    } catch (InputException e) {
      throw e.at(options.get("file").origin());
    }
    Settings bars = options.find("bars").orElse(Settings.of(Map.of()));
    for (String id : bars.keys()) {
      given.put(test.bars(Settings.of(List.of(id), bars.get(id).origin()))[0], bars.get(id));
    }
  }

  /** Returns {@code identified}, {@code nominal}, or a property's name. */
  public Settings source() {
    return options.find("ea").orElse(Settings.of(test.hasReadings() ? "identified" : "nominal"));
  }

  /** Returns the name of the variable that holds a bar's identified stiffness. */
  public static String variable(long id) {
    return "ea-" + id;
  }

  Optional<Scalars> identified(Parallel parallel, List<String> warnings) {
    int[] bars =
        IntStream.range(0, test.truss().barCount())
            .filter(bar -> !given.containsKey(bar))
            .toArray();
    return source().text().equals("identified")
        ? Optional.of(new IdentifiedBars(test, bars, options, parallel, warnings))
        : Optional.empty();
  }
}
