package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.aleator.api.Realization;
import org.aleator.api.Settings;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of the decks. {@link CalculixDeckIT} runs them. */
class DeckIT extends Decks {
  private static final String SECTION =
      "*SOLID SECTION, ELSET=Bar, MATERIAL=Soil, ORIENTATION=Dip\n0.25\n";
  private static final String STEP =
      "** Loading\n*STEP, NLGEOM\n*STATIC\n*CLOAD\nRight, 1, 5.\n*END STEP\n";
  private static final String ELASTIC = "*ELASTIC\n30e6, 0.3\n";

  private static String model(String options) {
    return row("CPE4", 6)
        + "*ORIENTATION, NAME=Dip\n1, 1, 0, -1, 1, 0\n*MATERIAL, NAME=Soil\n"
        + options
        + SECTION
        + STEP;
  }

  private static String lognormal(String name, double mean) {
    return name + ": {distribution: lognormal, mean: " + mean + ", cov: 0.1}";
  }

  private static void assertClose(double[] actual, double... expected) {
    assertEquals(expected.length, actual.length);
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], actual[k], 1e-12 * Math.abs(expected[k]));
    }
  }

  private void assertRefused(RandomField field, String format, String words) {
    String message = assertThrows(InputException.class, () -> write(field, format)).getMessage();
    assertTrue(message.contains(words), message);
    assertFalse(Files.exists(folder.resolve(format).resolve("summary.json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"calculix", "abaqus"})
  void elasticConstantsNeedNoMapAndAllElseIsKept(String format) throws IOException {
    String model = model(ELASTIC + "*DENSITY\n 1900.\n");
    RandomField field = field(model, "Bar", RANDOM_E + ", " + lognormal("nu", 0.2));
    String deck = write(field, format);
    Realization third = field.realization(3);
    for (long id = 10; id <= 60; id += 10) {
      String material = materialOf(deck, id);
      assertClose(numbers(deck, material, "ELASTIC"), third.value("E", id), third.value("nu", id));
      assertClose(numbers(deck, material, "DENSITY"), 1900);
      assertTrue(deck.contains("MATERIAL=" + material + ", ORIENTATION=Dip\n0.25\n"));
    }
    assertTrue(deck.startsWith(model.substring(0, model.indexOf(SECTION))));
    assertTrue(
        deck.contains("** Loading\n") && deck.endsWith(STEP.substring(STEP.indexOf("*STEP"))));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          density        | DENSITY                | 7.        | 0
          yield          | PLASTIC                | 7., 0.    | 0
          conductivity   | CONDUCTIVITY           | 7.        | 0
          expansion      | EXPANSION              | 7., 20.   | 0
          specific-heat  | SPECIFIC HEAT          | 7.        | 0
          friction-angle | MOHR COULOMB           | 7., 3.    | 0
          dilation-angle | MOHR COULOMB           | 30., 7.   | 1
          cohesion       | MOHR COULOMB HARDENING | 7., 0.    | 0
          """)
  void eachNamedConstantGoesToItsField(String name, String keyword, String data, int field)
      throws IOException {
    RandomField soil =
        field(
            model(ELASTIC + "*" + keyword + "\n" + data + "\n"),
            "Bar",
            lognormal("p", 7),
            "deck: {map: {p: " + name + "}}");
    String deck = write(soil, "abaqus");
    double[] expected = Arrays.stream(data.split(",")).mapToDouble(Double::parseDouble).toArray();
    expected[field] = soil.realization(3).value("p", 40);
    assertClose(numbers(deck, materialOf(deck, 40), keyword), expected);
    assertClose(numbers(deck, materialOf(deck, 40), "ELASTIC"), 30e6, 0.3);
  }

  @ParameterizedTest
  @CsvSource({"scale, 1.5, 0", "shift, 1, 50", "keep, 0, 150"})
  void aTableFollowsItsFirstLineAsAsked(String table, double factor, double offset)
      throws IOException {
    RandomField field =
        field(
            model(ELASTIC + "*PLASTIC\n100, 0\n150, 0.1\n"),
            "Bar",
            lognormal("fy", 100),
            "deck: {map: {fy: {constant: yield, table: " + table + "}}}");
    String deck = write(field, "calculix");
    double first = field.realization(3).value("fy", 20);
    assertClose(
        numbers(deck, materialOf(deck, 20), "PLASTIC"), first, 0, offset + factor * first, 0.1);
  }

  @Test
  void anyKeywordIsReachedByPosition() throws IOException {
    RandomField field =
        field(
            model("*USER MATERIAL, CONSTANTS=10\n1, 2, 3, 4, 5, 6, 7, 8\n9, 10\n*DEPVAR\n2\n"),
            "Bar",
            lognormal("k", 10),
            "deck: {map: {k: {keyword: user material, line: 2, position: 2}}}");
    String deck = write(field, "abaqus");
    assertClose(
        numbers(deck, materialOf(deck, 60), "USER MATERIAL"),
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        9,
        field.realization(3).value("k", 60));
    assertClose(numbers(deck, materialOf(deck, 60), "DEPVAR"), 2);
  }

  @Test
  void elementsOutsideTheRegionsKeepTheirMaterial() throws IOException {
    String deck =
        write(field("*ELSET, ELSET=Weak\n20, 30\n" + model(ELASTIC), "Weak", RANDOM_E), "calculix");
    assertEquals(2, copies(deck).size());
    for (long id : new long[] {10, 40, 50, 60}) {
      assertEquals("Soil", materialOf(deck, id));
    }
  }

  @Test
  void binsKeepTheMeanAndReportWhatTheyLose() throws IOException {
    RandomField field = field(model(ELASTIC), "Bar", RANDOM_E, "deck: {bins: 2}");
    String deck = write(field, "calculix");
    double[] exact = field.realization(3).values("E");
    double[] binned =
        LongStream.rangeClosed(1, 6)
            .mapToDouble(k -> numbers(deck, materialOf(deck, 10 * k), "ELASTIC")[0])
            .toArray();
    double mean = Arrays.stream(exact).sum() / 6;
    double lost =
        IntStream.range(0, 6).mapToDouble(k -> Math.pow(exact[k] - binned[k], 2)).sum()
            / Arrays.stream(exact).map(value -> Math.pow(value - mean, 2)).sum();
    assertEquals(2, copies(deck).size());
    assertEquals(mean, Arrays.stream(binned).sum() / 6, 1e-12 * mean);
    Settings reported =
        aleator.service(StudyReader.class).read(folder.resolve("calculix/summary.json")).settings();
    assertEquals(
        lost,
        reported.get("deck").get("binning-errors").items().get(0).get("lost-variance").number(),
        1e-12);
    assertTrue(warnings.get(0).startsWith("Binning loses"), warnings.toString());
  }

  @Test
  void eachInstanceOfAPartGetsItsOwnValues() throws IOException {
    String model =
        "*PART, NAME=P\n"
            + row("CPE4", 2)
            + "*SOLID SECTION, ELSET=Bar, MATERIAL=Soil\n*END PART\n"
            + """
            *ASSEMBLY, NAME=A
            *INSTANCE, NAME=Low, PART=P
            *END INSTANCE
            *INSTANCE, NAME=High, PART=P
            0, 1, 0
            *END INSTANCE
            *END ASSEMBLY
            *MATERIAL, NAME=Soil
            """
            + ELASTIC
            + STEP;
    RandomField field = field(model, "all", RANDOM_E);
    String deck = write(field, "abaqus");
    for (int row = 0; row < 4; row++) {
      Matcher instance =
          Pattern.compile(
                  "NAME="
                      + (field.layout().centroid(row, 1) < 1 ? "Low" : "High")
                      + ", PART=(\\w+)")
              .matcher(deck);
      assertTrue(instance.find());
      int start = deck.indexOf("*PART, NAME=" + instance.group(1) + "\n");
      String material =
          materialOf(
              deck.substring(start, deck.indexOf("*END PART", start)),
              field.layout().centroid(row, 0) < 1 ? 10 : 20);
      assertClose(numbers(deck, material, "ELASTIC"), field.realization(3).values("E")[row], 0.3);
    }
    assertTrue(deck.indexOf("*END ASSEMBLY") < deck.indexOf("*MATERIAL"));
    String include = write(field, "abaqus-materials");
    assertEquals(
        deck,
        Files.readString(folder.resolve("abaqus-materials/without-materials.inp"))
            .replace("*INCLUDE, INPUT=materials.inc\n", include));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"C30/37\"", "Soft Clay"})
  void namesKeepTheirQuoting(String name) throws IOException {
    String model =
        "*ELSET, ELSET=Weak\n20\n"
            + model(ELASTIC).replace("Soil", name).replace("ELSET=Bar", "ELSET=\"A bar\"");
    String deck = write(field(model, "Weak", RANDOM_E), "calculix");
    String copy = name.replaceFirst("(\"?)$", "_RF0000020$1");
    assertTrue(deck.contains("ELSET=RF1_REST, MATERIAL=" + name + ","), deck);
    assertTrue(
        deck.contains("MATERIAL=" + copy + ",") && deck.contains("NAME=" + copy + "\n"), deck);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\nBar, Far", "\nBar, 70", ", GENERATE\n10, 70, 10"})
  void infiniteElementsKeepTheirSection(String members) throws IOException {
    String far =
        "*ELEMENT, TYPE=CINPE4, ELSET=Far\n70, 13, 14, 2, 1\n*ELSET, ELSET=Ground" + members + "\n";
    String model = model(ELASTIC).replace(SECTION, far + SECTION.replace("Bar", "Ground"));
    assertEquals("Soil", materialOf(write(field(model, "Bar", RANDOM_E), "abaqus"), 70));
  }

  @Test
  void aLaterChangeOfSectionStaysAsItIs() throws IOException {
    String change = "*STEP\n*STATIC\n*CHANGE SOLID SECTION, ELSET=Bar, MATERIAL=Grout\n*END STEP\n";
    String deck =
        write(
            field(model(ELASTIC + "*MATERIAL, NAME=Grout\n" + ELASTIC) + change, "Bar", RANDOM_E),
            "calculix");
    assertEquals("Soil_RF0000010", materialOf(deck, 10));
    assertTrue(deck.endsWith(change));
  }

  @Test
  void aRecordOfTwoLinesIsScaledOnce() throws IOException {
    String table =
        "*ELASTIC, TYPE=ENGINEERING CONSTANTS\n"
            + "10, 2, 3, 4, 5, 6, 7, 8\n"
            + "9, 20\n"
            + "5, 2, 3, 4, 5, 6, 7, 8\n"
            + "9, 100\n";
    RandomField field =
        field(
            model(table),
            "Bar",
            lognormal("E1", 10),
            "deck: {map: {E1: {keyword: ELASTIC, position: 1, table: scale}}}");
    String deck = write(field, "abaqus");
    double first = field.realization(3).value("E1", 10);
    assertClose(
        numbers(deck, materialOf(deck, 10), "ELASTIC"),
        first,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        9,
        20,
        first / 2,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        9,
        100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          E                               | units
          cohesion                        | skips *MOHR
          {keyword: ELASTIC, position: 3} | empty in the deck
          {keyword: PLASTIC, position: 1} | rest of that table stays
          """)
  void aDoubtfulPlaceGetsAWarning(String target, String words) throws IOException {
    String model = model(ELASTIC + "*PLASTIC\n100, 0\n110, 0.1\n*MOHR COULOMB HARDENING\n100, 0\n");
    write(field(model, "Bar", lognormal("p", 100), "deck: {map: {p: " + target + "}}"), "calculix");
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(words), warnings.get(0));
  }

  @Test
  void newNamesAvoidThoseOfTheDeck() throws IOException {
    String deck =
        write(
            field("*ELSET, ELSET=rf1_0000010\n60\n" + model(ELASTIC), "Bar", RANDOM_E), "calculix");
    assertEquals("Soil_RFX0000010", materialOf(deck, 10));
  }

  @Test
  void whatDoesNotReachTheDeckOrOverridesItIsSaid() throws IOException {
    write(field(model(ELASTIC), "Bar", RANDOM_E + ", nu: 0.45, " + lognormal("cu", 5)), "calculix");
    assertEquals(2, warnings.size());
    assertTrue(warnings.get(0).startsWith("'cu' is not in the decks"));
    assertTrue(warnings.get(1).contains("nu = 0.45, which replaces the deck's 0.3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          *ELASTIC       | *DENSITY                     | has no *ELASTIC
          *ELASTIC       | *ELASTIC, TYPE=ORTHO         | not the plain isotropic form
          *ELASTIC       | *ELASTIC;1, 0.1;*ELASTIC     | twice
          MATERIAL=Soil  | COMPOSITE                    | no single material
          MATERIAL=Soil  | MATERIAL=Clay                | material 'Clay' 0 times
          *SOLID SECTION | ** SECTION                   | has no section
          *STATIC        | *CHANGE MATERIAL, NAME=Soil  | would not reach the copies
          """)
  void aDeckThatCannotTakeTheValuesIsRefused(String old, String changed, String words)
      throws IOException {
    assertRefused(
        field(model(ELASTIC).replace(old, changed.replace(';', '\n')), "Bar", RANDOM_E),
        "calculix",
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          deck: {map: {E: none}}     | No property has a place
          deck: {map: {E: young}}    | young
          deck: {map: {G: yield}}    | 'G'
          deck: {bins: 0}            | bins
          deck: {file: missing.inp}  | missing.inp
          deck: {map: {E: nu}}       | cannot have
          support: nodes             | not on nodes
          """)
  void wrongOptionsAreRefused(String line, String words) throws IOException {
    assertRefused(field(model(ELASTIC), "Bar", RANDOM_E, line), "abaqus", words);
  }

  @Test
  void aDeckWhoseIdsMeanOtherElementsIsRefused() throws IOException {
    String model = model(ELASTIC);
    Files.writeString(
        folder.resolve("other.inp"),
        model.replace("\n10, 1, 3", "\n20, 1, 3").replace("\n20, 3, 5", "\n10, 3, 5"));
    assertRefused(
        field(model, "Bar", RANDOM_E, "deck: {file: other.inp}"), "abaqus", "at another place");
  }
}
