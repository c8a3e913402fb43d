package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.aleator.api.Exporter;
import org.aleator.api.Settings;
import org.aleator.api.Study;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.TestPlanner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code aleator plan}. */
@Command(
    name = "plan",
    description = "Choose the loads and gauges of a truss test, or the load to add to one.",
    sortOptions = false,
    footer = "%nExample: aleator plan examples/truss/plan/truss.yaml --out out --gauges 9")
final class PlanCommand implements Commands.Action {
  @Parameters(
      paramLabel = "TRUSS",
      description = "The truss and its candidate loads, in YAML or JSON.")
  private Path testFile = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--loads",
      paramLabel = "N",
      description = "How many load cases to choose (default: 5, or 1 to add to a test).")
  private @Nullable Integer loads;

  @Option(
      names = "--gauges",
      paramLabel = "N",
      description = "How many gauges there are (default: one per bar).")
  private @Nullable Integer gauges;

  private final StudyReader reader;
  private final TestPlanner planner;
  private final Exporter exporter;

  PlanCommand(StudyReader reader, TestPlanner planner, Exporter exporter) {
    this.reader = reader;
    this.planner = planner;
    this.exporter = exporter;
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    Study test = output.seeded(reader.read(testFile));
    Settings plan = test.settings().find("plan").orElse(Settings.of(Map.of()));
    plan = loads == null ? plan : plan.with("loads", loads);
    plan = gauges == null ? plan : plan.with("gauges", gauges);
    output.deliver(
        planner.plan(test.with("plan", plan), output.execution(terminal)), exporter, terminal);
  }
}
