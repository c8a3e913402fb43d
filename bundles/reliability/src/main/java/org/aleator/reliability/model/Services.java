package org.aleator.reliability.model;

import org.aleator.api.FieldProvider;
import org.aleator.api.HistoryProvider;
import org.aleator.api.Meshes;
import org.aleator.api.StudyReader;
import org.aleator.mesh.write.LibraryLoader;

/** The other bundles' services. */
public record Services(
    StudyReader reader,
    Meshes meshes,
    FieldProvider fields,
    HistoryProvider histories,
    LibraryLoader libraries) {}
