package org.aleator.field;

import java.nio.file.Path;
import java.util.Set;
import org.aleator.api.Execution;
import org.aleator.api.FieldProvider;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.numerics.WorkerPool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Prepares fields with the built-in models and methods, and any that other bundles register. */
@Component(service = {FieldProvider.class, FieldService.class})
public final class FieldService implements FieldProvider, AutoCloseable {
  private final Meshes meshes;
  private final StudyReader reader;
  private final WorkerPool pool = new WorkerPool();

  private final Extensions extensions = new Extensions();

  /** Creates the service; outside a framework, close it to end its threads. */
  @Activate
  public FieldService(@Reference Meshes meshes, @Reference StudyReader reader) {
    this.meshes = meshes;
    this.reader = reader;
  }

  @Override
  public RandomField open(Path studyFile) {
    return open(reader.read(studyFile));
  }

  @Override
  public RandomField open(Study study, Execution execution) {
    Extensions.Lease lease = extensions.lease();
    return new FieldBuilder(study, meshes, lease).build(pool, execution);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addModel(CorrelationModel model) {
    extensions.add(model);
  }

  void removeModel(CorrelationModel model) {
    extensions.remove(model);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addMethod(GeneratorMethod method) {
    extensions.add(method);
  }

  void removeMethod(GeneratorMethod method) {
    extensions.remove(method);
  }

  /** Tells whether one of this service's fields has lost a model or method that it uses. */
  public boolean isStale(RandomField field) {
    return field instanceof PreparedField prepared && prepared.lease.lost().isPresent();
  }

  /**
   * Returns the listeners that hear when a model or method comes or goes, for adding and removing
   * one.
   */
  public Set<Runnable> listeners() {
    return extensions.listeners;
  }

  @Deactivate
  @Override
  public void close() {
    pool.close();
  }
}
