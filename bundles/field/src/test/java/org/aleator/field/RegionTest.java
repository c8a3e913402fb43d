package org.aleator.field;

import static org.aleator.field.Fields.STANDARD_NORMAL;
import static org.aleator.field.Fields.assertRefused;
import static org.aleator.field.Fields.assertWarns;
import static org.aleator.field.Fields.covariance;
import static org.aleator.field.Fields.open;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Layout;
import org.aleator.api.Mesh;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Shape;
import org.junit.jupiter.api.Test;

class RegionTest {
  private static final String SOIL =
      "{correlation: {model: exponential, theta: 50}, properties: {X: " + STANDARD_NORMAL + "}}";

  private final Mesh mesh =
      Mesh.builder()
          .nodes(new long[] {4, 3, 2, 1}, 1, new double[] {0, 1, 3, 6})
          .elements(new long[] {70, 5, 900}, Shape.LINE2, new long[] {4, 3, 3, 2, 2, 1})
          .set("CLAY", 70, 900)
          .set("sand", 5)
          .set("top", 900)
          .build();

  @Test
  void rowsKeepTheMeshsOrderAndIds() {
    Layout layout =
        open(mesh, "regions: {sand: {properties: {a: 1}}, clay: {properties: {a: 2}}}").layout();
    assertEquals(
        List.of("70 clay 0.5 1.0", "5 sand 2.0 2.0", "900 clay 4.5 3.0"),
        IntStream.range(0, 3)
            .mapToObj(
                row ->
                    layout.id(row)
                        + " "
                        + layout.region(row)
                        + " "
                        + layout.centroid(row, 0)
                        + " "
                        + layout.size(row))
            .toList());
  }

  @Test
  void regionsAreIndependent() {
    double[][] implied =
        covariance(open(mesh, "regions: {clay: " + SOIL + ", sand: " + SOIL + "}"));
    assertEquals(0, implied[0][1]);
    assertEquals(Math.exp(-2 * 4 / 50.0), implied[0][2], 1e-3);
  }

  @Test
  void aMissingPropertyIsNanInBulkAndAnErrorById() {
    Realization values =
        open(mesh, "regions: {clay: {properties: {cu: 9}}, sand: {properties: {phi: 30}}}")
            .realization(0);
    assertArrayEquals(new double[] {9, Double.NaN, 9}, values.values("cu"));
    assertEquals(30, values.value("phi", 5));
    assertRefused("Region 'sand' of element 5 has no property 'cu'", () -> values.value("cu", 5));
    assertRefused("element 6", () -> values.value("cu", 6));
    assertRefused("Did you mean 'phi'?", () -> values.value("Phi", 5));
  }

  @Test
  void overlapsAreRefusedAndGapsReported() {
    assertRefused(
        "Element 900 is in both 'clay' and 'top'",
        () -> open(mesh, "regions: {clay: " + SOIL + ", top: " + SOIL + "}"));
    RandomField partial = open(mesh, "regions: {clay: " + SOIL + "}");
    assertEquals(-1, partial.layout().row(5));
    assertWarns("No region holds 1 of the mesh's 3 elements", partial);
  }

  @Test
  void aSharedNodeTakesTheFirstRegion() {
    RandomField field =
        open(
            mesh,
            "support: nodes",
            "regions: {sand: {properties: {a: 1}}, clay: {properties: {a: 2}}}");
    assertArrayEquals(new double[] {2, 1, 1, 2}, field.realization(0).values("a"));
    assertEquals(2, field.realization(0).value("a", 4));
    assertWarns("Regions share 2 nodes", field);
  }
}
