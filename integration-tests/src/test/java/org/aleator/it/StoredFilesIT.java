package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.api.FieldProvider;
import org.aleator.api.Findings;
import org.aleator.api.HistoryProvider;
import org.aleator.api.RandomField;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TrussIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users stored in format version 1 opens unchanged. */
class StoredFilesIT extends Hosted {
  private static final Path STORED =
      Programs.ROOT.resolve("integration-tests/src/test/resources/stored/1");

  @Test
  void aJournalResumesWithoutASolve() throws Exception {
    Programs.require("python3", "--version");
    Path journal = Files.copy(STORED.resolve("journal.txt"), folder.resolve("journal.txt"));
    List<String> before = solves(journal);
    Findings result =
        aleator
            .service(ReliabilityProvider.class)
            .open(STORED.resolve("study.yaml"))
            .in(folder)
            .run();
    assertEquals(3.6292, (Double) result.summary().get("beta"), 1e-4);
    assertEquals(before, solves(journal));
  }

  private static List<String> solves(Path journal) throws IOException {
    return Files.readAllLines(journal).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("study\t"))
        .toList();
  }

  @Test
  void aTrussTestGivesItsVerdict() {
    Identification result =
        aleator.service(TrussIdentifier.class).identify(STORED.resolve("truss/truss.yaml"));
    assertEquals(
        List.of(5L, 9L),
        result.bars().stream()
            .filter(bar -> bar.status() == Identification.Status.DAMAGED)
            .map(Identification.Bar::id)
            .toList());
  }

  @Test
  void aHistoryStudyGivesItsRecords() {
    assertEquals(
        16384, aleator.service(HistoryProvider.class).open(STORED.resolve("sea.yaml")).points());
  }

  /** A journal holds only while its study gives the same values. These are the first release's. */
  @ParameterizedTest
  @CsvSource({"vecchia, 37387047", "grid, 23407486"})
  void aSeedGivesTheValuesThatItGave(String study, double value) {
    RandomField field = aleator.service(FieldProvider.class).open(STORED.resolve(study + ".yaml"));
    assertEquals(value, field.realization(3).value("E", 1200), 1e-6 * value);
  }
}
