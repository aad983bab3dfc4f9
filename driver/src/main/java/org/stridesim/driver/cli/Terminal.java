package org.stridesim.driver.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.stridesim.api.Experiment;
import org.stridesim.api.Listener;
import org.stridesim.api.Result;
import org.stridesim.driver.text.Printable;
import org.stridesim.lp.internal.text.Durations;

/**
 * Results go to standard output; warnings, and progress if a person is watching, to standard error.
 */
class Terminal implements Listener, AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintWriter out;
  private final PrintWriter err;

  /** Java cannot ask whether standard error alone is a terminal, so the launcher says. */
  private final boolean watched = Boolean.getBoolean("stride.terminal");

  private long drawnAt = System.nanoTime();
  private boolean drawn;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** The scenario that a command names. */
  Experiment open(String file) {
    return Experiment.load(file).listener(this);
  }

  synchronized void print(String text) {
    close();
    out.println(Printable.of(text));
  }

  void print(Result result, boolean asJson) {
    print(asJson ? result.json() : result.summary());
  }

  @Override
  public void warning(String text) {
    note("warning: " + text);
  }

  @Override
  public synchronized void note(String text) {
    close();
    err.println(Printable.of(text));
  }

  @Override
  public synchronized void progress(double share, double seconds, String detail) {
    if (watched && System.nanoTime() - drawnAt > REDRAW_NANOS) {
      err.print(CLEAR_LINE + bar(share, seconds) + Printable.of(detail).replace('\n', ' '));
      err.flush();
      drawnAt = System.nanoTime();
      drawn = true;
    }
  }

  static String bar(double share, double seconds) {
    if (!(share > 0)) {
      return "";
    }
    int filled = (int) (share * BAR_WIDTH);
    return String.format(
        Locale.ROOT,
        "[%s%s] %3.0f%%  %s left  ",
        "#".repeat(filled),
        "-".repeat(BAR_WIDTH - filled),
        Math.floor(100 * share),
        Durations.format(Math.ceil(seconds * (1 - share) / share)));
  }

  /** Takes the progress bar away. */
  @Override
  public synchronized void close() {
    if (drawn) {
      err.print(CLEAR_LINE);
      err.flush();
      drawn = false;
    }
  }
}
