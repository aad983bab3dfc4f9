package org.stridesim.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
    return Commands.output(
        command, Map.of("STRIDE_CLUSTER_DIR", "target/bench-cluster", "STRIDE_WORKER_CORES", "1"));
  }

  @Override
  public void close() {
    script("stop");
  }
}
