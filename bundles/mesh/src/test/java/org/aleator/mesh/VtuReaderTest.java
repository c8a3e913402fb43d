package org.aleator.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleator.api.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VtuReaderTest extends MeshFiles {
  private static final String PIXEL_AND_TRIANGLE =
      """
      <VTKFile type="UnstructuredGrid">
      <UnstructuredGrid><Piece NumberOfPoints="5" NumberOfCells="2">
      <Points><DataArray type="Float32" format="ascii">0 0 0 2 0 0 0 1 0 2 1 0 3 0 0</DataArray></Points>
      <Cells>
      <DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3 1 4 3</DataArray>
      <DataArray type="Int32" Name="offsets" format="ascii">4 7</DataArray>
      <DataArray type="UInt8" Name="types" format="binary">AgAAAAgF</DataArray>
      </Cells>
      <CellData GlobalIds="label">
      <DataArray type="Int64" Name="label" format="ascii">50 20</DataArray>
      <DataArray type="Int32" Name="material" format="ascii">3 1</DataArray>
      </CellData>
      </Piece></UnstructuredGrid></VTKFile>
      """;

  @Test
  void takesIdsAndSetsFromCellArrays() {
    Mesh mesh = read("a.vtu", PIXEL_AND_TRIANGLE);
    assertEquals(List.of(50L, 20L), ids(mesh));
    assertEquals(List.of("material=3", "material=1"), mesh.setNames());
    assertEquals(2.5, size(mesh), 1e-14);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 4 3<   | 1 5 3<  | 2 | points that the file does not have
          >4 7<    | >4<     | 6 | 1 values in place of 2
          AgAAAAgF | AgAAAAg | 7 | cut short
          </Cells> | </Cell> | 8 | not valid XML
          """)
  void namesWhatIsWrong(String right, String wrong, int line, String cause) {
    assertRefused("a.vtu", PIXEL_AND_TRIANGLE.replace(right, wrong), line, cause);
  }

  @Test
  void handlesDamage() {
    assertDamageIsHandled("a.vtu", PIXEL_AND_TRIANGLE);
  }
}
