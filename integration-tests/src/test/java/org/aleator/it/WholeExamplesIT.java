package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples that take long run as they stand. */
@Tag("long")
class WholeExamplesIT extends Hosted {
  static List<Example> reliabilityExamples() throws IOException {
    return Example.all().stream()
        .filter(example -> example.command().equals("reliability"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("reliabilityExamples")
  void aReliabilityExampleGivesAProbability(Example example) throws Exception {
    Programs.require("which", "ccx", "python3");
    command("reliability", example.study(), "--out", folder).succeeded();
    double probability = Reliabilities.figure(folder, "pf");
    assertTrue(probability > 0 && probability < 1, example + ": " + probability);
    assertEquals(0, Reliabilities.figure(folder, "failed-runs"));
  }
}
