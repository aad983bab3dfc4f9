package org.stridesim.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A standalone master with two workers of one core, from {@code bin/cluster}. */
final class LoopbackCluster implements AutoCloseable {
  private final String master =
      script("start", "standalone").replaceFirst("(?s).*MASTER=(\\S+).*", "$1");

  LoopbackCluster() {
    System.setProperty("spark.driver.host", "127.0.0.1");
  }

  String master() {
    return master;
  }

  private static String script(String... arguments) {
    List<String> command = new ArrayList<>(List.of("bin/cluster"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("STRIDE_CLUSTER_DIR", "target/bench-cluster");
    builder.environment().put("STRIDE_WORKER_CORES", "1");
    try {
      Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      return said;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    script("stop");
  }
}
