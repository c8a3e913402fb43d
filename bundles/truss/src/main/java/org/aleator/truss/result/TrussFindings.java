package org.aleator.truss.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Findings;
import org.aleator.mesh.plot.Illustrated;

/** What is written about a truss. A subclass fills it in while it is constructed. */
public abstract class TrussFindings implements Findings, Illustrated {
  protected final List<String> warnings = new ArrayList<>();
  protected final Map<String, Object> summary = new LinkedHashMap<>();
  protected final Map<String, List<List<Object>>> tables = new LinkedHashMap<>();
  private final List<Path> inputs;

  /** Takes the files that were read. */
  protected TrussFindings(List<Path> inputs) {
    this.inputs = inputs;
  }

  @Override
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public final Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  @Override
  public final Map<String, List<List<Object>>> tables() {
    return Collections.unmodifiableMap(tables);
  }

  @Override
  public final List<Path> inputs() {
    return inputs;
  }
}
