package org.stridesim.driver.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.output.TeeWriter;
import org.stridesim.driver.launch.Interruption;
import org.stridesim.driver.launch.Launch;
import org.stridesim.driver.launch.Logging;
import org.stridesim.driver.text.Printable;
import org.stridesim.lp.SimulationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The {@code stride} program. It exits with 0 when done, 2 for bad input and 1 for other failures.
 */
@Command(
    name = "stride",
    description = "A parallel discrete-event simulator on Apache Spark.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpAutoWidth = true,
    abbreviateSynopsis = true,
    sortOptions = false)
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          CalibrateCommand.class,
          RunCommand.class,
          CheckCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          PlanCommand.class,
          PartitionCommand.class,
          SolveCommand.class,
          SqlCommand.class,
          ReportCommand.class,
          InitCommand.class,
          ConvertCommand.class,
          RngTestCommand.class);

  private Main() {}

  /** Runs one command and ends the JVM, which Spark's timer threads would otherwise keep alive. */
  public static void main(String[] arguments) {
    // Or picocli searches every jar for Groovy.
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // Models, logs and the JVM's report of an uncaught error print on these.
    System.setOut(Printable.stream(out));
    System.setErr(Printable.stream(err));
    Logging.configure();
    Interruption.watch();
    if (Launch.isInClusterMode() && Launch.submittedMaster().orElse("").equals("yarn")) {
      executeInApplicationMaster(out, err, arguments);
    } else {
      System.exit(execute(out, err, arguments));
    }
  }

  /** YARN takes any exit for a crash. It shows the user an exception, but not standard error. */
  private static void executeInApplicationMaster(
      PrintWriter out, PrintWriter err, String[] arguments) {
    StringWriter said = new StringWriter();
    if (execute(out, new PrintWriter(new TeeWriter(err, said), true), arguments) != 0) {
      throw new SimulationException(said.toString());
    }
  }

  /** Runs one command, and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commands =
        parserFor(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, args) -> misuse(e, Printable.writer(err)))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> failure(e, Printable.writer(err)));
    try {
      return commands.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      return failure(e, Printable.writer(err));
    } finally {
      out.flush();
      Interruption.commandEnded();
    }
  }

  /** Reading every command's options would add a tenth of a second to the start of each. */
  static CommandLine parserFor(String[] arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return parser;
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    err.println("stride: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Throwable cause, PrintWriter err) {
    Fault fault = new Fault(cause);
    err.println(
        (fault.isBadInput() ? "" : "stride: ")
            + fault.message(
                "raise it with STRIDE_JAVA_OPTS=-Xmx<size>, narrow the window, or use a cluster"));
    fault.traceIfDebugging(err);
    return fault.isBadInput() ? BAD_INPUT : FAILURE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"stride " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
