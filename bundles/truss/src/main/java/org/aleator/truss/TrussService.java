package org.aleator.truss;

import java.nio.file.Path;
import org.aleator.api.Execution;
import org.aleator.api.Meshes;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.spi.Parallel;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TestPlan;
import org.aleator.api.truss.TestPlanner;
import org.aleator.api.truss.TrussIdentifier;
import org.aleator.numerics.WorkerPool;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.plan.Planner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Identifies trusses and plans their tests. */
@Component(service = {TrussIdentifier.class, TestPlanner.class})
public final class TrussService implements TrussIdentifier, TestPlanner, AutoCloseable {
  private final Meshes meshes;
  private final StudyReader reader;
  private final WorkerPool pool = new WorkerPool();

  /** Creates the service; outside a framework, close it to end its threads. */
  @Activate
  public TrussService(@Reference Meshes meshes, @Reference StudyReader reader) {
    this.meshes = meshes;
    this.reader = reader;
  }

  @Override
  public Identification identify(Path testFile) {
    return identify(reader.read(testFile));
  }

  @Override
  public Identification identify(Study test, Execution execution) {
    Parallel parallel = pool.workers(execution);
    return new Identifier(new TrussTest(test, meshes, parallel), parallel).run();
  }

  @Override
  public TestPlan plan(Path testFile) {
    return plan(reader.read(testFile));
  }

  @Override
  public TestPlan plan(Study test, Execution execution) {
    Parallel parallel = pool.workers(execution);
    TrussTest checked = new TrussTest(test, meshes, parallel);
    Identifier.requireDense(checked, "Plan the test on a smaller model.");
    return new Planner(checked, parallel).run();
  }

  @Deactivate
  @Override
  public void close() {
    pool.close();
  }
}
