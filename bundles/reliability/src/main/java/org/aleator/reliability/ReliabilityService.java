package org.aleator.reliability;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aleator.api.Execution;
import org.aleator.api.FieldProvider;
import org.aleator.api.HistoryProvider;
import org.aleator.api.Meshes;
import org.aleator.api.Reliability;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.spi.ResponseSolver;
import org.aleator.mesh.write.LibraryLoader;
import org.aleator.numerics.WorkerPool;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Services;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Prepares reliability studies, with the built-in solvers and any that other bundles register. */
@Component(service = {ReliabilityProvider.class, ReliabilityService.class})
public final class ReliabilityService implements ReliabilityProvider, AutoCloseable {
  final Services services;
  final WorkerPool pool = new WorkerPool();
  final List<ResponseSolver> solvers = new CopyOnWriteArrayList<>();
  volatile boolean stopped;

  /** Creates the service; outside a framework, close it to end its threads. */
  @Activate
  public ReliabilityService(
      @Reference StudyReader reader,
      @Reference Meshes meshes,
      @Reference FieldProvider fields,
      @Reference HistoryProvider histories,
      @Reference LibraryLoader libraries) {
    services = new Services(reader, meshes, fields, histories, libraries);
  }

  @Override
  public Reliability open(Path studyFile) {
    return open(services.reader().read(studyFile));
  }

  @Override
  public Reliability open(Study study, Execution execution) {
    return new PreparedReliability(
        this, new Model(study, services, execution, pool.workers(execution)));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addSolver(ResponseSolver solver) {
    solvers.add(solver);
  }

  void removeSolver(ResponseSolver solver) {
    solvers.remove(solver);
  }

  @Deactivate
  @Override
  public void close() {
    stopped = true;
    pool.close();
  }
}
