package org.aleator.field.fit;

import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.Execution;
import org.aleator.api.Findings;
import org.aleator.api.Meshes;
import org.aleator.api.SiteFitter;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.numerics.WorkerPool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Fits site data. */
@Component(service = SiteFitter.class)
public final class FitService implements SiteFitter, AutoCloseable {
  private final Meshes meshes;
  private final StudyReader reader;
  private final WorkerPool pool = new WorkerPool();

  /** Creates the service; outside a framework, close it to end its threads. */
  @Activate
  public FitService(@Reference Meshes meshes, @Reference StudyReader reader) {
    this.meshes = meshes;
    this.reader = reader;
  }

  @Override
  public Findings fit(Path file) {
    return fit(
        file.toString().matches("(?is).*\\.(ya?ml|json)")
            ? reader.read(file)
            : Study.of(Map.of("version", 1, "data", Map.of("file", file))));
  }

  @Override
  public Findings fit(Study request, Execution execution) {
    return new SiteFit(new Site(request, meshes), pool.workers(execution));
  }

  @Deactivate
  @Override
  public void close() {
    pool.close();
  }
}
