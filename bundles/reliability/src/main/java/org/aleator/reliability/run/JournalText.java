package org.aleator.reliability.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.reliability.solver.Lines;
import org.aleator.reliability.solver.Outcome;

/** What one journal file holds. */
final class JournalText {
  static final String STUDY = "study";
  static final String HEADER = "aleator-journal 1";

  final Map<String, Outcome> outcomes = new HashMap<>();
  Fingerprint study = new Fingerprint(Map.of());

  /** Reads a stream to its end. A line that a kill tore, or a disk spoilt, is left out. */
  JournalText(InputStream stream, Path file) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
    String header = Objects.requireNonNullElse(in.readLine(), "");
    if (!header.equals(HEADER) && !(HEADER.startsWith(header) && in.readLine() == null)) {
      boolean later = header.matches("aleator-journal \\d+");
      throw new InputException(
          Origin.of(file, 1),
          later ? "This journal is of a later version." : "This file is not a journal.",
          later ? "Use a newer Aleator." : "Move it, or choose another output folder.");
    }
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      List<String> fields = Lines.split(line);
      if (!fields.isEmpty() && fields.get(0).equals(STUDY)) {
        study = Fingerprint.from(fields.subList(1, fields.size()));
      } else if (!fields.isEmpty()) {
        outcomes.put(fields.get(0), Outcome.from(fields.subList(1, fields.size())));
      }
    }
  }

  boolean hasResponse() {
    return outcomes.values().stream().anyMatch(outcome -> !outcome.hasFailed());
  }
}
