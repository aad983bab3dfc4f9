package org.stridesim.driver.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stridesim.driver.cli.Cli;
import org.stridesim.driver.result.Location;
import org.stridesim.driver.result.StoredResult;

/** YARN with two node managers, and HDFS. */
@Tag("cluster")
class YarnTest {
  private static final Path SEARCH = Cli.example("search.yaml");

  @TempDir static Path home;
  private static Testbed cluster;
  private static String hdfs;

  @TempDir Path temp;

  @BeforeAll
  static void start() throws Exception {
    cluster = new Testbed(home);
    cluster.start("yarn");
    hdfs =
        Files.readString(home.resolve("yarn/conf/core-site.xml"))
            .replaceFirst("(?s).*(hdfs://[^<]+).*", "$1");
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.stop();
  }

  private void assertIsTheLocalResult(Cli cli, String out) {
    assertThat(cli.status()).as(cli.err()).isZero();
    StoredResult stored = StoredResult.open(hdfs + out);
    JsonNode local = Cli.run(SEARCH, temp, "--transport threads");
    assertThat(stored.manifest().get("digest")).isEqualTo(local.get("digest"));
    assertThat(stored.manifest().get("metrics")).isEqualTo(local.get("metrics"));
    assertThat(stored.tables()).contains("metrics", "nodes", "series", "supersteps", "traces");
  }

  @Test
  void anEncryptedGangInClientModeReadsAndWritesHdfs() throws Exception {
    String options = " --transport gang --checkpoint 0s --out hdfs:///client";
    String spark =
        "--conf spark.authenticate=true --conf spark.network.crypto.enabled=true"
            + " --conf spark.io.encryption.enabled=true";
    Cli cli = cluster.submit(spark, "hdfs:///data/scenarios/search.yaml" + options).await();
    assertIsTheLocalResult(cli, "/client");
    assertThat(cli.json().at("/partitions").asInt()).isEqualTo(2);
    assertThat(cli.json().at("/transport").asText()).isEqualTo("gang");
    assertThat(StoredResult.open(hdfs + "/client").manifest().at("/scenario/workload/log").asText())
        .isEqualTo("hdfs:///data/logs/sample.log.gz");
  }

  @Test
  void theLauncherFindsHdfsThroughHadoopConfDir() throws Exception {
    Path launcher = cluster.unpackArchive();
    String run =
        "run hdfs:///data/scenarios/search.yaml --transport threads --out hdfs:///launched";
    assertIsTheLocalResult(cluster.launch(launcher, run).await(), "/launched");

    Cli report = cluster.launch(launcher, "report hdfs:///launched").await();
    assertThat(report.out()).as(report.err()).contains("hdfs:///launched/report.html");
    assertThat(Location.of(hdfs + "/launched/report.html").size()).isPositive();
  }

  @Test
  void stagesInClusterModeReadTheFilesThatWereSent() throws Exception {
    String files = SEARCH + "," + Cli.ROOT.resolve("data/logs/sample.log.gz");
    String options = "search.yaml --transport stage --out hdfs:///cluster";
    assertIsTheLocalResult(
        cluster.submit("--deploy-mode cluster --files " + files, options).await(), "/cluster");
  }

  @Test
  void badInputInClusterModeFailsTheApplicationAndSaysWhy() throws Exception {
    String spark = "--deploy-mode cluster --conf spark.yarn.maxAppAttempts=1";
    Cli cli = cluster.submit(spark, "hdfs:///absent.yaml --out hdfs:///none").await();
    assertThat(cli.status()).isNotZero();
    assertThat(cli.err()).contains("hdfs:///absent.yaml: no such file");
  }
}
