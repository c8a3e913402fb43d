package org.aleator.study;

import java.nio.file.Path;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Origin;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.mesh.text.InputFiles;
import org.osgi.service.component.annotations.Component;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML 1.2, and JSON as the subset of it that it is. */
@Component
public final class StudyService implements StudyReader {
  private static final String SYNTAX_REMEDY =
      "Check the brackets and quotes, indent with spaces, and put a space after each colon.";

  /** Creates the service. */
  public StudyService() {}

  @Override
  public Study read(Path file) {
    Path folder = file.getParent();
    return Study.of(
        InputFiles.withinMemory(file, () -> settings(InputFiles.text(file), file.toString())),
        folder == null ? Path.of("") : folder);
  }

  @Override
  public Study parse(String text) {
    return Study.of(settings(text, "study"), Path.of(""));
  }

  private static Settings settings(String text, String file) {
    // JSON may be indented with tabs, and cannot have them inside its strings.
    String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
    LoadSettings options =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(yaml.length() + 1)
            .build();
    Origin whole = new Origin(file, 0);
    try {
      List<Settings> documents =
          new EventConverter(file, new Parse(options).parseString(yaml).iterator()).documents();
      if (documents.size() != 1) {
        throw new InputException(
            whole,
            documents.isEmpty()
                ? "The study is empty."
                : "The file holds " + documents.size() + " YAML documents.",
            "Give one, with 'version', 'mesh' and 'regions'.");
      }
      if (!documents.get(0).isMapping() && !documents.get(0).isList()) {
        throw new InputException(
            whole,
            "This is not a study: it has no 'key: value' lines.",
            "If it is a mesh or a table, name it inside a study.");
      }
      return documents.get(0);
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(-1) + 1;
      int start = e.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
      String context = start == line ? "" : ", in what starts on line " + start;
      throw new InputException(
          new Origin(file, line),
          "This is not valid YAML: " + e.getProblem() + context + ".",
          SYNTAX_REMEDY);
    } catch (YamlEngineException e) {
      throw new InputException(
          whole,
          "This is not valid YAML: " + e.getMessage() + ".",
          "Save the study as plain text.");
    } catch (StackOverflowError e) {
      throw new InputException(whole, "The study is nested too deeply.", SYNTAX_REMEDY);
    }
  }
}
