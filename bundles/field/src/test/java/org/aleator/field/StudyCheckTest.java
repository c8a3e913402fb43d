package org.aleator.field;

import static org.aleator.field.Fields.SERVICE;
import static org.aleator.field.Fields.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.aleator.api.InputException;
import org.aleator.api.Study;
import org.aleator.study.StudyService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCheckTest {
  private static final String VALID =
      """
      version: 1
      grid: {size: [4, 2], cells: [4, 2]}
      support: average
      method: {name: vecchia, neighbours: 8}
      regions:
        all:
          correlation: {model: exponential, theta: [2, 1]}
          properties:
            E: {distribution: lognormal, mean: 30e6, cov: 0.3}
            cu: {distribution: gamma, mean: {value: 70, gradient: [0, -1]}, std: 9}
            nu: 0.3
          cross-correlation: [[E, cu, 0.6]]
      """;

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          support:           | suport:            | 3  | Did you mean 'support'?
          cells              | cels               | 2  | Did you mean 'cells'?
          neighbours         | neighbors          | 4  | Did you mean 'neighbours'?
          theta              | theat              | 7  | Did you mean 'theta'?
          properties         | propertys          | 8  | Did you mean 'properties'?
          cov                | CoV                | 9  | Did you mean 'cov'?
          gradient           | gradiant           | 10 | Did you mean 'gradient'?
          cross-correlation  | cross_correlation  | 12 | Did you mean 'cross-correlation'?
          exponential        | exponental         | 7  | Did you mean 'exponential'?
          lognormal          | log-normal         | 9  | Did you mean 'lognormal'?
          vecchia            | vechia             | 4  | Did you mean 'vecchia'?
          all:               | clay:              | 6  | Unknown region 'clay'
          version: 1         | version: 2         | 1  | Use a newer Aleator
          version: 1         | seed: 1            | 1  | Add 'version: 1'
          support: average   | mesh: a.msh        | 2  | either 'mesh' or 'grid'
          support: average   | realizations: 0    | 3  | from 1 to
          cells: [4, 2]      | cells: [4]         | 2  | one per axis
          [2, 1]             | [2, 1, 1]          | 7  | extends along x, y
          [2, 1]             | [2, 0]             | 7  | above zero
          [2, 1]             | 2, length: 1       | 7  | Both 'theta' and 'length'
          [2, 1]             | 2, nugget: 1.5     | 7  | from 0 to 1
          [2, 1]             | 2, nu: 1.5         | 7  | Unknown key 'nu'
          30e6               | 30 MPa             | 9  | with no unit
          30e6               | -30e6              | 9  | is not above 0
          cov: 0.3           | cov: -0.3          | 9  | cannot be negative
          cov: 0.3           | cov: 0.3, std: 1   | 9  | either 'std' or 'cov'
          [0, -1]            | [0, -50]           | 10 | at element 5
          nu: 0.3            | ../nu: 0.3         | 11 | cannot name a property
          E, cu, 0.6         | E, nu, 0.6         | 12 | is a constant
          E, cu, 0.6         | E, Cu, 0.6         | 12 | Did you mean 'cu'?
          E, cu, 0.6         | E, cu, 1.6         | 12 | from -1 to 1
          [[E, cu, 0.6]]     | [E, cu, 0.6]       | 12 | Write the list as
          """)
  void aMistakeIsRefusedWithItsLine(String right, String wrong, int line, String words) {
    Study study = new StudyService().parse(VALID.replace(right, wrong));
    InputException error = assertThrows(InputException.class, () -> SERVICE.open(study));
    assertEquals(line, error.origin().line(), error.getMessage());
    assertTrue(error.getMessage().contains(words), error.getMessage());
  }
}
