package org.aleator.reliability.model;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import org.aleator.api.History;
import org.aleator.api.InputException;
import org.aleator.api.LoadHistories;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Scenario;
import org.aleator.api.Settings;
import org.jspecify.annotations.Nullable;

/** A scenario that computes each part once, when it is asked for. */
final class LazyScenario implements Scenario {
  private final Model model;
  private final Trial trial;
  private final Map<Integer, double[]> scalars = new HashMap<>();
  private @Nullable Realization realization;
  private @Nullable History history;

  LazyScenario(Model model, Trial trial) {
    this.model = model;
    this.trial = trial;
  }

  @Override
  public DoubleBuffer normals() {
    return DoubleBuffer.wrap(model.normals(trial)).asReadOnlyBuffer();
  }

  @Override
  public synchronized Realization field() {
    if (realization == null) {
      RandomField field =
          model.field.orElseThrow(
              () -> new InputException("The study has no field.", "Add a mesh and 'regions'."));
      realization =
          trial.index >= 0
              ? field.realization(trial.index)
              : field.realization(model.normals(trial, Model.FIELD));
    }
    return realization;
  }

  @Override
  public synchronized History history() {
    if (history == null) {
      LoadHistories histories =
          model.histories.orElseThrow(
              () ->
                  new InputException(
                      "The study has no load histories.", "Add 'histories' under 'reliability'."));
      history =
          trial.index >= 0
              ? histories.realization(trial.index)
              : histories.realization(model.normals(trial, Model.HISTORIES));
    }
    return history;
  }

  @Override
  public synchronized double variable(String name) {
    Model.Place place = model.places.get(name);
    if (place == null) {
      throw Settings.of(Map.of("variable", name)).get("variable").unknown(model.variables);
    }
    return scalars
        .computeIfAbsent(
            place.group(),
            group ->
                model.scalars.get(group).values(model.normals(trial, Model.FIRST_SCALARS + group)))[
        place.position()];
  }
}
