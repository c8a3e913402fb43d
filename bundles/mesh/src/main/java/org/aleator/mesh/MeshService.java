package org.aleator.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.abaqus.AbaqusReader;
import org.aleator.mesh.abaqus.Model;
import org.aleator.mesh.deck.Materials;
import org.aleator.mesh.gmsh.GmshReader;
import org.aleator.mesh.text.InputFiles;
import org.aleator.mesh.vtu.VtuReader;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads meshes with the built-in readers and any that other bundles register. */
@Component
public final class MeshService implements Meshes {
  private static final List<MeshReader> BUILT_IN =
      List.of(new GmshReader(), new AbaqusReader(), new VtuReader(), new PointsReader());

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<MeshReader> registered = new CopyOnWriteArrayList<>();

  /** Creates the service. */
  public MeshService() {}

  @Override
  public Mesh read(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    List<MeshReader> readers = Stream.concat(BUILT_IN.stream(), registered.stream()).toList();
    for (MeshReader reader : readers) {
      if (reader.extensions().stream().anyMatch(extension -> name.endsWith("." + extension))) {
        return InputFiles.withinMemory(file, () -> read(reader, file));
      }
    }
    throw new InputException(
        "The name of '" + file + "' does not end like a mesh file's.",
        "Use one of: "
            + readers.stream()
                .flatMap(reader -> reader.extensions().stream())
                .collect(Collectors.joining(", .", ".", ".")));
  }

  private static Mesh read(MeshReader reader, Path file) {
    try {
      return reader.read(file);
    } catch (IOException e) {
      throw new InputException(
          "Cannot read '" + file + "': " + e.getMessage() + ".", "Make it readable.");
    }
  }

  @Override
  public Map<String, Object> inspect(Mesh mesh) {
    return Inspection.of(mesh);
  }

  @Override
  public String init(Path file) {
    if (!file.toString().matches("(?is).*\\.inp")) {
      return new StarterStudy(read(file), Map.of()).text(file);
    }
    Model model = InputFiles.withinMemory(file, () -> AbaqusReader.model(file));
    return new StarterStudy(model.mesh(), Materials.bySet(model)).text(file);
  }
}
