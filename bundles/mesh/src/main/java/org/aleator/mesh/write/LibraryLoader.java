package org.aleator.mesh.write;

import java.nio.file.Path;
import java.util.List;
import org.aleator.api.Layout;
import org.aleator.api.NativeSolvers;

/** Loads a native solver for properties that need not all be a field's. */
@FunctionalInterface
public interface LibraryLoader {
  /** As {@link NativeSolvers#load}, with the properties that each realization will be asked for. */
  NativeSolvers.Solver load(Path library, Layout layout, List<String> properties, String options);
}
