package org.aleator.field.sensing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Execution;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Study;
import org.aleator.field.Fields;
import org.aleator.field.Fits;
import org.aleator.field.SyntheticMeshes;
import org.aleator.field.Tables;
import org.aleator.mesh.site.Quantity;
import org.aleator.mesh.site.Reading;
import org.aleator.mesh.site.SiteData;
import org.aleator.numerics.Rows;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Thins the public soundings, and compares what is simulated with the readings that were withheld.
 */
class RealSoundingsTest {
  private static final Path SOUNDINGS =
      Path.of(System.getProperty("aleator.root")).resolveSibling("shared/outside/cpt");
  private static final List<String> NAMES = List.of("qc", "fs");
  private static final List<String> FILES =
      List.of("cpt", "cpt2", "cpt3", "cpt4", "cpt_class_high");
  private static final int REALIZATIONS = 400;

  @TempDir Path folder;

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(Files.isDirectory(SOUNDINGS), "The public test files are not in " + SOUNDINGS);
  }

  private static int[] thinned(int length, int count, double offset) {
    return IntStream.range(0, count).map(k -> (int) ((k + offset) * length / count)).toArray();
  }

  /**
   * Returns the elevation, qc and fs wherever both are positive, at no more than about 1,000
   * places.
   */
  private static double[][] record(String name) {
    Study study = Study.of(Map.of("file", SOUNDINGS.resolve(name + ".gef")));
    List<Quantity> quantities =
        new SiteData(study.settings(), study, Optional.empty(), NAMES, List.of()).quantities();
    Map<Double, Double> friction =
        quantities.get(1).readings().stream().collect(Collectors.toMap(Reading::z, Reading::value));
    List<double[]> rows =
        quantities.get(0).readings().stream()
            .map(
                each -> new double[] {each.z(), each.value(), friction.getOrDefault(each.z(), 0.0)})
            .filter(row -> row[1] > 0 && row[2] > 0)
            .toList();
    return IntStream.range(0, rows.size())
        .filter(i -> i % Math.max(1, rows.size() / 700) == 0)
        .mapToObj(rows::get)
        .toArray(double[][]::new);
  }

  /**
   * Returns the coverage and the relative error of qc and fs, and the error of their correlation.
   */
  private static double[] measure(RandomField field, double[][] record, int[] read) {
    List<Realization> drawn = new ArrayList<>();
    field.sample(0, REALIZATIONS, Execution.defaults(), drawn::add);
    int[] withheld =
        IntStream.range(0, record.length).filter(i -> Arrays.binarySearch(read, i) < 0).toArray();
    double[][] truth = {
      Rows.of(record.length, i -> record[i][1]), Rows.of(record.length, i -> record[i][2])
    };
    double[] figures = new double[5];
    for (int p = 0; p < 2; p++) {
      String name = NAMES.get(p);
      double[] actual = Rows.pick(truth[p], withheld);
      List<double[]> values = drawn.stream().map(each -> each.values(name)).toList();
      double[] means = Rows.pick(field.mean(name), withheld);
      figures[p] =
          IntStream.range(0, withheld.length)
                  .filter(
                      k -> {
                        long below =
                            values.stream().filter(each -> each[withheld[k]] < actual[k]).count();
                        return below >= 0.025 * REALIZATIONS && below <= 0.975 * REALIZATIONS;
                      })
                  .count()
              / (double) withheld.length;
      figures[2 + p] =
          Math.sqrt(
              Rows.squares(Rows.of(actual.length, k -> means[k] - actual[k]))
                  / Rows.squares(actual));
    }
    figures[4] =
        drawn.stream()
                .mapToDouble(each -> Rows.correlation(each.values("qc"), each.values("fs")))
                .average()
                .orElseThrow()
            - Rows.correlation(truth[0], truth[1]);
    return figures;
  }

  static Stream<Arguments> cases() {
    return FILES.stream()
        .flatMap(name -> Stream.of(Arguments.of(name, 30), Arguments.of(name, 60)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theBandCoversWithheldReadingsAndTheCorrelationIsKept(String name, int count)
      throws IOException {

    double[][] record = record(name);
    int[] read = thinned(record.length, count, 0.5);
    String data =
        "data: {file: " + Tables.write(folder, "x,qc,fs", count, k -> record[read[k]]) + "}";
    Mesh points = SyntheticMeshes.points(1, Rows.of(record.length, i -> record[i][0]));
    double[] sensed =
        measure(
            Fields.open(points, "method: compressive-sensing", "regions: {all: {" + data + "}}"),
            record,
            read);
    double[] kriged =
        measure(
            Fits.field(Fits.SERVICE.fit(Fields.study(data).withMesh(points)), folder, points),
            record,
            read);
    Function<double[], String> row =
        figures ->
            Arrays.stream(figures)
                .mapToObj(x -> String.format(Locale.ROOT, "%.2f", x))
                .collect(Collectors.joining(" | "));
    System.out.println(
        "| " + name + " | " + count + " | " + row.apply(sensed) + " | " + row.apply(kriged) + " |");
    assertTrue(sensed[0] >= 0.85 && sensed[1] >= 0.85, row.apply(sensed));
    assertEquals(0, sensed[4], 0.15);
  }

  /** One thinning may miss a layer altogether, so these are held to the target together. */
  @Test
  @Tag("long")
  void otherThinningsAreCoveredOnAverage() {
    Random random = new Random(1);
    List<Double> coverages = new ArrayList<>();
    for (String name : FILES) {
      double[][] record = record(name);
      Mesh points = SyntheticMeshes.points(1, Rows.of(record.length, i -> record[i][0]));
      for (int k = 0; k < 6; k++) {
        int count = k % 2 == 0 ? 30 : 60;
        int[] read =
            k < 4
                ? thinned(record.length, count, k < 2 ? 0.1 : 0.3)
                : random.ints(0, record.length).distinct().limit(count).sorted().toArray();
        String file = Tables.write(folder, "x,qc,fs", count, m -> record[read[m]]);
        double[] figures =
            measure(
                Fields.open(
                    points,
                    "method: compressive-sensing",
                    "regions: {all: {data: {file: " + file + "}}}"),
                record,
                read);
        coverages.addAll(List.of(figures[0], figures[1]));
      }
    }
    DoubleSummaryStatistics all = coverages.stream().mapToDouble(x -> x).summaryStatistics();
    System.out.println(
        "Other thinnings: "
            + all
            + ", below 0.85: "
            + coverages.stream().filter(x -> x < 0.85).count());
    assertTrue(all.getAverage() >= 0.85, all.toString());
  }
}
