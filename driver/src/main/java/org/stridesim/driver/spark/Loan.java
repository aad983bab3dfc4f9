package org.stridesim.driver.spark;

import java.io.File;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.stridesim.driver.jars.ModelJars;
import org.stridesim.driver.launch.Caller;
import org.stridesim.driver.launch.Launch;
import org.stridesim.lp.SimulationException;
import org.stridesim.lp.scenario.BadInputException;
import scala.collection.JavaConverters;

/** The use of a context that the user has started. Only the jars that it is sent outlast it. */
final class Loan implements AutoCloseable {
  /** Marks a context that Stride has started, and will stop without regard to any borrower. */
  static final String NOT_TO_LEND = "spark.stride.own";

  /** Without these, each RDD walks the stack to name its creator. */
  private static final List<String> CALL_SITE = List.of("callSite.short", "callSite.long");

  /** For each context, the place and time of each jar that it has been sent, by the jar's name. */
  private static final Map<SparkContext, Map<String, String>> SENT = new WeakHashMap<>();

  private final SparkContext context;
  private final Map<String, String> callSite = new HashMap<>();

  /** Borrows a context for work that asks for a master, which must be the context's own. */
  Loan(SparkContext context, String master) {
    this.context = context;
    if (!master.equals(context.master()) && !(Launch.isLocal(master) && context.isLocal())) {
      throw new BadInputException(
          "--master "
              + master
              + ": a Spark session on '"
              + context.master()
              + "' is running in this JVM, which can have only one; name no master and give that"
              + " session to Experiment.spark, or stop it");
    }
    boolean hasStride =
        context.isLocal() && Loan.class.getClassLoader() == ClassLoader.getSystemClassLoader();
    Stream.concat(
            hasStride ? Stream.empty() : Executors.strideJars(),
            ModelJars.installed().stream().map(URI::create))
        .forEach(jar -> send(context, new File(jar)));
    for (String key : CALL_SITE) {
      callSite.put(key, context.getLocalProperty(key));
      context.setLocalProperty(key, "stride");
    }
  }

  /** The user's context, if one is running in this JVM. */
  static Optional<SparkContext> running() {
    Optional<SparkContext> active =
        Optional.<SparkContext>ofNullable(SparkContext$.MODULE$.getActive().getOrElse(() -> null))
            .filter(context -> !context.isStopped());
    if (active.isEmpty() && Caller.current().lentMaster() != null) {
      throw new SimulationException("the Spark session has been stopped; start another");
    }
    return active.filter(context -> !context.getConf().contains(NOT_TO_LEND));
  }

  /** Executors know a jar by its name, and keep its classes for good. */
  private static synchronized void send(SparkContext context, File jar) {
    String version = jar + " " + jar.lastModified();
    String first =
        SENT.computeIfAbsent(context, unused -> new HashMap<>())
            .putIfAbsent(jar.getName(), version);
    if (first != null && !first.equals(version)) {
      throw new BadInputException(
          jar
              + ": the session's executors have loaded an earlier jar of this name, and cannot"
              + " unload it; start a new session");
    }
    if (JavaConverters.seqAsJavaList(context.listJars()).stream()
        .noneMatch(listed -> listed.endsWith("/" + jar.getName()))) {
      context.addJar(jar.toURI().toString());
    }
  }

  @Override
  public void close() {
    callSite.forEach(context::setLocalProperty);
  }
}
