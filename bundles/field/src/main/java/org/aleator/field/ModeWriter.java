package org.aleator.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Mode;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.TableWriter;
import org.osgi.service.component.annotations.Component;

/** The format {@code modes}: the eigenvalues, and the shapes with a column for each id. */
@Component
public final class ModeWriter implements ResultWriter {
  /** Creates the writer. */
  public ModeWriter() {}

  @Override
  public String name() {
    return "modes";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    List<Mode> modes = field.modes();
    if (modes.isEmpty()) {
      throw field
          .study()
          .settings()
          .error(
              "The format 'modes' needs a field that has modes.",
              "Set 'method: karhunen-loeve', in a region without 'data'.");
    }
    TableWriter.streamRows(
        folder.resolve("modes.csv"),
        out -> {
          out.accept(List.of("mode", "region", "properties", "normal", "eigenvalue"));
          for (int k = 0; k < modes.size(); k++) {
            Mode mode = modes.get(k);
            out.accept(
                List.of(
                    k,
                    mode.region(),
                    String.join(", ", mode.properties()),
                    mode.normal(),
                    mode.eigenvalue()));
          }
        });
    TableWriter.streamRows(
        folder.resolve("mode-shapes.csv"),
        out -> {
          out.accept(
              Stream.<Object>concat(
                      Stream.of("mode", "property"),
                      IntStream.range(0, field.layout().rowCount()).mapToObj(field.layout()::id))
                  .toList());
          for (int k = 0; k < modes.size(); k++) {
            for (String property : modes.get(k).properties()) {
              out.accept(
                  Stream.<Object>concat(
                          Stream.of(k, property),
                          Arrays.stream(modes.get(k).shape(property)).boxed())
                      .toList());
            }
          }
        });
    return realization -> {};
  }
}
