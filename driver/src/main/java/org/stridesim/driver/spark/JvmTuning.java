package org.stridesim.driver.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.config.Configurator;
import org.stridesim.driver.launch.Launch;

/** Makes a cluster's JVMs, which the launcher did not start, spend less on each stage. */
final class JvmTuning {
  private static final AtomicBoolean DIRECTED = new AtomicBoolean();

  private JvmTuning() {}

  /** What a task does for the JVM that it runs in. */
  record Order(boolean directs, boolean quietens) implements Serializable {
    void carryOut() {
      if (directs) {
        directCompiler();
      }
      if (quietens) {
        quietenSpark();
      }
    }
  }

  /**
   * Tunes the driver of a cluster that is Stride's alone, and returns the order for its executors.
   */
  static Order of(Spark spark) {
    if (spark.context().isLocal() || spark.isBorrowed()) {
      return new Order(false, false);
    }
    directCompiler();
    return new Order(true, !Launch.isDebugging());
  }

  /** Spark logs a dozen lines for each task by default, and a run has a task for each superstep. */
  static void quietenSpark() {
    if (LogManager.getLogger("org.apache.spark").getLevel().equals(Level.INFO)) {
      Configurator.setLevel("org.apache.spark", Level.WARN);
    }
  }

  /** Gives the JIT compiler the launcher's directives, unless it has some. */
  static void directCompiler() {
    boolean hasSome =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(option -> option.startsWith("-XX:CompilerDirectivesFile"));
    if (hasSome || DIRECTED.getAndSet(true)) {
      return;
    }
    try (InputStream directives = JvmTuning.class.getResourceAsStream("compiler.json")) {
      Path file = Files.createTempFile("stride-compiler", ".json");
      try {
        Files.write(file, directives.readAllBytes());
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerDirectivesAdd",
                new Object[] {new String[] {file.toString()}},
                new String[] {String[].class.getName()});
      } finally {
        Files.delete(file);
      }
    } catch (IOException | JMException | SecurityException notHotSpot) {
      // The run gives the same results without them.
    }
  }
}
