package org.stridesim.driver.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stridesim.driver.cli.Cli;

class PlatformTest {
  @ParameterizedTest
  @CsvSource({
    "3.5.9, 3.5.1, 2.12.18, 21",
    "4.3.0, 4.0.1, 2.13.16, 17",
    "4.3.0, 4.3.0, 2.13.18, 25"
  })
  void aJarRunsOnEverySparkOfItsLine(String built, String spark, String scala, int java) {
    assertThatCode(() -> Platform.requireFitting(built, spark, scala, java))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "3.5.9, 4.0.1, 2.13.16, 17, use stride-spark4.jar",
    "4.3.0, 3.5.9, 2.12.18, 17, use stride-spark.jar",
    "3.5.9, 3.5.9, 2.13.8, 17, runs on Spark 3.5 with Scala 2.12",
    "3.5.9, 3.4.4, 2.12.17, 17, runs on Spark 3.5 with Scala 2.12",
    "3.5.9, 3.5.9, 2.12.18, 25, set JAVA_HOME to Java 17 or 21"
  })
  void anyOtherIsToldWhatToUse(String built, String spark, String scala, int java, String mend) {
    assertThatThrownBy(() -> Platform.requireFitting(built, spark, scala, java))
        .hasMessageContaining(mend);
  }

  @ParameterizedTest
  @CsvSource({
    "--master yarn, run 'spark-submit --master yarn stride-spark.jar'",
    "--master sc://localhost, this is Spark Connect"
  })
  void aMasterBeyondTheLauncherIsToldTheWayThere(String option, String mend, @TempDir Path temp) {
    Cli cli = Cli.json("run", Cli.example("phold-small.yaml"), temp, option);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(mend);
    assertThat(temp).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "hdfs:///runs/first, set HADOOP_CONF_DIR",
    "s3a://bucket/first, in STRIDE_CLASSPATH",
    "nothing://here/first, in STRIDE_CLASSPATH"
  })
  void aFileSystemThatIsNotSetUpNamesItsVariable(String uri, String mend) {
    for (Cli cli :
        List.of(
            Cli.stride("report", uri),
            Cli.stride("run", uri),
            Cli.stride("run", Cli.example("mm1.yaml"), "--out", uri))) {
      assertThat(cli.status()).isEqualTo(2);
      assertThat(cli.err()).startsWith(uri + ": ").contains(mend).hasLineCount(1);
    }
  }
}
