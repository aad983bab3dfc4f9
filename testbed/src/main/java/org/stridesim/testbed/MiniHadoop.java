package org.stridesim.testbed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** HDFS and YARN in one JVM, on loopback. YARN's containers are JVMs of their own. */
public final class MiniHadoop {
  private static final int NODE_MANAGERS = 2;
  private static final int START_MILLIS = 120_000;

  private static final Map<String, String> SETTINGS =
      Map.of(
          "yarn.resourcemanager.hostname", "localhost",
          "yarn.nodemanager.hostname", "localhost",
          "yarn.minicluster.yarn.nodemanager.resource.memory-mb", "4096",
          "yarn.scheduler.minimum-allocation-mb", "128",
          "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
          "yarn.scheduler.capacity.root.queues", "default",
          "yarn.scheduler.capacity.root.default.capacity", "100",
          "yarn.nodemanager.vmem-check-enabled", "false",
          // A developer's disk is often fuller than YARN thinks healthy.
          "yarn.nodemanager.disk-health-checker.enable", "false",
          "dfs.replication", "1");

  /** All that a client has to know. */
  private static final List<String> CLIENT_KEYS =
      List.of(
          "fs.defaultFS",
          "dfs.replication",
          YarnConfiguration.RM_ADDRESS,
          YarnConfiguration.RM_SCHEDULER_ADDRESS,
          YarnConfiguration.RM_WEBAPP_ADDRESS);

  private MiniHadoop() {}

  /**
   * Runs in the given folder until it is stopped. When it is ready, {@code conf/core-site.xml} says
   * where it is. Any further arguments are local folders, to copy to the root of HDFS.
   */
  public static void main(String[] arguments) throws Exception {
    Path home = Path.of(arguments[0]).toAbsolutePath();
    System.setProperty("test.build.data", home.resolve("data").toString());
    Configuration settings = new YarnConfiguration();
    SETTINGS.forEach(settings::set);
    try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(settings).build();
        MiniYARNCluster yarn = new MiniYARNCluster("yarn", NODE_MANAGERS, 1, 1)) {
      for (String folder : List.of(arguments).subList(1, arguments.length)) {
        hdfs.getFileSystem()
            .copyFromLocalFile(
                new org.apache.hadoop.fs.Path(folder), new org.apache.hadoop.fs.Path("/"));
      }
      yarn.init(settings);
      yarn.start();
      if (!yarn.waitForNodeManagersToConnect(START_MILLIS)) {
        throw new IOException("the node managers did not register");
      }
      publish(yarn.getConfig(), home.resolve("conf"));
      new CountDownLatch(1).await();
    }
  }

  private static void publish(Configuration running, Path folder) throws IOException {
    Configuration client = new Configuration(false);
    CLIENT_KEYS.forEach(key -> client.set(key, running.get(key)));
    Path draft = Files.createDirectories(folder).resolve("draft");
    try (OutputStream out = Files.newOutputStream(draft)) {
      client.writeXml(out);
    }
    // YARN's defaults outrank core-site.xml, and only yarn-site.xml outranks them.
    Files.copy(draft, folder.resolve("yarn-site.xml"));
    Files.move(draft, folder.resolve("core-site.xml"));
  }
}
