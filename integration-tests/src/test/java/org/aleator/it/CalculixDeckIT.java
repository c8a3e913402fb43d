package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import org.aleator.api.RandomField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CalculiX runs the decks. */
class CalculixDeckIT extends Decks {
  private static final int ELEMENTS = 12;
  private static final double FORCE = 4000;
  private static final double THICKNESS = 0.25;

  @BeforeEach
  void requireCalculix() throws InterruptedException {
    Programs.require("sh", "-c", "command -v ccx");
  }

  /** A bar that is pulled along x, and for bending also pushed along y. */
  private static String bar(String type, double nu, double sideways) {
    boolean solid = type.startsWith("C3D");
    boolean shell = type.startsWith("S");
    return row(type, ELEMENTS)
        + """
        *MATERIAL, NAME=Soil
        *ELASTIC
        30e6, %s
        *%s SECTION, ELSET=Bar, MATERIAL=Soil
        %s*BOUNDARY
        Left, 1, %d
        *STEP
        *STATIC
        *CLOAD
        Right, 1, %s
        Right, 2, %s
        *NODE PRINT, NSET=Right
        U
        *END STEP
        """
            .formatted(
                nu,
                shell ? "SHELL" : "SOLID",
                solid ? "" : THICKNESS + "\n",
                shell ? 6 : solid ? 3 : 2,
                FORCE / (solid ? 4 : 2),
                sideways);
  }

  /** Returns the printed displacements, three for each node. */
  private double[] solve(String deck) throws Exception {
    Files.writeString(folder.resolve("job.inp"), deck);
    Files.deleteIfExists(folder.resolve("job.dat"));
    String log = Programs.run(folder, "ccx", "job").succeeded();
    assertFalse(log.contains("*ERROR") || log.contains("*WARNING"), log);
    double[] moves =
        Files.readAllLines(folder.resolve("job.dat")).stream()
            .filter(line -> line.matches(" *\\d+( +\\S+E\\S+){3} *"))
            .flatMap(line -> Arrays.stream(line.strip().split(" +")).skip(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertTrue(moves.length > 0, log);
    return moves;
  }

  /** With ν = 0 the stress is uniaxial, so the elements are springs in series. */
  @ParameterizedTest
  @ValueSource(strings = {"C3D8", "CPE4", "CPS4", "S4"})
  void aBarElongatesByTheSumOfItsElements(String type) throws Exception {
    RandomField field = field(bar(type, 0, 0), "Bar", RANDOM_E);
    double area = type.startsWith("C3D") ? 1 : THICKNESS;
    double expected =
        Arrays.stream(field.realization(3).values("E"))
            .map(modulus -> FORCE / (modulus * area))
            .sum();
    double found = solve(write(field, "calculix"))[0];
    System.out.println("CalculiX, " + type + " in series: error " + (found / expected - 1));
    assertEquals(expected, found, 1e-5 * expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C3D8", "CPE4", "S4"})
  void zeroVarianceReproducesTheOriginal(String type) throws Exception {
    String model = bar(type, 0.3, 10);
    double[] original = solve(model);
    double[] copied =
        solve(write(field(model, "Bar", RANDOM_E.replace("0.3", "0") + ", nu: 0.3"), "calculix"));
    assertArrayEquals(original, copied, 1e-6 * Math.abs(original[1]));
  }

  @Test
  void theIncludeFileGivesWhatTheWholeDeckGives() throws Exception {
    RandomField field = field(bar("S4", 0.3, 10), "Bar", RANDOM_E, "deck: {bins: 4}");
    double[] whole = solve(write(field, "calculix"));
    Files.writeString(folder.resolve("materials.inc"), write(field, "calculix-materials"));
    assertArrayEquals(
        whole,
        solve(Files.readString(folder.resolve("calculix-materials/without-materials.inp"))),
        1e-6 * whole[1]);
  }

  /** One cube strains by σ/E, and beyond its yield stress by (σ − σy)/H more. */
  @Test
  void aRandomYieldStressGivesTheBilinearElongation() throws Exception {
    String model =
        row("C3D8", 1)
            + """
            *MATERIAL, NAME=Steel
            *ELASTIC
            200e3, 0.3
            *PLASTIC
            300, 0
            500, 0.1
            *SOLID SECTION, ELSET=Bar, MATERIAL=Steel
            *BOUNDARY
            Left, 1, 1
            1, 2, 3
            2, 3, 3
            *STEP
            *STATIC
            1., 1., 1e-5, 1.
            *CLOAD
            Right, 1, 100
            *NODE PRINT, NSET=Right
            U
            *END STEP
            """;
    RandomField field =
        field(
            model,
            "Bar",
            "yield: {distribution: lognormal, mean: 300, cov: 0.05}",
            "deck: {map: {yield: {constant: yield, table: shift}}}");
    double expected = 400 / 200e3 + (400 - field.realization(3).value("yield", 10)) / 2000;
    assertEquals(expected, solve(write(field, "calculix"))[0], 1e-5 * expected);
  }

  @Test
  void theExampleRunsFromTheCommandLine() throws Exception {
    Programs.aleator(
            folder,
            "sample",
            Programs.ROOT.resolve("examples/decks/study.yaml"),
            "--out",
            "out",
            "--realizations",
            2,
            "--format",
            "calculix")
        .succeeded();
    double[] first = solve(Files.readString(folder.resolve("out/realization-000000.inp")));
    double[] second = solve(Files.readString(folder.resolve("out/realization-000001.inp")));
    assertTrue(first[1] < 0 && second[1] < 0);
    assertNotEquals(first[1], second[1]);
  }
}
