package org.aleator.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.Findings;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Study;
import org.aleator.field.fit.FitService;
import org.aleator.mesh.MeshService;
import org.aleator.mesh.write.TableWriter;
import org.aleator.study.StudyService;

/** Fits site data for tests, and opens the study that results. */
public final class Fits {
  public static final FitService SERVICE = new FitService(new MeshService(), new StudyService());

  private Fits() {}

  public static Study study(Findings fit, Path folder) throws IOException {
    TableWriter.writeRows(fit.tables().get("site-readings"), folder.resolve("site-readings.csv"));
    return new StudyService()
        .read(Files.writeString(folder.resolve("study.yaml"), fit.documents().get("study.yaml")));
  }

  public static RandomField field(Findings fit, Path folder, Mesh mesh) throws IOException {
    return Fields.SERVICE.open(study(fit, folder).withMesh(mesh));
  }
}
