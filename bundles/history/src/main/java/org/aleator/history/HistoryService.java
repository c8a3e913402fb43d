package org.aleator.history;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleator.api.Execution;
import org.aleator.api.HistoryProvider;
import org.aleator.api.LoadHistories;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.history.record.Recordings;
import org.aleator.history.spec.ChannelNames;
import org.aleator.history.spec.Inputs;
import org.aleator.history.spec.Targets;
import org.aleator.mesh.table.Table;
import org.aleator.mesh.text.Faults;
import org.aleator.mesh.text.TopLevel;
import org.aleator.numerics.Figures;
import org.aleator.numerics.WorkerPool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Prepares load histories. */
@Component(service = HistoryProvider.class)
public final class HistoryService implements HistoryProvider, AutoCloseable {
  private static final List<String> KEYS =
      List.of(
          "version",
          "seed",
          "realizations",
          "time",
          "method",
          "channels",
          "coherence",
          "wave-passage",
          "windows",
          "estimates");

  private final StudyReader reader;
  private final WorkerPool pool = new WorkerPool();

  /** Creates the service; outside a framework, close it to end its threads. */
  @Activate
  public HistoryService(@Reference StudyReader reader) {
    this.reader = reader;
  }

  @Override
  public LoadHistories open(Study study, Execution execution) {
    Faults faults = TopLevel.faults(study.settings(), KEYS);
    faults.check(() -> TopLevel.seed(study.settings()));
    faults.check(() -> TopLevel.realizations(study.settings()));
    faults.check(() -> Method.requireKnown(study.settings()));
    return new PreparedHistories(
        faults.finish(() -> new Targets(new Inputs(study))), pool, execution);
  }

  @Override
  public Study read(Path file) {
    return file.toString().matches("(?is).*\\.([avd]t2|" + String.join("|", Table.EXTENSIONS) + ")")
        ? ofRecord(file)
        : reader.read(file);
  }

  private static Study ofRecord(Path file) {
    Origin origin = Origin.of(file, 0);
    Map<String, Object> channels = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String column : new Recordings(Study.of(Map.of())).columns(Settings.of(file, origin))) {
      String name = column.replaceAll("[^\\p{L}\\p{N}_-]+", "_");
      name = ChannelNames.isValid(name) ? name : "signal-" + (channels.size() + 1);
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_";
      }
      channels.put(name, Map.of("record", Map.of("file", file, "column", column)));
    }
    return Study.of(
        Settings.of(
            Figures.map(
                "version",
                1,
                "channels",
                channels,
                "estimates",
                Map.of("burg", "auto", "bispectrum", "auto")),
            origin),
        Path.of("").toAbsolutePath());
  }

  @Deactivate
  @Override
  public void close() {
    pool.close();
  }
}
