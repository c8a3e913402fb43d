package org.aleator.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;
import org.aleator.mesh.write.TableWriter;
import org.osgi.service.component.annotations.Component;

/** The format {@code conditional}: each row's mean and standard deviation, given the site data. */
@Component
public final class ConditionalWriter implements ResultWriter {
  /** Creates the writer. */
  public ConditionalWriter() {}

  @Override
  public String name() {
    return "conditional";
  }

  @Override
  public boolean isAskedFor(RandomField field) {
    return field instanceof PreparedField
        && PreparedField.groupsOf(field).stream().anyMatch(group -> group.mixture().isEmpty());
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    List<Object> header = new ArrayList<>(List.of("id"));
    List<double[]> columns = new ArrayList<>();
    for (String property : field.properties()) {
      header.addAll(List.of(property + "-mean", property + "-std"));
      columns.addAll(List.of(field.mean(property), field.std(property)));
    }
    TableWriter.streamRows(
        folder.resolve(name() + ".csv"),
        out -> {
          out.accept(header);
          for (int row = 0; row < field.layout().rowCount(); row++) {
            List<Object> cells = new ArrayList<>(List.of(field.layout().id(row)));
            for (double[] column : columns) {
              cells.add(Double.isNaN(column[row]) ? "" : column[row]);
            }
            out.accept(cells);
          }
        });
    return realization -> {};
  }
}
