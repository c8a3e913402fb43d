package org.aleator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.aleator.api.Exporter;
import org.aleator.api.FieldProvider;
import org.aleator.api.HistoryProvider;
import org.aleator.api.InputException;
import org.aleator.api.Meshes;
import org.aleator.api.ReliabilityProvider;
import org.aleator.api.RunException;
import org.aleator.api.SiteFitter;
import org.aleator.api.StudyReader;
import org.aleator.api.truss.TestPlanner;
import org.aleator.api.truss.TrussIdentifier;
import org.aleator.report.json.Product;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a command line and returns its exit code. The launcher finds it by its property. */
@Component(property = "aleator.command=true")
public final class Commands implements ToIntFunction<String[]> {
  private static final int FAILED = 1;
  private static final int WRONG_INPUT = 2;
  private static final int MOST_ERRORS = 50;

  private final StudyReader reader;
  private final FieldProvider provider;
  private final Exporter exporter;
  private final Meshes meshes;
  private final TrussIdentifier identifier;
  private final TestPlanner planner;
  private final SiteFitter fitter;
  private final HistoryProvider histories;
  private final ReliabilityProvider reliability;

  /** What a parsed command does. */
  interface Action {
    void run(Terminal terminal) throws IOException;
  }

  /** The options that every command has. */
  @Command(
      name = "aleator",
      mixinStandardHelpOptions = true,
      scope = CommandLine.ScopeType.INHERIT,
      synopsisSubcommandLabel = "COMMAND",
      description =
          "Random-field material properties for finite-element meshes, load histories, failure"
              + " probabilities, and truss identification.",
      footer =
          "%nExample: aleator init model.inp > study.yaml && aleator sample study.yaml --out out")
  private static final class Root {
    @Option(
        names = {"-q", "--quiet"},
        scope = CommandLine.ScopeType.INHERIT,
        description = "Print only results, warnings and errors.")
    boolean quiet;
  }

  /** {@code aleator home}. */
  @Command(
      name = "home",
      description = "Print the folder of the distribution.",
      footer = "%nExample: ls \"$(aleator home)/include\"")
  private static final class HomeCommand implements Action {
    @Override
    public void run(Terminal terminal) {
      String home = System.getProperty("aleator.home");
      terminal.out.println(home);
      if (!Files.exists(Path.of(home, "lib", "libaleator.so"))) {
        terminal.tell(
            "warning: This distribution has no C library. Build it again on Linux with a C"
                + " compiler.");
      }
    }
  }

  /** Creates the command line on the framework's services. */
  @Activate
  public Commands(
      @Reference StudyReader reader,
      @Reference FieldProvider provider,
      @Reference Exporter exporter,
      @Reference Meshes meshes,
      @Reference TrussIdentifier identifier,
      @Reference TestPlanner planner,
      @Reference SiteFitter fitter,
      @Reference HistoryProvider histories,
      @Reference ReliabilityProvider reliability) {
    this.reliability = reliability;
    this.histories = histories;
    this.fitter = fitter;
    this.identifier = identifier;
    this.planner = planner;
    this.reader = reader;
    this.provider = provider;
    this.exporter = exporter;
    this.meshes = meshes;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    Terminal terminal =
        new Terminal(
            System.out, System.err, Boolean.getBoolean("aleator.terminal"), System::nanoTime);
    try {
      return run(arguments, terminal);
    } catch (InputException e) {
      e.errors().stream()
          .limit(MOST_ERRORS)
          .forEach(error -> terminal.tell("error: " + error.getMessage()));
      if (e.errors().size() > MOST_ERRORS) {
        terminal.tell("And " + (e.errors().size() - MOST_ERRORS) + " more.");
      }
      return WRONG_INPUT;
    } catch (CommandLine.ParameterException e) {
      terminal.tell("error: " + e.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err);
      terminal.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return WRONG_INPUT;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      terminal.tell("error: " + describe(e));
      if (System.getenv("ALEATOR_DEBUG") != null) {
        e.printStackTrace(terminal.err);
      }
      return FAILED;
    } finally {
      terminal.out.flush();
      terminal.err.flush();
    }
  }

  private int run(String[] arguments, Terminal terminal) throws IOException {
    Root root = new Root();
    CommandLine line = new CommandLine(root);
    line.addSubcommand(new InitCommand(meshes))
        .addSubcommand(new SampleCommand(reader, provider, exporter))
        .addSubcommand(new FitCommand(reader, fitter, exporter))
        .addSubcommand(new HistoryCommand(histories, exporter))
        .addSubcommand(new ReliabilityCommand(reader, reliability, exporter))
        .addSubcommand(new IdentifyCommand(reader, identifier, exporter))
        .addSubcommand(new PlanCommand(reader, planner, exporter))
        .addSubcommand(new InspectCommand(meshes))
        .addSubcommand(new HomeCommand())
        .addSubcommand(new CompletionCommand(line))
        .setExpandAtFiles(false)
        .setOut(terminal.out)
        .setErr(terminal.err);
    CommandLine.ParseResult parsed = line.parseArgs(arguments);
    if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      terminal.out.println("aleator " + Product.version());
      return 0;
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(terminal.err);
      return WRONG_INPUT;
    }
    terminal.quiet = root.quiet;
    ((Action) parsed.subcommand().commandSpec().userObject()).run(terminal);
    if (terminal.out.checkError() || System.out.checkError()) {
      throw new IOException("standard output is closed or full");
    }
    return 0;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof RunException) {
      return String.valueOf(failure.getMessage());
    }
    if (Thread.currentThread().isInterrupted() || failure instanceof CancellationException) {
      return "Interrupted. No result was written.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Allow more, as with ALEATOR_JAVA_OPTIONS=-Xmx16g, or use 'method:"
          + " auto' or fewer threads.";
    }
    if (failure instanceof IOException) {
      return "Cannot write the results: "
          + failure.getMessage()
          + ". Check the disk's free space and the folder's permissions.";
    }
    return "The run failed (" + failure + "). Set ALEATOR_DEBUG=1 to see where, and report it.";
  }
}
