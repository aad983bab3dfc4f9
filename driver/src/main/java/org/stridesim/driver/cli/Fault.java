package org.stridesim.driver.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.stridesim.driver.launch.Launch;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.scenario.BadInputException;
import picocli.CommandLine.ParameterException;

/** What ended a command, as its user is told it in a shell or in Python. */
record Fault(Throwable cause) {
  boolean isBadInput() {
    return cause instanceof BadInputException || cause instanceof ParameterException;
  }

  /** The cause in words; {@code moreMemory} is the mend if that ran out. */
  String message(String moreMemory) {
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "the model does not fit in " + megabytes + " MB of memory; " + moreMemory;
    }
    boolean isExpected =
        isBadInput()
            || cause instanceof SimulationException
            || cause instanceof UncheckedIOException;
    return isExpected
        ? String.valueOf(cause.getMessage())
        : "internal error: " + cause + "; STRIDE_DEBUG=1 shows where";
  }

  void traceIfDebugging(PrintWriter err) {
    if (Launch.isDebugging()) {
      cause.printStackTrace(err);
      err.flush();
    }
  }
}
