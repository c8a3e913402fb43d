package org.aleator.field;

import java.util.List;
import java.util.Map;
import org.aleator.api.Layout;

/** What a field tells about itself. */
record FieldFacts(
    List<String> properties,
    Layout layout,
    int realizations,
    List<String> warnings,
    Map<String, Object> summary) {}
