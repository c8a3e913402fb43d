package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.aleator.api.FieldProvider;
import org.aleator.api.InputException;
import org.aleator.api.NativeSolvers;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.RunException;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java loads the example's solver. */
class NativeSolverIT extends Hosted {
  private static final Path SOURCE = NativeHosts.EXAMPLES.resolve("solver/bar_solver.c");

  private Path library(Path source) throws Exception {
    return NativeHosts.compile(folder, NativeHosts.C + " -shared -fPIC", "libbar.so", source);
  }

  private static RandomField bar() {
    return aleator.service(FieldProvider.class).open(NativeHosts.BAR);
  }

  private static double elongation(Realization realization) {
    return Arrays.stream(realization.values("E")).map(modulus -> 2e6 * 0.1 / modulus).sum();
  }

  @Test
  void theCommandHandsItEachRealization() throws Exception {
    library(SOURCE);
    Files.writeString(
        folder.resolve("bar.yaml"),
        Files.readString(NativeHosts.BAR)
            .replaceAll("(?m)^solver:.*", "solver: {library: libbar.so, options: 2e6}"));
    Programs.aleator(
            folder, "sample", "bar.yaml", "--out", "out", "--first", 4, "--format", "responses")
        .succeeded();
    List<String> lines = Files.readAllLines(folder.resolve("out/responses.csv"));
    assertEquals("realization,response-1", lines.get(0));
    assertEquals(21, lines.size());
    RandomField field = bar();
    for (int index = 4; index < 24; index++) {
      String[] cells = lines.get(index - 3).split(",", -1);
      assertEquals(index, Long.parseLong(cells[0]));
      assertEquals(1, Double.parseDouble(cells[1]) / elongation(field.realization(index)), 1e-13);
    }
  }

  @Test
  void aFailedRealizationLeavesTheSolverUsable() throws Exception {
    RandomField field =
        open(
            "grid: {size: [0.1], cells: [1]}",
            "regions: {all: {correlation: {model: exponential, theta: 2}, properties: {E:"
                + " {distribution: normal, mean: 10, std: 2}}}}");
    double[] normals = new double[field.normalCount()];
    Realization median = field.realization(normals);
    List<Realization> extremes =
        DoubleStream.of(8, -8)
            .mapToObj(far -> field.realization(Arrays.stream(normals).map(zero -> far).toArray()))
            .toList();
    Realization negative =
        extremes.stream().filter(each -> each.values("E")[0] < 0).findFirst().orElseThrow();
    NativeSolvers.Solver solver =
        aleator.service(NativeSolvers.class).load(library(SOURCE), field, "2e6");
    assertTrue(
        assertThrows(RunException.class, () -> solver.solve(negative))
            .getMessage()
            .contains("E is not positive"));
    assertArrayEquals(new double[] {2e4}, solver.solve(median), 1e-9);
    Realization longer =
        aleator
            .service(FieldProvider.class)
            .open(field.study().with("grid", Map.of("size", 5, "cells", 1)))
            .realization(normals);
    assertTrue(
        assertThrows(InputException.class, () -> solver.solve(longer))
            .getMessage()
            .contains("another field"));
    solver.close();
    solver.close();
    assertThrows(IllegalStateException.class, () -> solver.solve(median));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return ALEATOR_SOLVER_VERSION | return 2             | version 2
          void aleator_solver_close     | void misspelt        | aleator_solver_close
          *response_count = 1           | *response_count = 0  | 0 responses
          end == options                | end != options       | the option must be the stress
          """)
  void aWrongLibraryIsRefused(String old, String changed, String words) throws Exception {
    Path library =
        library(
            Files.writeString(
                folder.resolve("wrong.c"), Files.readString(SOURCE).replace(old, changed)));
    String message =
        assertThrows(
                InputException.class,
                () -> aleator.service(NativeSolvers.class).load(library, bar(), "1"))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aResponseThatIsNotFiniteFailsTheRunAndWritesNothing() throws Exception {
    Study study =
        aleator
            .service(StudyReader.class)
            .read(NativeHosts.BAR)
            .with("solver", Map.of("library", library(SOURCE).toString(), "options", "nan"));
    RandomField field = aleator.service(FieldProvider.class).open(study);
    assertThrows(
        RunException.class, () -> export("out").formats(List.of("responses")).write(field));
    assertFalse(Files.exists(folder.resolve("out/responses.csv")));
  }
}
