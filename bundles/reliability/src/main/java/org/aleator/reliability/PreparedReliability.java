package org.aleator.reliability;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Execution;
import org.aleator.api.LoadHistories;
import org.aleator.api.RandomField;
import org.aleator.api.Reliability;
import org.aleator.api.Scenario;
import org.aleator.mesh.text.Requests;
import org.aleator.reliability.model.Model;
import org.aleator.reliability.model.Trial;

/** A model as hosts see it. */
record PreparedReliability(ReliabilityService service, Model model) implements Reliability {
  @Override
  public Optional<RandomField> field() {
    return model.field;
  }

  @Override
  public Optional<LoadHistories> histories() {
    return model.histories;
  }

  @Override
  public List<String> variables() {
    return model.variables;
  }

  @Override
  public int normalCount() {
    return model.normalCount();
  }

  @Override
  public Scenario scenario(double[] normals) {
    Requests.normals(normals, normalCount());
    return model.scenario(Trial.at("host", normals.clone()));
  }

  @Override
  public List<String> warnings() {
    return model.warnings;
  }

  @Override
  public Job in(Path folder) {
    return new ReliabilityJob(
        this,
        folder,
        Optional.empty(),
        Execution.defaults(),
        sentence -> {},
        Resume.SAME_STUDY,
        Optional.empty());
  }
}
