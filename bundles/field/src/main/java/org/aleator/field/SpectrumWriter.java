package org.aleator.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.aleator.api.RandomField;
import org.aleator.api.spi.ResultWriter;
import org.aleator.field.generator.Mixture;
import org.aleator.field.grid.WaveField;
import org.aleator.mesh.write.TableWriter;
import org.osgi.service.component.annotations.Component;

/**
 * The format {@code spectrum}: the closed-form cross-spectra of the spectral method's Gaussian
 * samples.
 */
@Component
public final class SpectrumWriter implements ResultWriter {
  /** Creates the writer. */
  public SpectrumWriter() {}

  @Override
  public String name() {
    return "spectrum";
  }

  @Override
  public Output open(RandomField field, Path folder, int count) throws IOException {
    List<Group> groups = PreparedField.groupsOf(field);
    if (groups.isEmpty()
        || groups.stream()
            .anyMatch(
                group ->
                    group
                        .mixture()
                        .flatMap(own -> own.factors().get(0).field().waves())
                        .isEmpty())) {
      throw field
          .study()
          .settings()
          .error(
              "The format 'spectrum' needs a field that is a sum of waves.",
              "Set 'method: spectral', and give no 'data'.");
    }
    TableWriter.streamRows(
        folder.resolve("sample-spectrum.csv"),
        out -> {
          out.accept(List.of("region", "first", "second", "kx", "ky", "kz", "real", "imaginary"));
          groups.forEach(group -> write(group, out));
        });
    return realization -> {};
  }

  private static void write(Group group, Consumer<List<Object>> out) {
    Mixture mixture = group.mixture().orElseThrow();
    WaveField waves = mixture.factors().get(0).field().waves().orElseThrow();
    for (int p = 0; p < group.outputs.size(); p++) {
      Group.Output first = group.outputs.get(p);
      for (int q = p; q < group.outputs.size(); q++) {
        Group.Output second = group.outputs.get(q);
        waves.spectrum(
            mixture.loadings(p),
            mixture.loadings(q),
            (k, density) ->
                out.accept(
                    List.of(
                        group.region,
                        first.law().name(),
                        second.law().name(),
                        k[0],
                        k[1],
                        k[2],
                        density.getReal(),
                        density.getImaginary())));
      }
    }
  }
}
