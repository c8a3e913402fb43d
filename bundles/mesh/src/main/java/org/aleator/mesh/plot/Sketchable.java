package org.aleator.mesh.plot;

import java.util.List;
import java.util.function.Consumer;
import org.aleator.api.Realization;

/** A field that can compare its realizations with its targets. */
public interface Sketchable {
  /** Follows the realizations of one run. */
  interface Sketch extends Consumer<Realization> {
    /** Returns the pictures, after the last realization. */
    List<Section> sections();
  }

  /** Starts following a run. */
  Sketch sketch();

  /** Returns the warnings that concern the mesh's use in a solver, rather than the values. */
  List<String> cautions();
}
