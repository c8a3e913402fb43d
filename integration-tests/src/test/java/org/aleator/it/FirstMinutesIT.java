package org.aleator.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.aleator.api.FieldProvider;
import org.aleator.api.Meshes;
import org.aleator.api.RandomField;
import org.aleator.api.Settings;
import org.aleator.api.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer meets first: init, help, completion and quiet runs. */
class FirstMinutesIT extends Hosted {
  private RandomField started(Path mesh) throws IOException {
    Path study =
        Files.writeString(folder.resolve("study.yaml"), aleator.service(Meshes.class).init(mesh));
    return aleator.service(FieldProvider.class).open(study);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "slope/slope.msh",
        "borehole/points.csv",
        "footing/model.inp",
        "truss/tower/tower.inp"
      })
  void theFirstStudyCoversTheMesh(String name) throws IOException {
    RandomField field = started(Programs.ROOT.resolve("examples").resolve(name));
    assertEquals(
        inspect(Programs.ROOT.resolve("examples").resolve(name)).get("elements"),
        field.layout().rowCount());
  }

  @Test
  void itHasADecksRegionsAndMaterials() throws Exception {
    Files.writeString(
        folder.resolve("my model.inp"),
        """
        *NODE
        1, 0, 0
        2, 1, 0
        3, 2, 0
        *ELEMENT, TYPE=T2D2, ELSET=Everything
        1, 1, 2
        2, 2, 3
        *ELSET, ELSET="null: #1"
        1
        *ELSET, ELSET=Sand
        2
        *MATERIAL, NAME=Soft
        *ELASTIC
        3.D7, 0.35
        *MATERIAL, NAME=Hard
        *ELASTIC
        9e7, 0.2
        *DENSITY
        1900
        *SOLID SECTION, ELSET="null: #1", MATERIAL=soft
        *SOLID SECTION, ELSET=SAND, MATERIAL=Hard
        """);
    Files.createDirectory(folder.resolve("elsewhere"));
    Path study =
        Files.writeString(
            folder.resolve("elsewhere/s.yaml"),
            Programs.aleator(folder, "init", "my model.inp").succeeded());
    Settings regions = aleator.service(StudyReader.class).read(study).settings().get("regions");
    assertEquals(List.of("null: #1", "Sand"), regions.keys());
    assertEquals(3e7, regions.get("null: #1").get("properties").get("E").get("mean").number());
    assertEquals(1900, regions.get("Sand").get("properties").get("density").number());
    Programs.Result quiet =
        Programs.aleator(folder, "sample", study, "--out", "out", "--format", "abaqus", "--quiet");
    assertEquals("", quiet.succeeded());
    assertTrue(quiet.err().lines().allMatch(line -> line.startsWith("warning: ")), quiet.err());
    assertTrue(Files.exists(folder.resolve("out/realization-000009.inp")));
  }

  @Test
  void everyCommandsHelpHasAnExampleOnFilesThatExist() throws Exception {
    String help = Programs.aleator(folder, "--help").succeeded();
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z]+) ")
            .matcher(help)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertEquals(10, commands.size(), help);
    for (String command : commands) {
      String own = command(command, "--help").succeeded();
      assertTrue(own.matches("(?s).*Example: [^\n]*aleator " + command + ".*"), own);
      Pattern.compile("examples/\\S+")
          .matcher(own)
          .results()
          .forEach(file -> assertTrue(Files.exists(Programs.ROOT.resolve(file.group())), own));
    }
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    Programs.require("bash", "--version");
    Files.writeString(
        folder.resolve("complete.sh"), Programs.aleator(folder, "completion").succeeded());
    String script =
        """
        source complete.sh
        COMP_WORDS=(aleator rel) COMP_CWORD=1 COMP_LINE='aleator rel'; _complete_aleator; echo "${COMPREPLY[@]}"
        COMP_WORDS=(aleator sample --real) COMP_CWORD=2 COMP_LINE='aleator sample --real'; _complete_aleator; echo "${COMPREPLY[@]}"
        """;
    assertEquals(
        "reliability\n--realizations\n", Programs.run(folder, "bash", "-c", script).succeeded());
  }
}
