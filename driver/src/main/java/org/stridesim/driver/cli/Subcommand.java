package org.stridesim.driver.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, which is given the terminal to print on and leaves no progress bar behind. */
abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  abstract void execute(Terminal terminal);

  @Override
  public final void run() {
    picocli.CommandLine line = Objects.requireNonNull(spec).commandLine();
    try (Terminal terminal = new Terminal(line.getOut(), line.getErr())) {
      execute(terminal);
    }
  }
}
