package org.aleator.mesh.plot;

import java.util.List;

/** Some pictures under a heading. */
public record Section(String title, List<Plot> plots) {}
