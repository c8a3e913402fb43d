package org.aleator.truss;

import static org.aleator.truss.Specimen.with;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.Identification.Status;
import org.aleator.mesh.MeshService;
import org.aleator.numerics.Serial;
import org.aleator.truss.input.TrussTest;
import org.aleator.truss.model.Analysis;
import org.aleator.truss.model.Reanalysis;
import org.junit.jupiter.api.Test;

/** Properties that hold on any truss. */
class RandomTrussTest {
  private static Specimen damaged(Random random) {
    Specimen truss = Trusses.random(random, random.nextInt(5), 3 + random.nextInt(4));
    return truss.damage(
        1 + random.nextInt(truss.barCount()), 70e6 * (0.1 + 0.8 * random.nextDouble()));
  }

  @Property(seed = "1", tries = 40)
  void exactStrainsGiveExactStiffnesses(@ForAll long seed, @ForAll boolean likelihood) {
    Specimen truss = damaged(new Random(seed));
    Identification result =
        truss.identify(
            truss.strains(null),
            "estimator",
            likelihood ? "likelihood" : "least-squares",
            "noise",
            Map.of("strain", 1e-4, "load", 0));
    assertTrue(result.fits());
    assertTrue(with(result, Status.UNIDENTIFIABLE).size() < truss.barCount());
    result.bars().stream()
        .filter(bar -> bar.stiffness().isPresent())
        .forEach(bar -> assertEquals(0, truss.error(result, bar.id()), 1e-4));
  }

  @Property(seed = "1", tries = 30)
  void aLowRankUpdateGivesTheStrainsOfANewAnalysis(@ForAll long seed) {
    Random random = new Random(seed);
    Specimen specimen = Trusses.random(random, 4, 2);
    TrussTest test =
        new TrussTest(Specimen.study(specimen.keys()), new MeshService(), Serial.INSTANCE);
    int[] bars = random.ints(0, specimen.barCount()).distinct().limit(3).toArray();
    double[] changed = random.doubles(3, 1e6, 200e6).toArray();
    IntStream.range(0, 3).forEach(q -> specimen.damage(bars[q] + 1, changed[q]));
    double[][] updated =
        new Reanalysis(
                new Analysis(test.truss(), test.truss().nominalTimes(1)),
                test.loadCases(test.settings().get("load-cases")),
                bars)
            .strains(changed);
    for (int k = 0; k < 2; k++) {
      assertArrayEquals(
          specimen.strains(null)[k],
          Arrays.stream(updated[k]).map(each -> 1e6 * each).toArray(),
          1e-4);
    }
  }

  /** The bars of one truss err together, so the standard error counts trusses. */
  @Test
  void intervalsCoverWithAnyPatternOfMissingReadings() {
    int trusses = 300;
    List<Boolean> covered = new ArrayList<>();
    for (int seed = 0; seed < trusses; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Specimen truss = damaged(random);
      double[][] strains = truss.ungauged(1 + random.nextInt(truss.barCount())).strains(random);
      for (double[] row : strains) {
        row[random.nextInt(row.length)] = Double.NaN;
      }
      Identification result = truss.identify(strains);
      assertFalse(result.tables().toString().matches("(?s).*(NaN|Infinity).*"));
      result.bars().stream()
          .filter(bar -> bar.stiffness().isPresent())
          .forEach(bar -> covered.add(truss.covers(bar)));
    }
    assertEquals(
        0.95,
        Collections.frequency(covered, true) / (double) covered.size(),
        2 * Math.sqrt(0.95 * 0.05 / trusses));
  }
}
