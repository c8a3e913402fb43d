package org.aleator.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code aleator completion}. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and options in Bash and Zsh.",
    footer = "%nExample: source <(aleator completion)")
final class CompletionCommand implements Commands.Action {
  private final CommandLine root;

  CompletionCommand(CommandLine root) {
    this.root = root;
  }

  @Override
  public void run(Terminal terminal) {
    terminal.out.print(AutoComplete.bash("aleator", root));
  }
}
