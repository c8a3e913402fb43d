package org.aleator.mesh.gmsh;

import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Mesh;
import org.aleator.api.Origin;
import org.aleator.api.spi.MeshReader;
import org.aleator.mesh.text.InputFiles;

/** Reads Gmsh's formats 2.2 and 4.1, text and binary. Physical groups become sets. */
public final class GmshReader implements MeshReader {
  /** Creates the reader. */
  public GmshReader() {}

  @Override
  public List<String> extensions() {
    return List.of("msh", "msh2", "msh4", "gmsh");
  }

  @Override
  public Mesh read(Path file) {
    GmshScanner in = new GmshScanner(file, InputFiles.withoutByteOrderMark(InputFiles.bytes(file)));
    Mesh.Builder mesh = Mesh.builder().file(file);
    try {
      new GmshSections(in, mesh).read();
    } catch (InputException e) {
      throw e.at(in.origin());
    }
    try {
      return mesh.build();
    } catch (InputException e) {
      throw e.at(Origin.of(file, 0));
    }
  }
}
