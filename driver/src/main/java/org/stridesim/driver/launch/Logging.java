package org.stridesim.driver.launch;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps the logs of Spark, Hadoop and Parquet off the terminal, unless STRIDE_DEBUG is set. */
public final class Logging {
  private static volatile boolean isSilenced;

  private Logging() {}

  public static void configure() {
    if (Launch.isDebugging()) {
      return;
    }
    if (Launch.submittedMaster().isPresent()) {
      isSilenced = true;
      renew();
    } else {
      // Log4j takes longer to start than a small simulation takes to run.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }

  /** Silences them again, if they were. Spark 4 sets up its log afresh when it first uses it. */
  public static void renew() {
    if (isSilenced) {
      Configurator.setRootLevel(Level.OFF);
    }
  }
}
