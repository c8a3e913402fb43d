package org.aleator.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.TableWriter;
import org.osgi.service.component.annotations.Component;

/** Writes each Gaussian spectrum that a solver found, in the form that a study can read again. */
@Component
public final class UnderlyingWriter implements ResultWriter {
  /** Creates the writer. */
  public UnderlyingWriter() {}

  @Override
  public String name() {
    return "underlying";
  }

  @Override
  public boolean isAskedFor(RandomField field) {
    return field instanceof PreparedField
        && PreparedField.groupsOf(field).stream()
            .flatMap(group -> group.outputs.stream())
            .anyMatch(output -> output.underlying().isPresent());
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    List<String> regions = field.study().settings().get("regions").keys();
    for (Group group : PreparedField.groupsOf(field)) {
      for (Group.Output output : group.outputs) {
        if (output.underlying().isPresent()) {
          TableWriter.writeRows(
              output.underlying().get().table(),
              folder.resolve(
                  "underlying-"
                      + (regions.indexOf(group.region) + 1)
                      + "-"
                      + output.law().name()
                      + ".csv"));
        }
      }
    }
    return realization -> {};
  }
}
