package org.stridesim.driver.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import org.apache.spark.package$;
import org.stridesim.driver.launch.Launch;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.scenario.BadInputException;

/** Refuses a Spark, Scala or Java that this build cannot run on, before a class fails to link. */
public final class Platform {
  /** From this Java on, the Hadoop of Spark 3.5 cannot tell who the user is. */
  private static final int TOO_NEW_FOR_SPARK_3 = 24;

  private Platform() {}

  /** Checks those of this JVM. */
  public static void requireFitting() {
    Properties built = new Properties();
    try (InputStream in = Platform.class.getResourceAsStream("platform.properties")) {
      built.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    requireFitting(
        built.getProperty("spark"),
        package$.MODULE$.SPARK_VERSION(),
        scala.util.Properties.versionNumberString(),
        Runtime.version().feature());
  }

  static void requireFitting(String builtFor, String spark, String scala, int java) {
    boolean isThree = spark.startsWith("3.5.") && scala.startsWith("2.12.");
    boolean isFour = spark.startsWith("4.");
    String found = "this is Spark " + spark + " with Scala " + scala;
    if (!isThree && !isFour) {
      throw new SimulationException(
          found + "; Stride runs on Spark 3.5 with Scala 2.12, and on Spark 4");
    } else if (isFour != builtFor.startsWith("4.")) {
      throw new SimulationException(
          found
              + (isFour
                  ? ", and this jar is for Spark 3.5; use stride-spark4.jar"
                  : ", and this jar is for Spark 4; use stride-spark.jar"));
    } else if (isThree && java >= TOO_NEW_FOR_SPARK_3) {
      throw new SimulationException(
          "Spark 3.5 cannot start on Java "
              + java
              + "; set JAVA_HOME to Java 17 or 21, or use Stride for Spark 4, as in the Python"
              + " package");
    }
  }

  /** Refuses a cluster manager whose client comes only with a Spark installation. */
  static void requireReach(String master) {
    if (Launch.submittedMaster().isEmpty() && master.matches("yarn.*|k8s:.*|mesos:.*")) {
      throw new BadInputException(
          "--master "
              + master
              + ": the launcher reaches only standalone clusters; run 'spark-submit --master "
              + master
              + " stride-spark.jar' with the other arguments, or on Spark 4 use stride-spark4.jar");
    } else if (master.startsWith("sc:")) {
      throw new BadInputException(
          "--master "
              + master
              + ": this is Spark Connect, which has no RDDs; give the master of a classic cluster");
    }
  }
}
