package org.aleator.field.container;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.RandomField;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The Gogo commands for the configured studies. The shell prints what they return. */
@Component(
    service = ShellCommands.class,
    property = {
      "osgi.command.scope=aleator",
      "osgi.command.function=studies",
      "osgi.command.function=study",
      "osgi.command.function=value"
    })
public final class ShellCommands {
  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<ConfiguredStudy> studies = new CopyOnWriteArrayList<>();

  /** Creates the commands. */
  public ShellCommands() {}

  /** Returns a line for each study, with its size or its error. */
  public String studies() {
    return studies.isEmpty()
        ? "No study is configured. Add a factory configuration of org.aleator.study, with 'study'"
            + " and 'name'."
        : studies.stream()
            .map(study -> study.name + ": " + study.state())
            .sorted()
            .collect(Collectors.joining("\n"));
  }

  /** Returns a study's summary and warnings. */
  public String study(String name) {
    RandomField field = field(name);
    return Stream.concat(
            field.summary().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue()),
            field.warnings().stream().map(warning -> "warning: " + warning))
        .collect(Collectors.joining("\n"));
  }

  /** Returns one element's property in one realization. */
  public double value(String name, long realization, String property, long id) {
    return field(name).realization(realization).value(property, id);
  }

  private RandomField field(String name) {
    List<ConfiguredStudy> named =
        studies.stream().filter(study -> study.name.equals(name)).toList();
    if (named.size() != 1) {
      throw new InputException(
          named.size() + " configured studies are called '" + name + "'.",
          "Use a name that 'aleator:studies' lists once.");
    }
    return named
        .get(0)
        .field()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "Study '" + name + "' has no field: " + named.get(0).state()));
  }
}
