package org.aleator.mesh.geometry;

import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.Settings;
import org.aleator.api.Study;

/** Finds the mesh that a study means. */
public final class StudyMesh {
  private StudyMesh() {}

  /** Returns the host's mesh, or else that of {@code mesh} or {@code grid}. */
  public static Mesh of(Study study, Meshes meshes) {
    if (study.mesh().isPresent()) {
      return study.mesh().get();
    }
    Settings settings = study.settings();
    Optional<Settings> file = settings.find("mesh");
    Optional<Settings> grid = settings.find("grid");
    if (file.isPresent() == grid.isPresent()) {
      throw grid.orElse(settings)
          .error("The study needs either 'mesh' or 'grid'.", "Give exactly one of them.");
    }
    if (grid.isPresent()) {
      return Grid.of(grid.get());
    }
    try {
      return meshes.read(study.resolve(file.get()));
    } catch (InputException e) {
      throw e.at(file.get().origin());
    }
  }
}
