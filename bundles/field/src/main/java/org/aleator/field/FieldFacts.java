package org.aleator.field;

import java.util.List;
import java.util.Map;
import org.aleator.api.Layout;
import org.aleator.api.Study;

/** What a field tells about itself. */
record FieldFacts(
    Study study,
    List<String> properties,
    Layout layout,
    int realizations,
    List<String> warnings,
    Map<String, Object> summary) {}
