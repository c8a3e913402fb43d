package org.aleator.field;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aleator.api.Execution;
import org.aleator.api.FieldProvider;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.spi.CorrelationModel;
import org.aleator.api.spi.GeneratorMethod;
import org.aleator.field.correlation.Models;
import org.aleator.field.generator.MethodChoice;
import org.aleator.numerics.WorkerPool;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Prepares fields with the built-in models and methods, and any that other bundles register. */
@Component(service = FieldProvider.class)
public final class FieldService implements FieldProvider, AutoCloseable {
  private final Meshes meshes;
  private final StudyReader reader;
  private final WorkerPool pool = new WorkerPool();

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<CorrelationModel> models = new CopyOnWriteArrayList<>(Models.BUILT_IN);

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<GeneratorMethod> methods = new CopyOnWriteArrayList<>(MethodChoice.BUILT_IN);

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
    return new FieldBuilder(study, List.copyOf(methods))
        .build(meshes, List.copyOf(models), pool, execution);
  }

  @Deactivate
  @Override
  public void close() {
    pool.close();
  }
}
