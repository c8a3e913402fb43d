package org.aleator.mesh.plot;

import java.util.List;

/** Findings that have pictures. */
public interface Illustrated {
  /** Returns what kind of analysis it is. */
  String title();

  /** Computes the pictures; this is skipped if no report is wanted. */
  List<Section> sections();
}
