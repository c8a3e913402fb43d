package org.aleator.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleator.api.Layout;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.mesh.site.Quantity;

/** What a field tells about itself. */
record FieldFacts(
    Study study,
    List<String> properties,
    Layout layout,
    int realizations,
    List<Path> inputs,
    List<Quantity> data,
    List<String> warnings,
    Map<String, Object> summary) {
  /** Returns a property's index, or refuses its name. */
  int indexOf(String property) {
    int index = properties.indexOf(property);
    if (index < 0) {
      throw Settings.of(Map.of("property", property)).get("property").unknown(properties);
    }
    return index;
  }
}
