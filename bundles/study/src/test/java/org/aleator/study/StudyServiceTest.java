package org.aleator.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aleator.api.InputException;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyServiceTest {
  private final StudyService reader = new StudyService();

  @Test
  void readsScalarsAsYaml12Does() {
    Settings study = reader.parse("mean: 30e6\naxis: y\nno: on\nseed: 010").settings();
    assertEquals(3e7, study.get("mean").number());
    assertEquals("y", study.get("axis").text());
    assertEquals("on", study.get("no").text());
    assertEquals(10, study.get("seed").integer(0, 99));
  }

  @Test
  void aValueHasTheLineOfItsKey() {
    Settings study = reader.parse("# note\nregions:\n\n  clay:\n    E: 1\n").settings();
    assertEquals(4, study.get("regions").get("clay").origin().line());
  }

  @Test
  void readsJsonIndentedWithTabs() {
    Settings study = reader.parse("{\n\t\"theta\":[20,2],\n\t\"mesh\":\"a\\/b.msh\"\n}").settings();
    assertArrayEquals(new double[] {20, 2}, study.get("theta").numbers());
    assertEquals("a/b.msh", study.get("mesh").text());
  }

  @Test
  void ownKeysWinOverMergedOnes() {
    Settings sand =
        reader.parse("clay: &soil {E: 1, nu: 2}\nsand: {E: 3, <<: *soil}").settings().get("sand");
    assertEquals("{E: 3, nu: 2}", sand.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: 1;b: 2;a: 3   | 3 | already given on line 1
          a: [1, 2;b: 2    | 2 | not valid YAML
          a: 1;---;a: 2    | 0 | 2 YAML documents
          ;                | 0 | empty
          a: &x [*x]       | 1 | contains itself
          a: 1;b: *nowhere | 2 | nowhere
          """)
  void namesWhatIsWrong(String text, int line, String cause) {
    InputException error =
        assertThrows(InputException.class, () -> reader.parse(text.replace(';', '\n')));
    assertEquals(line, error.origin().line());
    assertTrue(error.problem().contains(cause), error.problem());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWindowsFilesAndResolvesPathsFromTheirFolder(String encoding, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.write(folder.resolve("s.yaml"), "\uFEFFmesh: a.msh\r\nφ: 30\r\n".getBytes(encoding));
    Study study = reader.read(file);
    assertEquals(folder.resolve("a.msh"), study.resolve(study.settings().get("mesh")));
    assertEquals(30, study.settings().get("φ").number());
  }
}
