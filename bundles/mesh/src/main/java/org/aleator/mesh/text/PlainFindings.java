package org.aleator.mesh.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleator.api.Findings;

/** Findings with no pictures and no methods of their own. */
public record PlainFindings(
    String headline,
    List<String> warnings,
    Map<String, Object> summary,
    Map<String, List<List<Object>>> tables,
    List<Path> inputs)
    implements Findings {}
