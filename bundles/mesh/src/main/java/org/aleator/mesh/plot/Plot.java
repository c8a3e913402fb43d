package org.aleator.mesh.plot;

/** One picture of a report. */
public sealed interface Plot permits Chart, MeshMap, BarDrawing {
  /** Returns the sentences beneath it. */
  String caption();
}
