package org.stridesim.driver.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.stridesim.driver.spark.Spark;

/** Keeps the logs of Spark, Hadoop and Parquet off the terminal, unless STRIDE_DEBUG is set. */
final class Logging {
  private Logging() {}

  static void configure() {
    if (Spark.isDebugging()) {
      return;
    }
    if (Spark.submittedMaster().isPresent()) {
      Configurator.setRootLevel(Level.OFF);
    } else {
      // Log4j takes longer to start than a small simulation takes to run.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }
}
