package org.aleator.mesh.plot;

import java.util.List;
import java.util.Map;
import org.aleator.api.Layout;

/**
 * Values on a mesh, with one colour scale for all frames.
 *
 * @param frames by label, the value of each row, or NaN; a slider moves between them
 * @param marks the x, y and z of each point to mark
 */
public record MeshMap(
    String caption,
    Layout layout,
    String quantity,
    Map<String, double[]> frames,
    List<double[]> marks)
    implements Plot {}
