package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.Findings;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.SiteFitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Site data from the files to the results, and against R's gstat. */
class SiteIT extends Hosted {
  private static final Path EXAMPLES = Programs.ROOT.resolve("examples/site");
  private static final String GRID = "grid: {size: [10, 8], cells: [5, 4]}";

  private RandomField kriged(String name) {
    String normal = "{distribution: normal, mean: 5, std: 2";
    Function<Integer, String> correlation =
        theta ->
            "correlation: {model: exponential, angle: 30, theta: ["
                + theta
                + ", "
                + theta / 2
                + "]"
                + (name.equals("ordinary") ? ", nugget: 0.25}" : "}");
    return open(
        GRID,
        "support: " + (name.equals("block") ? "average" : "centroid"),
        "regions: {all: {"
            + correlation.apply(10)
            + ", properties: {a: "
            + normal
            + "}, b: "
            + normal
            + ", "
            + correlation.apply(name.equals("ordinary-co") ? 6 : 10)
            + "}},"
            + (name.endsWith("-co") ? " cross-correlation: [[a, b, 0.5]]," : "")
            + " data: {file: '"
            + folder.resolve("readings.csv")
            + "', mean: "
            + (name.startsWith("simple")
                ? "known"
                : name.equals("universal") ? "linear" : "unknown")
            + (name.equals("error") ? ", error: {a: 0.5}" : "")
            + "}}}");
  }

  @Test
  void krigingAndCokrigingAgreeWithGstat() throws Exception {
    Programs.require("Rscript", "-e", "library(gstat)");
    Random random = new Random(1);
    StringBuilder readings = new StringBuilder("x,y,a,b\n");
    for (int k = 0; k < 45; k++) {
      readings
          .append(14 * random.nextDouble() - 2)
          .append(',')
          .append(8 * random.nextDouble())
          .append(',')
          .append(k % 3 == 0 ? "" : 5 + random.nextGaussian())
          .append(',')
          .append(k % 3 == 1 ? "" : 6 + random.nextGaussian())
          .append('\n');
    }
    Files.writeString(folder.resolve("readings.csv"), readings);
    Files.writeString(
        folder.resolve("targets.csv"),
        IntStream.range(0, 20)
            .mapToObj(k -> (1 + k % 5 * 2) + "," + (1 + k / 5 * 2))
            .collect(Collectors.joining("\n", "x,y\n", "\n")));
    List<String> cases =
        Programs.run(folder, "Rscript", Programs.RESOURCES.resolve("krige.R"))
            .succeeded()
            .lines()
            .toList();
    assertEquals(7, cases.size(), cases.toString());
    for (String line : cases) {
      String[] words = line.strip().split(" ");
      double[] expected = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      RandomField field = kriged(words[0]);
      double[] found =
          DoubleStream.concat(
                  Arrays.stream(field.mean("a")),
                  Arrays.stream(field.std("a")).map(std -> std * std))
              .toArray();
      // For blocks, gstat sums over 1,600 points.
      assertArrayEquals(expected, found, words[0].equals("block") ? 2e-3 : 1e-6, words[0]);
    }
  }

  @Test
  void fitWritesAStudyThatRunsAndKeepsTheUsersOwn() throws Exception {
    Path data = EXAMPLES.resolve("soundings.csv");
    String printed = command("fit", data, "--out", folder.resolve("fit")).succeeded();
    assertEquals(aleator.service(SiteFitter.class).fit(data).headline(), printed.strip());
    command(
            "sample",
            folder.resolve("fit/study.yaml"),
            "--out",
            folder.resolve("out"),
            "--realizations",
            2)
        .succeeded();
    List<String> moments = Files.readAllLines(folder.resolve("out/conditional.csv"));
    assertEquals(
        List.of("id,qc-mean,qc-std,fs-mean,fs-std", 3601), List.of(moments.get(0), moments.size()));
    Files.writeString(folder.resolve("fit/study.yaml"), "version: 1\n");
    Programs.Result refused =
        command(
            "fit",
            data,
            "--out",
            folder.resolve("fit"),
            "--properties",
            "qc",
            "--model",
            "exponential");
    assertEquals(2, refused.code(), refused.err());
    assertEquals("version: 1\n", Files.readString(folder.resolve("fit/study.yaml")));
  }

  @Test
  void noResultReplacesTheReadings() throws IOException {
    Path data =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("conditional.csv"),
            "x,y,a\n1,1,5\n");
    RandomField field =
        open(
            GRID,
            "regions: {all: {correlation: {model: exponential, theta: 3}, properties: {a:"
                + " {distribution: normal, mean: 5, std: 1}}, data: {file: '"
                + data
                + "'}}}");
    assertThrows(InputException.class, () -> export("out").write(field));
    assertEquals("x,y,a\n1,1,5\n", Files.readString(data));
  }

  /** The counts are of the records with a depth and a cone resistance, below any excavation. */
  @ParameterizedTest
  @CsvSource({
    "cpt, 1003",
    "cpt2, 839",
    "cpt3, 5939",
    "cpt4, 2021",
    "cpt_class_high, 1515",
    "cpt_pre_excavated, 1",
    "cpt_voids, 3"
  })
  void everyPublicSoundingIsFittedAndSampled(String name, int readings) throws IOException {
    Path file = Programs.ROOT.resolveSibling("shared/outside/cpt/" + name + ".gef");
    assumeTrue(Files.exists(file), "There is no public test file " + file);
    Findings fit = aleator.service(SiteFitter.class).fit(file);
    assertEquals(
        readings,
        ((Map<?, ?>) ((Map<?, ?>) fit.summary().get("properties")).get("qc")).get("read"));
    aleator.service(Exporter.class).write(fit, folder, true);
    RandomField field = aleator.service(FieldProvider.class).open(folder.resolve("study.yaml"));
    assertTrue(
        Arrays.stream(field.realization(0).values("qc"))
            .allMatch(value -> value > 0 && value < 100));
  }
}
