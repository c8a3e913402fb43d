package org.aleator.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleator.api.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsReaderTest extends MeshFiles {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y\n7,1.5,2\n3,0,0\n", "\uFEFFY, X, ID\r\n2, 1.5, 7\r\n\r\n0,0,3",
            "sep=;\nid;x;y\n7;1,5;2\n3;0;0\n;;\n",
        "# site\nid\tx\ty\n7.0\t1.5\t2\n3\t0\t0\n", "7,1.5,2\n3,0,0\n",
            "\"id\",\"x\",\"y\",\n\"7\",1.5,2,\n3,0,0,\n"
      })
  void readsTablesAsSpreadsheetsSaveThem(String text) {
    Mesh mesh = read("a.csv", text);
    assertEquals(List.of(7L, 3L), ids(mesh));
    assertArrayEquals(new double[] {1.5, 2, 0}, centroid(mesh, 7));
  }

  @Test
  void aRegionColumnGivesSets() {
    assertEquals(
        List.of(2L),
        ids(read("a.csv", "id,x,region\n1,0,sand\n2,1,\"clay, soft\"\n"), "clay, soft"));
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y/1,2        | 1 | a header with id and x
          id,x/1,0/1,2   | 3 | defined twice
          id,x/1,0/2,1,5 | 3 | has 3 cells
          id,x,y/1,0,    | 2 | found nothing
          id,x/1,1e200   | 2 | below 1e30
          id,x           | 0 | no elements
          """)
  void namesWhatIsWrong(String text, int line, String cause) {
    assertRefused("a.csv", text.replace('/', '\n'), line, cause);
  }

  @Test
  void handlesDamage() {
    assertDamageIsHandled("a.csv", "id,x,y,region\n1,0,0,a\n2,1.5,0,\"b\"\n");
  }
}
