package org.stridesim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Spark master and two one-core workers that {@code bin/cluster} starts on this machine. */
final class StandaloneCluster implements AutoCloseable {
  private final Path home;
  private final String master;

  /** Starts it, with its files in a folder. */
  StandaloneCluster(Path home) throws IOException {
    this.home = home;
    this.master = script("start", "standalone").replaceFirst("(?s).*MASTER=(\\S+).*", "$1");
    System.setProperty("spark.driver.host", "127.0.0.1");
  }

  String master() {
    return master;
  }

  private String script(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("bin/cluster"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("STRIDE_CLUSTER_DIR", home.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed");
    }
    return output;
  }

  @Override
  public void close() throws IOException {
    script("stop");
  }
}
