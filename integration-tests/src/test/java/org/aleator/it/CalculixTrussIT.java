package org.aleator.it;

import static org.aleator.it.Programs.TRUSSES;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.Mesh;
import org.aleator.api.Meshes;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.Identification;
import org.aleator.api.truss.TrussIdentifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CalculiX strains the example's tower, with its T3D2 elements. */
class CalculixTrussIT extends Hosted {
  private static final Path TOWER = TRUSSES.resolve("tower");
  private static final Map<Long, Double> DAMAGE = Map.of(2L, 300e6, 9L, 130e6, 21L, 208e6);
  private static final List<String> CASES = List.of("down-7", "down-8", "down-9", "side-9");
  private static final List<String> LOADS =
      List.of("7, 3, -1e5", "8, 3, -1e5", "9, 3, -1e5", "9, 2, 1e5");

  private static double truth(long bar) {
    return DAMAGE.getOrDefault(bar, bar <= 6 ? 500e6 : 260e6);
  }

  private static String deck() throws IOException {
    StringBuilder deck =
        new StringBuilder(
            Files.readString(TOWER.resolve("tower.inp")) + "*ELSET, ELSET=bars\nlegs, braces\n");
    for (int bar = 1; bar <= 24; bar++) {
      deck.append(
          String.format(
              Locale.ROOT,
              """
              *ELSET, ELSET=b%1$d
              %1$d
              *MATERIAL, NAME=m%1$d
              *ELASTIC
              %2$.6e, 0.3
              *SOLID SECTION, ELSET=b%1$d, MATERIAL=m%1$d
              0.001
              """,
              bar,
              truth(bar) / 0.001));
    }
    deck.append("*BOUNDARY\n1, 1, 3\n2, 2, 3\n3, 3, 3\n");
    LOADS.forEach(
        load ->
            deck.append(
                "*STEP\n*STATIC\n*CLOAD, OP=NEW\n"
                    + load
                    + "\n*EL PRINT, ELSET=bars\nE\n*END STEP\n"));
    return deck.toString();
  }

  /** CalculiX prints xx, yy, zz, xy, xz and yz in global axes; the bar's strain is nᵀ·E·n. */
  private static double axial(Mesh mesh, long bar, double[] e) {
    int element = mesh.elementIndex(bar);
    double[] n =
        IntStream.range(0, 3)
            .mapToDouble(
                axis ->
                    mesh.coordinate(mesh.node(element, 1), axis)
                        - mesh.coordinate(mesh.node(element, 0), axis))
            .toArray();
    return (e[0] * n[0] * n[0]
            + e[1] * n[1] * n[1]
            + e[2] * n[2] * n[2]
            + 2 * (e[3] * n[0] * n[1] + e[4] * n[0] * n[2] + e[5] * n[1] * n[2]))
        / Arrays.stream(n).map(each -> each * each).sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"likelihood", "least-squares", "iterative"})
  void itsStrainsLeadBackToItsStiffnesses(String estimator) throws Exception {
    Programs.require("sh", "-c", "command -v ccx");
    Files.writeString(folder.resolve("job.inp"), deck());
    Programs.run(folder, "ccx", "job").succeeded();
    Mesh mesh = aleator.service(Meshes.class).read(TOWER.resolve("tower.inp"));
    Map<Long, Map<String, Double>> strains = new TreeMap<>();
    for (String line : Files.readAllLines(folder.resolve("job.dat"))) {
      String[] cells = line.strip().split(" +", -1);
      if (cells.length >= 8 && cells[1].equals("1")) {
        long bar = Long.parseLong(cells[0]);
        Map<String, Double> row = strains.computeIfAbsent(bar, id -> new TreeMap<>());
        row.put(
            CASES.get(row.size()),
            axial(
                mesh, bar, Arrays.stream(cells, 2, 8).mapToDouble(Double::parseDouble).toArray()));
      }
    }
    Identification result =
        aleator
            .service(TrussIdentifier.class)
            .identify(
                aleator
                    .service(StudyReader.class)
                    .read(TOWER.resolve("truss.yaml"))
                    .with("strains", Map.of("values", strains))
                    .with("noise", Map.of("strain", 1e-8, "load", 1e-4))
                    .with("estimator", estimator));
    double worst =
        result.bars().stream()
            .mapToDouble(
                bar -> Math.abs(bar.stiffness().orElseThrow().value() / truth(bar.id()) - 1))
            .max()
            .orElseThrow();
    System.out.println("CalculiX, " + estimator + ": worst error " + worst);
    assertEquals(0, worst, 1e-4);
    assertEquals(List.of(2L, 9L, 21L), result.summary().get("damaged"));
  }
}
