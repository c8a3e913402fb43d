package org.aleator.field.sketch;

import java.util.List;
import java.util.function.Consumer;
import org.aleator.api.Realization;
import org.aleator.mesh.plot.Plot;

/** Something that is measured on each realization, and drawn against its target. */
interface Check extends Consumer<Realization> {
  List<Plot> plots();
}
